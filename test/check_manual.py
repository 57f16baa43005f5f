# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Checks the code blocks and links of the README and of doc/.

usage: check_manual.py [--without-rdkit] PROGRAM...

A `console` block is run, and must print what it shows; a last line "..." stands for the rest.
A `pycon` block is left to python/test_python_manual.py, which runs it.
Each paragraph of any other block must stand in a file that is compiled or run, layout aside.
"""

import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCES = [".ci/*", "boost/**/*", "example/**/*", "test/consumers/**/*", "build.sh"]
WITHOUT_RDKIT = "--without-rdkit"
NEEDS_RDKIT = re.compile(r"rdkit_|\.smi\b|\.sdf\b|smiles")


def squeezed(text):
    return re.sub(r"\s+", "", text)


def console_faults(block, programs, shown):
    for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
        command, _, expected = step.partition("\n")
        if WITHOUT_RDKIT in sys.argv and NEEDS_RDKIT.search(command):
            print("skipped, since it needs RDKit:", command)
            continue
        words = shlex.split(command.replace("./build.sh run", "mcst")
                            .replace("./build.sh example ", ""))
        shown.add(Path(words[0]).name)
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "example").symlink_to(ROOT / "example")
            found = subprocess.run([programs[Path(words[0]).name], *words[1:]], cwd=folder,
                                   check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
        if found != expected and not (expected.endswith("...\n")
                                      and found.startswith(expected[:-4])):
            yield f"{command} prints:\n{found}"


def page_faults(page, programs, shown, sources):
    text = page.read_text(encoding="utf-8")
    fence = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)
    for kind, block in fence.findall(text):
        if kind == "console":
            yield from console_faults(block, programs, shown)
            continue
        if kind == "pycon":
            continue
        for paragraph in block.split("\n\n"):
            if squeezed(paragraph) not in sources:
                yield f"no file holds:\n{paragraph}"
    prose = re.sub(r"`[^`\n]*`", "", fence.sub("", text))
    for target in re.findall(r"\]\((?!https:)([^)#]+)", prose):
        if not (page.parent / target).exists():
            yield f"a broken link to {target}"


def format_faults(tool: Path) -> list[str]:
    """The manual's table of formats must be the one that the help prints."""
    usage = subprocess.check_output([tool, "--help"], encoding="utf-8")
    page = (ROOT / "doc/formats.md").read_text(encoding="utf-8").replace("`", "")
    known = re.findall(r"^  (\w+) +(\..*)$", usage, flags=re.M)
    listed = re.findall(r"^\| (\w+) \| (\..*?) \|", page, flags=re.M)
    return [] if known and known == listed else [f"formats.md should list {known}"]


def main():
    programs = {Path(path).name: Path(path).absolute()
                for path in sys.argv[1:] if path != WITHOUT_RDKIT}
    files = [path for pattern in SOURCES for path in ROOT.glob(pattern) if path.is_file()]
    sources = " ".join(squeezed(path.read_text(encoding="utf-8")) for path in files)
    sources = sources.replace("BOOST_GRAPH_PER_FLAGS", "")  # The manual leaves it out.
    shown = set()
    faults = [f"{page.name}: {fault}"
              for page in [ROOT / "README.md", *sorted(ROOT.glob("doc/*.md"))]
              for fault in page_faults(page, programs, shown, sources)]
    faults += [f"no page shows what {name} prints" for name in programs.keys() - shown]
    faults += format_faults(programs["mcst"])
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
