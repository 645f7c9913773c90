"""TikZ and Beamer, compiled with pdflatex and read back from the PDF."""

import io
import json
import re
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image

from explorer.export import exported, latex
from explorer.lessons.registry import LESSONS
from tests.export.test_legibility import longest_red_line
from tests.export.traces import FOREIGN, PLAIN, TYPED, crowded, grid, played, showcase, told
from tests.support import lacking


@pytest.fixture
def compiled(tmp_path):
    """Compiles a source, which must give no complaint, and returns the text of its pages."""
    if not all(map(shutil.which, ["pdflatex", "pdftotext", "pdftoppm"])):
        lacking("pdflatex or poppler-utils is not installed")

    def pages(source):
        (tmp_path / "talk.tex").write_bytes(source)
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "talk.tex"]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
        log = (tmp_path / "talk.log").read_text(encoding="utf-8", errors="replace")
        assert re.findall(r"^(?:!|Overfull|Missing character).*\n.*", log, re.MULTILINE) == []
        assert run.returncode == 0
        text = subprocess.check_output(["pdftotext", "-raw", "talk.pdf", "-"], cwd=tmp_path)
        return [squeezed(page) for page in text.decode().split("\f")[:-1]]

    return pages


def squeezed(text):
    return "".join(text.split())


def between(source, start, end):
    return source.partition(start)[2].partition(end)[0]


def richest_step(trace, seen):
    """The step with the most commands, signs and kinds of panel that no chosen step had."""

    def features(frame):
        shown = [trace["panels"][i] for i in frame["panels"] + frame["beside"]]
        text = json.dumps([frame["caption"], shown], ensure_ascii=False)
        layout = (len(frame["beside"]), *(panel["kind"] for panel in shown))
        return {layout, *re.findall(r"\\[A-Za-z]+|[^ -~]", text)}

    frames = trace["frames"]
    step = max(range(1, len(frames)), key=lambda i: (len(features(frames[i]) - seen), i))
    seen |= features(frames[step])
    return step


def test_a_step_of_every_lesson_fits_its_slide(compiled):
    seen, bodies = set(), []
    for lesson_id in LESSONS:
        trace = played(lesson_id)
        step = richest_step(trace, seen)
        source = exported(trace, "beamer", step=step).decode()
        assert r"\codepoint" not in source, f"{lesson_id} uses a sign that has no LaTeX"
        colors = "\n".join(re.findall(r"^\\definecolor.*", source, re.MULTILINE))
        styles = between(source, "\\tikzset{", "\n}\n")
        frames = between(source, r"\begin{document}", r"\end{document}")
        bodies.append(f"{colors}\n\\tikzset{{{styles}}}{frames}")
    preamble = source.partition(r"\begin{document}")[0]
    pages = compiled(f"{preamble}\\begin{{document}}{''.join(bodies)}\\end{{document}}".encode())
    assert len(pages) == len(LESSONS)
    for page, lesson in zip(pages, LESSONS.values(), strict=True):
        assert page.replace("’", "'").startswith(squeezed(lesson.title)[:12])


def test_every_sign_of_the_lessons_has_latex():
    for lesson_id in LESSONS:
        text = json.dumps(played(lesson_id), ensure_ascii=False)
        assert [sign for sign in set(text) if latex.has_code_points(sign)] == [], lesson_id


def test_every_character_said_to_be_known_compiles(compiled):
    known = [x for x in map(chr, range(0x2800)) if not latex.has_code_points(x) and x not in "$*"]
    trace = told(grid(PLAIN), lambda story: story.frame("Second", None, " ".join(known)))
    (page,) = compiled(exported(trace, "tikz"))
    assert {"ß", "Ł", "≤", "α", "∅", "→"} <= set(page)


