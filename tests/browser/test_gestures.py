"""vis-network starts with the first gesture, which must not be lost to it."""

import math

import pytest


def touch(app, *moments):
    """Put fingers down at the first list of points, move them through the others, and lift them."""
    session = app.page.context.new_cdp_session(app.page)
    for i, points in enumerate([*moments, []]):
        kind = "touchStart" if i == 0 else "touchMove" if points else "touchEnd"
        fingers = [{"x": x, "y": y, "id": k} for k, (x, y) in enumerate(points)]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    app.settled()


def extent(app):
    return math.dist(app.place_of("a"), app.place_of("b"))


def test_the_first_touch_drags_a_vertex(new_tab):
    app = new_tab(has_touch=True).open()
    (x, y), other = app.place_of("a"), app.place_of("b")
    touch(app, *([(x + 6 * i, y + 4 * i)] for i in range(11)))
    assert app.place_of("a") == pytest.approx((x + 60, y + 40), abs=20)
    assert app.place_of("b") == pytest.approx(other)


def test_the_first_pinch_zooms(new_tab):
    app = new_tab(has_touch=True).open()
    (x, y), before = app.canvas_point(0.5, 0.04), extent(app)
    touch(app, *([(x - 40 - 5 * i, y), (x + 40 + 5 * i, y)] for i in range(11)))
    assert extent(app) > 1.5 * before


def test_a_wheel_zooms_under_a_pointer_that_has_not_moved(app):
    app.page.mouse.move(600, 400)
    before = extent(app.open())
    app.page.mouse.wheel(0, 200)
    assert extent(app.settled()) < before
    assert app.player.bounding_box()["y"] > 0  # The page did not scroll.


def test_a_drag_finds_the_vertices_of_a_lesson_opened_later(app):
    app.open().drag(app.place_of("a"), 30, 30)
    app.choose("Lesson", "Neighborhood cliques: a diamond").press("+")
    (x, y), other = app.place_of("e"), app.place_of("f")
    app.drag((x, y), -40, 30)
    assert app.place_of("e") == pytest.approx((x - 40, y + 30), abs=8)
    assert app.place_of("f") == pytest.approx(other)
