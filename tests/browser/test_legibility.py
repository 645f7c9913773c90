"""Nothing on the screen covers what a reader needs, or parts what belongs together."""

import io
from itertools import combinations

import numpy as np
import pytest
from PIL import Image, ImageColor
from playwright.sync_api import expect

from explorer.export import exported
from explorer.lessons import panels
from explorer.lessons.marks import Role
from explorer.looks import LOOKS
from tests.export.test_legibility import contrast, longest_red_line
from tests.export.traces import (
    LONG,
    PLAIN,
    at_places,
    bags,
    crowded,
    grid,
    hub,
    played,
    sketched,
    slalom,
    told,
)

BOXES = "nodes => nodes.map(node => node.getBoundingClientRect().toJSON())"


@pytest.fixture
def shown(new_tab, tmp_path):
    def show(trace, step, **size):
        path = tmp_path / "lesson.html"
        path.write_bytes(exported(trace, "html", step=step))
        app = new_tab(path.as_uri(), **size)
        app.page.goto(path.as_uri())
        expect(app.player).to_have_attribute("data-step", str(step))
        return app

    return show


def boxes(locator):
    return locator.evaluate_all(BOXES)


def apart(a, b):
    return any(
        p[high] <= q[low] + 1
        for p, q in ((a, b), (b, a))
        for low, high in (("left", "right"), ("top", "bottom"))
    )


@pytest.mark.parametrize("step", [0, 1])
def test_a_marked_edge_passes_over_the_vertices_in_its_way(shown, step):
    assert longest_red_line(shown(crowded(), step).player.locator(".canvas").screenshot()) > 0.88


@pytest.mark.parametrize("width", [1366, 390])
def test_long_names_in_a_sketch_are_apart_and_inside_it(shown, width):
    drawings = shown(sketched("panels"), 0, width=width).player.locator(".sketches svg")
    expect(drawings).to_have_count(3)
    for drawing in drawings.all():
        (frame,), names = boxes(drawing), boxes(drawing.locator("text"))
        assert all(apart(a, b) for a, b in combinations(names, 2))
        assert all(frame["left"] <= box["left"] < box["right"] <= frame["right"] for box in names)
        assert drawing.locator("text").all_text_contents()[:4] == list(LONG[:4])


@pytest.mark.parametrize("width", [1366, 390])
def test_captions_of_tiles_in_a_row_are_level(shown, width):
    tiles = shown(sketched("beside"), 0, width=width).player.locator(".tiles figure")
    expect(tiles).to_have_count(12)
    pairs = zip(boxes(tiles), boxes(tiles.locator("figcaption")), strict=True)
    for (tile, caption), (other, others) in combinations(pairs, 2):
        assert tile["top"] != other["top"] or abs(caption["top"] - others["top"]) < 0.5


@pytest.mark.parametrize(
    "relation", ["$S$ = {@{0}, @{1}}.", "$S$ = {@{0}}", "($S$ = ∅)", "$v$ = @{0},", "D ≤ **1,024**"]
)
def test_a_relation_stays_on_one_line_where_it_fits(shown, relation):
    caption = f"We now take the set {relation} So it goes."
    app = shown(told(grid(PLAIN), lambda story: story.frame("Second", None, caption)), 0)
    lines_of_relation = """caption => {
      const walker = document.createTreeWalker(caption, NodeFilter.SHOW_TEXT), texts = [];
      while (walker.nextNode()) texts.push(walker.currentNode);
      const [first, last] = ["the set ", " So it"].map(s => texts.find(t => t.data.includes(s)));
      const range = document.createRange();
      range.setStart(first, first.data.indexOf("the set ") + 8);
      range.setEnd(last, last.data.indexOf(" So it"));
      return Array.from({ length: 70 }, (_, i) => {
        caption.style.width = `${150 + 3 * i}px`;
        const ends = [...range.getClientRects()].filter(r => r.width > 2).map(r => r.bottom);
        return Math.max(...ends) - Math.min(...ends) < 14 ? 1 : 2;
      });
    }"""
    assert set(app.caption.evaluate(lines_of_relation)) == {1}


@pytest.mark.parametrize("on", ["free", "current"])
def test_the_charts_of_a_comparison_do_not_collide_on_a_phone(new_tab, on):
    app = new_tab(width=390, height=800)
    app.open(page="compare", **{"o.compare-on": on, "o.compare-budget": 1})
    charts = app.page.get_by_test_id("stPlotlyChart")
    expect(charts.get_by_text("processor time")).to_be_visible()
    expect(charts.get_by_text("operations")).to_be_visible()
    words = boxes(charts.locator("g[class$=title] text, g[class$=tick] text, .legend"))
    assert all(apart(a, b) for a, b in combinations(words, 2))
    assert all(box["width"] > 150 for box in boxes(charts.locator(".nsewdrag")))


