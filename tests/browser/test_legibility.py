"""Nothing on the screen covers what a reader needs, or parts what belongs together."""

from itertools import combinations

import pytest
from playwright.sync_api import expect

from explorer.export import exported
from tests.export.test_legibility import longest_red_line
from tests.export.traces import LONG, PLAIN, crowded, grid, sketched, told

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
    app.page.get_by_role("tab", name="Charts and cost").click()
    chart = app.page.get_by_test_id("stPlotlyChart").first
    expect(chart.locator(".xtitle")).to_be_visible()
    (title,), (legend,) = boxes(chart.locator(".xtitle")), boxes(chart.locator(".legend .bg"))
    assert title["bottom"] <= legend["top"]
