# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Checks doc/mcst.1 and doc/mcst.md against the help of every command.

usage: check_manual_page.py MCST

In mcst.1, the title of a subsection ends with the commands that take its options. So the page must
give each command exactly the options of its help. mcst.md must mention each of them.
"""

import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

DOC = Path(__file__).resolve().parents[2] / "doc"
OPTION = r"--[a-z][a-z0-9-]*"


def help_of(*words: str) -> str:
    return subprocess.check_output([*words, "--help"], encoding="utf-8")


def options_by_command(page: str) -> dict[str, set[str]]:
    options = defaultdict(set)
    for title, text in re.findall(r"^\.SS (.*)\n((?:(?!\.S[SH] ).*\n)*)", page, flags=re.M):
        heads = " ".join(re.findall(r"^\.TP\n(.*)", text, flags=re.M))
        for command in re.split(", | and ", title.rpartition("for ")[2]):
            options[command].update(re.findall(OPTION, heads))
    return options


def faults(tool: str) -> Iterator[str]:
    page = (DOC / "mcst.1").read_text(encoding="utf-8").replace("\\-", "-")
    reference = (DOC / "mcst.md").read_text(encoding="utf-8")
    listing = re.split("subcommands:\n", help_of(tool), flags=re.I)[1].partition("\n\n")[0]
    commands = re.findall(r"^  (\w+) ", listing, flags=re.M)
    documented = options_by_command(page)
    synopsis = re.findall(r"^\.B mcst (\w+)", page, flags=re.M)
    table = re.findall(r"^\| \[`(\w+)`\]", reference, flags=re.M)
    for where, listed in (("mcst.1's synopsis", synopsis), ("mcst.md's table", table)):
        if not commands or listed != commands:
            yield f"{where} should list {commands}"
    for command in commands:
        usage = help_of(tool, command)
        offered = set(re.findall(rf"^ {{2,10}}({OPTION})", usage, flags=re.M)) - {"--help"}
        for option in sorted(offered - documented[command]):
            yield f"mcst.1 lacks {option} for {command}"
        for option in sorted(documented[command] - offered):
            yield f"mcst.1 has {option} for {command}, but its help does not"
        for option in sorted(offered - set(re.findall(OPTION, reference))):
            yield f"mcst.md lacks {option}"
        for choices in re.findall(r"\{([\w,-]+)\}", usage):
            for word in sorted(set(choices.split(",")) - set(re.findall(r"[\w-]+", page))):
                yield f"mcst.1 lacks the value {word} for {command}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(sys.argv[1])) or None)
