"""The gallery, the generators, and changing a graph."""

import re

from playwright.sync_api import expect

UNDO = "Undo the last change"
NAMES = ["<img/src=x/onerror=alert(1)>", "**bold**", r"$\frac{1}$", "東京"]


def finish(app, button):
    app.dialog.get_by_role("button", name=button, exact=True).click()
    expect(app.dialog).to_have_count(0)
    return app.settled()


def enter(app, label, value):
    field = app.dialog.get_by_label(label, exact=True)
    field.fill(str(value))
    field.blur()
    app.settled()


def start(app, dialog):
    app.button(dialog).click()
    expect(app.dialog).to_be_visible()
    return app.settled()


def test_a_card_opens_its_graph_or_a_lesson_and_layouts_keep_the_step(app):
    start(app.open(), "Gallery")
    assert app.dialog.locator("img").first.evaluate("image => image.naturalWidth") > 0
    enter(app, "Search", "miserables")
    expect(app.dialog.locator("img")).to_have_count(1)
    app.dialog.get_by_text("Suits this lesson").click()
    app.dialog.locator(".st-key-card-karate").click(position={"x": 60, "y": 60})
    expect(app.sidebar).to_contain_text("34 vertices, 78 edges")
    expect(app.sidebar).to_contain_text("W. W. Zachary")

    start(app.settled(), "Gallery").dialog.get_by_text("Named graphs").click()
    app.dialog.locator(".st-key-card-k33").get_by_text("Random sampling").click()
    expect(app.player).to_have_attribute("data-lesson", "random-sampling")
    assert app.settled().ask("player.trace.settings.pattern") == "C4"

    def on_one_row():
        return len({round(app.place_of(name)[1]) for name in "abc"}) == 1

    app.press("ArrowRight", "ArrowRight")
    assert on_one_row()
    for button, flat in [("Circle", False), ("Its own positions", True), (UNDO, False)]:
        finish(start(app, "Change"), button)
        assert (on_one_row(), app.step) == (flat, 2)
        assert app.ask("player.trace.settings.pattern") == "C4"


def test_a_large_graph_is_generated_cut_down_and_restored(app):
    start(app.open(), "Generate").choose("Kind of graph", "G(n, m)")
    enter(app, "Edges m", 5000)
    expect(app.dialog).to_contain_text("room for only 91 edges")
    enter(app, "Vertices n", 90_000_000)
    expect(app.dialog.get_by_role("alert")).to_contain_text("5,000,000")
    app.dialog.get_by_label("Vertices n", exact=True).fill("4000")  # The click commits it.
    finish(app, "Open this graph")
    expect(app.sidebar).to_contain_text("4,000 vertices, 5,000 edges")

    expect(start(app, "Change").dialog).to_contain_text("The k vertices of highest degree stay")
    app.choose("Operation", "Complement")
    expect(app.dialog.get_by_role("alert")).to_contain_text("7,993,000 edges")
    app.choose("Operation", re.compile("keep some vertices"))
    enter(app, "Vertices to keep", "1, 2, <b>x</b>")
    app.button("Apply").click()
    expect(app.dialog.get_by_role("alert")).to_contain_text("No vertex is named “<b>x</b>”")
    enter(app, "Vertices to keep", "1, 2\n3999")
    finish(app, "Apply")
    expect(app.sidebar).to_contain_text("3 vertices")
    finish(start(app, "Change"), UNDO)
    expect(app.sidebar).to_contain_text("4,000 vertices, 5,000 edges. Generated with n = 4000")
    expect(start(app, "Change").button(UNDO)).to_be_disabled()


def test_vertices_with_any_names_are_chosen_from_a_list(app):
    rows = "".join(f"{name},hub\n" for name in NAMES)
    start(app.open().load("names.csv", f"source,target\n{rows}".encode()), "Change")
    expect(app.button("Its own positions")).to_be_disabled()
    app.choose("Operation", re.compile("remove some vertices"))
    app.dialog.get_by_role("combobox", name=re.compile("Vertices to remove")).click()
    for name in NAMES[:2]:
        app.page.get_by_role("option", name=name, exact=True).click()
        app.settled()
    app.dialog.get_by_text("Change the graph").click()
    expect(app.dialog).to_contain_text("3 vertices, 2 edges")
    finish(app, "Apply")
    assert set(app.ask("player.trace.names").values()) == {"hub", *NAMES[2:]}


def test_long_work_in_a_dialog_can_be_cancelled(app):
    start(app.open(), "Generate")
    app.dialog.get_by_role("combobox").click()
    app.dialog.get_by_role("combobox").fill("Exactly one copy")
    app.page.get_by_role("option", name="Exactly one copy").click()
    enter(app.settled(), "Vertices n", 20_000)
    enter(app, "Average degree", 20)
    app.button("Open this graph").click()
    app.button("Cancel").click()
    expect(app.dialog.get_by_role("alert")).to_contain_text("cancelled")
