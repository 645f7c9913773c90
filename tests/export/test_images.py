"""SVG and PNG."""

import io
import re
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
import resvg_py
from PIL import Image, ImageColor

from algorithms import as_graph
from explorer.export import KINDS, exported, png
from explorer.export.chart import Axis
from explorer.export.runs import Font
from explorer.export.words import parsed
from explorer.lessons.marks import Group
from explorer.lessons.registry import LESSONS
from explorer.limits import Refusal
from explorer.looks import LOOKS
from sample_graphs import DrawnGraph
from tests.export.traces import FOREIGN, PLAIN, TYPED, grid, played, showcase, told

ELEMENTS = {"svg", "title", "desc", "g", "rect", "circle", "path", "text", "tspan"}


def svg_of(trace, **options):
    root = ElementTree.fromstring(exported(trace, "svg", **options))
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    assert {element.tag for element in root.iter()} <= ELEMENTS
    return root


def part(root, name):
    return root.find(f".//g[@id='{name}']")


def texts(element):
    return ["".join(text.itertext()) for text in element.iter("text")]


def center(root, name):
    text = part(root, f"vertex-{name}").find("text")
    return float(text.get("x")), float(text.get("y"))


def test_each_role_has_its_shape_color_and_entry_in_the_legend():
    root = svg_of(showcase(), step=0)
    for name, look in zip(PLAIN, LOOKS.values(), strict=False):
        outline, *_, label = vertex = part(root, f"vertex-{name}")
        assert (outline.get("fill"), outline.get("stroke")) == (look.fill or "#FFFFFF", look.light)
        assert outline.get("d", "").count(",") == look.corners
        assert (len(vertex), label.text) == (2 + look.ring, name)
    roles = [f"role {look}" for look in LOOKS]
    assert texts(part(root, "legend")) == [*roles, "kept", "absent", "order"]


def test_pairs_arcs_groups_badges_shades_and_dimming_are_drawn():
    root = svg_of(showcase(), step=0)
    gold, core, bent, straight = part(root, "marked-pairs")
    assert (gold.get("stroke-dasharray"), core.get("stroke")) == (None, LOOKS["gold"].fill)
    assert bent.get("stroke-dasharray") == straight.get("stroke-dasharray") is not None
    assert ("C" in bent.get("d"), "C" in straight.get("d")) == (True, False)
    assert len(part(root, "edges")) == 13 - 2
    assert [head.get("fill") for head in part(root, "arcs")[::2]] == [LOOKS["green"].light] * 3
    hull, band = part(root, "groups")
    assert (len(hull.findall(".//circle")), len(band.findall(".//circle"))) == (0, 4)
    assert texts(part(root, "labels")) == ["7%", "C1", "far"]
    large, small, dimmed = (part(root, f"vertex-{name}")[0] for name in "ijk")
    assert float(large.get("r")) > float(dimmed.get("r")) > float(small.get("r"))
    assert dimmed.get("stroke") != small.get("stroke")


@pytest.mark.parametrize(
    ("tex", "shown"),
    [
        (r"\Omega \subseteq N[@{0}] \cup \{x\}", "Ω ⊆ N[a] ∪ {x}"),
        (r"6\,\#\text{K4} \equiv -1 \pmod{6}", "6 #K4 ≡ −1 (mod 6)"),
        (r"\tfrac{a+b}{2} \le \sqrt{2m} \cdot 10{,}000", "(a + b)/2 ≤ √(2m) · 10,000"),
        (r"A^2_{uv} + \binom{d}{2}", "A^2_u_v + (^d_2)"),
        (r"\tfrac{1}{2} x + \sqrt{m} n", "(1/2)x + (√m)n"),
        (r"x \ne y \notin S", "x ≠ y ∉ S"),
    ],
)
def test_mathematics_becomes_text(tex, shown):
    runs = Font().runs(parsed(f"${tex}$", showcase()))
    marks = ["^" if run.rise > 0 else "_" if run.scale < 1 else "" for run in runs]
    text = "".join(mark + run.text for mark, run in zip(marks, runs, strict=True))
    assert " ".join(text.split()) == shown


