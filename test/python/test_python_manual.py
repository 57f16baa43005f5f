# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Runs the `pycon` blocks of the manual, and holds the reference against the package."""

import doctest
import inspect
import re
from pathlib import Path

import pytest

import common_subtree as cs

ROOT = Path(__file__).resolve().parents[2]
PAGES = {page.name: page.read_text(encoding="utf-8")
         for page in [ROOT / "README.md", *sorted(ROOT.glob("doc/*.md"))]}
PAGES["the docstring"] = f"```pycon\n{cs.maximum_common_subtree.__doc__}\n```"


@pytest.mark.parametrize("name", [name for name, text in PAGES.items() if "```pycon" in text])
def test_examples_print_what_they_show(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = re.sub(r"^```.*$", "", PAGES[name], flags=re.M)
    test = doctest.DocTestParser().get_doctest(text, {}, name, name, 0)
    failed, attempted = doctest.DocTestRunner(verbose=False).run(test)
    assert attempted > 0 and failed == 0


@pytest.mark.parametrize("name", [name for name in cs.__all__ if "assignment" not in name.lower()])
def test_the_reference_has_every_name_and_keyword(name):
    public = getattr(cs, name)
    words = set(re.findall(r"\w+", PAGES["python.md"]))
    assert name in words and public.__doc__
    if inspect.isfunction(public):
        assert words.issuperset(inspect.signature(public).parameters)
