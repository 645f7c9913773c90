"""The manual's programs run, its links lead somewhere, and it covers what exists."""

import re
from urllib.parse import parse_qsl

import pytest

import algorithms
from explorer import limits
from explorer.lessons.registry import LESSONS
from explorer.workspace import from_query
from tests.support import ROOT

PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}


def text(name):
    return PAGES[name].read_text(encoding="utf-8")


def missing_from(page, names):
    return [name for name in names if not re.search(rf'[`"]{re.escape(name)}[`"(]', text(page))]


@pytest.mark.parametrize("page", [name for name in PAGES if "```python" in text(name)])
def test_programs_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for program in re.findall(r"```python\n(.*?)```", text(page), re.DOTALL):
        exec(program, names)
    if lesson := names.get("LESSON"):
        assert lesson.play(lesson.examples[0].drawn)["frames"][-1]["verdict"]["ok"]


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`]*`", "", text(page))):
        if target.startswith("http://127.0.0.1:8501/?"):
            from_query(dict(parse_qsl(target.split("?")[1])))
            continue
        name, _, anchor = target.partition("#")
        path = PAGES[page].parent / (name or page)
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_every_public_name_is_in_the_manual():
    assert missing_from("python.md", [*algorithms.__all__, *algorithms.verify.__all__]) == []


def test_every_lesson_and_method_is_in_the_table():
    named = [m for task in ("census", "find", "occurrences") for m in algorithms.methods(task)]
    named += [*algorithms.PMC_METHODS, *algorithms.TREEWIDTH_METHODS, *algorithms.EMBEDDING_METHODS]
    assert missing_from("algorithms.md", [*LESSONS, *named]) == []


def test_every_limit_is_in_the_manual():
    assert missing_from("limits.md", filter(str.isupper, vars(limits))) == []