def test_names_stay_text():
    caption = "".join(texts(part(svg_of(showcase(TYPED), step=1), "caption"))).replace(" ", "")
    assert all(name.replace(" ", "") in caption for name in TYPED)
    assert f"N({TYPED[3]})" in caption
    assert f"Rejected.Noedgeat{TYPED[1]}." in caption
    labels = texts(part(svg_of(showcase(FOREIGN), step=1), "labels"))
    assert {"Αθήνα", "Жук", "東京", "😀", "a[U+0000]b[U+001B]", "[U+202E]abc", "[U+D800]"} <= {
        *labels
    }


@pytest.mark.parametrize("lesson_id", LESSONS)
def test_no_markup_is_left_in_a_lesson(lesson_id):
    trace = played(lesson_id)
    for step, frame in enumerate(trace["frames"]):
        root = svg_of(trace, step=step)
        assert not re.search(r"\\[A-Za-z]{2}|\$|@\{|\*\*|\[\[|&#|U\+", " ".join(texts(root)))
        assert sum(g.get("id", "").startswith("vertex-") for g in root.iter("g")) == len(
            trace["scenes"][frame["scene"]]["vertices"]
        )


def test_a_dragged_vertex_is_where_it_was_left():
    root = svg_of(showcase(), step=1, moved={0: (3, 2.5)})
    (ax, ay), (lx, ly) = center(root, "a"), center(root, "l")
    assert (ax, ay > ly) == (lx, True)


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "png"])
@pytest.mark.parametrize("places", [[], [(5, 5)], [(0, 0)] * 3, [(0, 0), (0, 1e-9), (0, 1e9)]])
def test_degenerate_drawings_have_finite_coordinates(kind, places):
    n = len(places)
    drawn = DrawnGraph(as_graph(nx.path_graph(n)), np.array(places, float).reshape(-1, 2))
    trace = told(drawn, lambda story: story.frame("Second", None, "So.", groups=[Group(range(n))]))
    text = exported(trace, kind).decode()
    assert "So." in text
    assert kind in ("html", "json") or not re.search(r"\b(nan|inf)\b|\de[+-]\d", text)


def test_a_part_of_a_large_graph_says_so():
    drawn = DrawnGraph(as_graph(nx.star_graph(2000)))
    root = svg_of(told(drawn, lambda story: story.frame("Second", None, "See @{0} and @{7}.")))
    assert texts(part(root, "legend")) == [
        f"Showing {len(part(root, 'vertices'))} of 2,001 vertices"
    ]


def test_png_shows_the_vertices_and_keeps_the_caption_inside():
    image = Image.open(io.BytesIO(exported(showcase(), "png", step=0))).convert("RGB")
    x, y = center(svg_of(showcase(), step=0), "b")
    assert image.width == 2100
    assert image.getpixel((3 * (x - 11), 3 * y)) == ImageColor.getrgb(LOOKS["orange"].fill)
    pixels = np.array(Image.open(io.BytesIO(exported(showcase(TYPED), "png", step=1))))
    assert pixels[-90:, :, :3].min() < 100
    assert pixels[-6:].min() == pixels[:, -6:].min() == 255


def test_png_spells_out_a_character_that_no_font_has():
    def picture(text):
        return exported(told(grid(PLAIN), lambda s: s.frame("Second", None, text)), "png")

    assert picture("é \u0379") == picture("é [U+0379]")


def test_png_without_any_font_is_refused(monkeypatch):
    def fontless(svg, zoom):
        return resvg_py.svg_to_bytes(svg_string=svg, skip_system_fonts=True)

    monkeypatch.setattr(png, "_rendered", fontless)
    with pytest.raises(Refusal, match="needs a font"):
        exported(showcase(), "png")


def test_axes_have_round_ticks():
    assert Axis([0, 72], False, 0, 200).ticks == [0, 20, 40, 60]
    assert Axis([0, 1, 2000], True, 0, 200).ticks == [1, 10, 100, 1000]
    assert Axis([3, 12], True, 0, 200).ticks == [5, 10]
    assert Axis([], False, 100, 0).at(1) == 0
