"""Working on the canvas: drawing, the live graph, trying a set."""

import math
from itertools import pairwise

from playwright.sync_api import expect

SPOTS = [(0.2 + 0.2 * (i % 4), 0.2 + 0.3 * (i // 4)) for i in range(12)]


def blank_canvas(app):
    app.open().button("Draw").click()
    app.button("Start from a blank canvas").click()
    expect(app.caption).to_contain_text("0 vertices")
    return [app.canvas_point(*spot) for spot in SPOTS]


def answered(app):
    expect(app.player).to_have_attribute("data-waiting", "false")
    return app.settled()


def test_no_edit_is_lost_when_clicking_fast(app):
    points = blank_canvas(app)
    for point in points:
        app.page.mouse.click(*point)
    for first, second in pairwise(points[:4]):
        app.page.mouse.click(*first)
        app.page.mouse.click(*second)
    expect(app.caption).to_contain_text("12 vertices and 3 edges")
    app.press("Control+z", "Control+z")
    expect(app.caption).to_contain_text("12 vertices and 1 edge")
    app.button("Redo").click()
    app.button("Erase").click()
    app.page.mouse.click(*points[0])
    expect(app.caption).to_contain_text("11 vertices and 1 edge")
    app.button("Done").click()
    expect(app.player).to_have_attribute("data-lesson", "degree-split")
    assert app.ask("[player.trace.n, player.trace.m]") == [11, 1]


def test_a_graph_can_be_drawn_with_the_keyboard_alone(app):
    blank_canvas(app)
    app.player.locator(".canvas").focus()
    for key in ["n", "n", "n", "ArrowDown", "Enter", "ArrowDown", "Enter", "ArrowDown", "Delete"]:
        app.page.keyboard.press(key)
    expect(app.caption).to_contain_text("2 vertices and 1 edge")


def test_the_live_graph_follows_edits_and_undo(app):
    app.open(lesson="live-graph", step=999)
    steps, before = app.steps, app.caption.inner_text()
    app.page.mouse.click(*app.canvas_point(0.04, 0.05))
    assert answered(app).steps == steps + 1
    assert app.step == steps
    app.button("Undo").click()
    assert answered(app).caption.inner_text() == before


def test_a_clicked_set_is_judged(app):
    app.open(lesson="try-a-set").load("square.txt", b"a b\nb c\nc d\nd a\n")
    app.click_vertex("a", "c")
    assert app.ask("player.input.value") == [0, 2]
    expect(answered(app).caption).to_contain_text("minimal separator")
    app.click_vertex("b")
    assert answered(app).ask("Object.values(player.trace.settings)") == [[0, 2, 1]]
    expect(app.caption.locator('.verdict[data-ok="true"]')).to_be_visible()


def test_a_click_counts_when_the_page_shifts_under_it(app):
    """A message above the canvas comes and goes, and may do so while the button is down."""
    points = blank_canvas(app)
    app.page.mouse.click(*points[0])
    expect(app.caption).to_contain_text("1 vertex")
    before = app.place_of("a")
    app.page.mouse.move(*points[1])
    app.page.mouse.down()
    app.player.evaluate("player => { player.style.cssText += ';top:50px;--message:50px' }")
    app.page.wait_for_timeout(200)
    app.page.mouse.up()
    expect(app.caption).to_contain_text("2 vertices", timeout=5000)
    assert math.dist(before, app.place_of("a")) < 70  # It is not taken to the middle.