def test_the_legend_of_a_lessons_chart_is_clear_of_the_axis_on_a_phone(new_tab):
    app = new_tab(width=390, height=800).open(lesson="triangles")
    app.button("Why it works").focus()
    app.page.get_by_role("tab", name="Charts and cost").click()
    chart = app.page.get_by_test_id("stPlotlyChart").first
    expect(chart.locator(".xtitle")).to_be_visible()
    (title,), (legend,) = boxes(chart.locator(".xtitle")), boxes(chart.locator(".legend .bg"))
    assert title["bottom"] <= legend["top"]


def pixels(app):
    return np.array(
        Image.open(io.BytesIO(app.player.locator(".picture").screenshot())).convert("RGB"), int
    )


def where(image, color):
    """The x and y of each pixel that has about some color."""
    return np.argwhere(abs(image - ImageColor.getrgb(color)).max(axis=2) < 30)[:, ::-1]


def test_a_badge_finds_the_gap_between_marked_edges(shown):
    bare = hub()
    bare["frames"][0]["badges"] = []
    without, badged = pixels(shown(bare, 0)), pixels(shown(hub(), 0))
    assert (without != badged).any()
    assert np.array_equal(*(where(image, LOOKS["red"].light) for image in (without, badged)))


def test_a_non_edge_clears_every_vertex(shown):
    app = shown(slalom(), 0)
    red, radius = where(pixels(app), LOOKS["red"].light), app.ask("player.stage.radius")
    for center in app.ask("[2, 3, 4].map(v => player.stage.at(v))"):
        assert np.hypot(*(red - center).T).min() > radius + 2
    sketch = app.player.locator(".sketches")
    assert sketch.locator(".pair").evaluate("path => path.getBBox().height") > 5
    expect(sketch.locator(".edges.faded")).to_have_count(1)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_a_dimmed_edge_is_visible_but_behind(shown, theme):
    places, kept = [(0, 0), (1, 0), (0, 1), (1, 1)], {Role("kept", "blue"): [0, 1]}
    app = shown(at_places(places, [(0, 1), (2, 3)], vertices=kept, dim=True), 0, color_scheme=theme)
    image = pixels(app)
    plain, dimmed = (
        max(contrast(color, image[3, 30]) for color in image[y - 3 : y + 4, x + 50])
        for x, y in app.ask("[0, 2].map(v => player.stage.at(v).map(Math.round))")
    )
    assert 1.55 < dimmed < 0.65 * plain


def test_the_legend_tells_non_edges_apart_without_color(shown):
    pairs = {Role("apart", "purple"): [(0, 1)], Role("at fault", "red"): [(1, 2)]}
    signs = shown(at_places([(0, 0), (1, 0), (1, 1)], pairs=pairs), 0).player.locator(
        ".legend .pair"
    )
    assert (
        len(set(signs.evaluate_all("all => all.map(p => getComputedStyle(p).strokeDasharray)")))
        == 2
    )


def test_a_tree_of_long_names_is_whole_and_readable(shown):
    tree = shown(bags(), 0).player.locator(".tree svg")
    assert tree.text_content().count(LONG[4]) == 9
    assert tree.evaluate("svg => 14 * svg.getScreenCTM().a") > 13


def test_numbers_in_a_table_line_up_and_keep_away_from_words(shown):
    table = panels.Table("Counts", ["a", "b", "c"], [panels.Row([1, 5, "2: j, k"])])
    cells = shown(at_places([(0, 0)], panels=[table]), 0).player.locator("tbody td")
    expect(cells.first).to_have_css("text-align", "right")
    _, number, words = cells.evaluate_all("""cells => cells.map(cell => {
      const range = document.createRange();
      range.selectNodeContents(cell);
      return range.getBoundingClientRect().toJSON();
    })""")
    assert words["left"] - number["right"] > 20


def test_a_caption_that_wraps_starts_on_the_line_of_its_neighbors(shown):
    captions = ["one", "a caption that is far too long for one line of a tile of this size"] * 2
    tiles = [panels.Sketch([(0, 0), (1, 1)], [(0, 1)], caption=text) for text in captions]
    app = shown(at_places([(0, 0)], beside=[panels.Sketches("Shapes", tiles)]), 0)
    short, long, *_ = boxes(app.player.locator("figcaption"))
    assert long["height"] > 1.5 * short["height"]
    assert abs(long["top"] - short["top"]) < 0.5


def test_a_logarithmic_chart_has_one_notation_and_no_point_on_an_axis(shown):
    trace = played("lower-bounds")
    chart = shown(trace, len(trace["frames"]) // 2).player.locator(".beside:not(.spare) .chart")
    assert "1,000" not in chart.text_content()
    (axis,) = boxes(chart.locator(".axis"))
    for point in boxes(chart.locator("circle")):
        assert point["left"] > axis["left"] + 3 and point["bottom"] < axis["bottom"] - 3