def test_slides_hold_typed_names_panels_phase_and_verdict(compiled):
    opening, marks, names, matrix, table, sums, chart, tree, shapes = compiled(
        exported(showcase(TYPED), "beamer")
    )
    assert "count#1" in opening
    assert all(word in marks for word in ["roleblue", "absent", "far", "7%", "First&100%", "1/8"])
    for name in TYPED:
        assert f"{squeezed(name)}and" in names or f"{squeezed(name)},with" in names
    assert f"({TYPED[3]})" in names
    assert f"Rejected.Noedgeat{TYPED[1]}." in names
    assert "77000" in matrix
    assert "30,000" in table
    assert re.search(r"rows(2\d|30)to3\dof40", table)
    assert f"at{TYPED[3]}" in sums
    assert all(word in chart for word in ["size&5%", "steps", "goal", "1,000"])
    assert "root" in tree
    assert shapes.count(TYPED[0]) == 3


def test_characters_that_pdflatex_lacks_appear_as_code_points(compiled):
    slides = compiled(exported(showcase(FOREIGN), "beamer", steps=(1, 7)))
    (picture,) = compiled(source := exported(showcase(FOREIGN), "tikz", step=1))
    expected = [
        "αand04160443043Aand67714EACand1F600and05E905DC05D505DD",
        "a0000b001B",
        "c000Ad0009e",
    ]
    for page in slides[0], picture:
        assert all(text in page for text in [*expected, "202Eabc", "D800", "6771" * 27 + "..."])
    assert r"\foreign{Жук}" in source.decode()


def test_a_pasted_picture_shows_what_the_png_does(compiled, tmp_path):
    source = exported(showcase(), "tikz", step=0).decode()
    picture = between(source, "starts here. ----\n", "% ---- The picture ends")
    preamble = between(source, r"\documentclass{article}", r"\begin{document}")
    page = r"\pdfpagewidth=14cm \pdfpageheight=8cm \hoffset=-1in \voffset=-1in"
    body = f"\\begin{{document}}{page}\\shipout\\hbox{{{picture}}}\\end{{document}}"
    compiled(f"\\documentclass[12pt]{{report}}{preamble}{body}".encode())
    command = ["pdftoppm", "-png", "-scale-to", "2100", "-singlefile", "talk.pdf"]
    pdf = Image.open(io.BytesIO(subprocess.check_output(command, cwd=tmp_path)))
    png = Image.open(io.BytesIO(exported(showcase(), "png", step=0)))
    a, b = (np.array(x.convert("RGB").crop((0, 0, 2100, 1200)).reduce(6), int) for x in (pdf, png))
    inked = (b < 240).any(axis=2).sum()
    assert (abs(a - b) > 20).any(axis=2).sum() < inked / 20


def test_a_marked_edge_passes_over_the_vertices_in_its_way(compiled, tmp_path):
    compiled(exported(crowded(), "tikz", step=0))
    command = ["pdftoppm", "-png", "-scale-to", "2100", "-singlefile", "talk.pdf"]
    assert longest_red_line(subprocess.check_output(command, cwd=tmp_path)) > 0.85


def test_tikz_has_a_line_for_each_vertex_and_edges_between_their_names():
    source = exported(showcase(), "tikz", step=0).decode()
    nodes = re.findall(r"^ +\\node\[vertex.*\] \((\w)\) at \(.*\) \{\1\};$", source, re.M)
    assert sorted(nodes) == list(PLAIN)
    assert r"\node[vertex, orange vertex] (b) at" in source
    assert r"\draw[plain edge] (b) -- (c);" in source
    assert re.search(r"\\draw\[purple non-edge\] \(b\) to\[bend \w+=\d+\] \(d\);", source)
    assert r"\draw[green arc, green missing] (g) -- (j);" in source
    assert "  orange vertex/.style={draw=orangeLine, fill=orangeFill" in source


def test_vertices_with_the_same_name_get_different_nodes():
    source = exported(showcase((1, "1", *PLAIN[2:])), "tikz", step=1).decode()
    assert r"\draw[plain edge] (v-0) -- (v-1);" in source
