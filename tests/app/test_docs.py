"""The commands and code in the docs run, and print what the docs show."""

import re
import runpy
import shlex
from pathlib import Path

import pytest
from floors import ROOT

PAGES = [
    ROOT / "README.md",
    ROOT / "benchmarks" / "README.md",
    *sorted((ROOT / "docs").glob("*.md")),
]
BLOCK = re.compile(r"(?ms)^```(\w+)(?: file=(\S+))?\n(.*?)^```")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page, run):
    text = page.read_text("utf-8")
    for language, name, body in BLOCK.findall(text):
        if name:
            Path(name).write_text(body, "utf-8")
        if language == "python":
            exec(body, {})
        for command, *shown in (each.splitlines() for each in body.split("$ calculista ")[1:]):
            status, out, err = run(*shlex.split(command))
            assert status == 0, (command, err)
            assert all(line in " ".join(out.split()) for line in shown), command
    for target, anchor in re.findall(r"\]\(([\w/.-]+\.md)(?:#([\w-]+))?\)", text):
        headings = re.findall(r"(?m)^#+ (.*)", (page.parent / target).read_text("utf-8"))
        assert not anchor or anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_reference_is_current():
    script = runpy.run_path(ROOT / "docs" / "reference.py")
    for lang, name in script["PAGES"].items():
        assert script["page"](lang) == (ROOT / "docs" / name).read_text("utf-8")


def test_the_validation_page_is_current_and_every_figure_is_met():
    text, missed = runpy.run_path(ROOT / "benchmarks" / "validation.py")["page"]()
    assert not missed
    assert text == (ROOT / "docs" / "validation.md").read_text("utf-8")
