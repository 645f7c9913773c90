"""The player's controls, in the app."""

import re

import pytest
from playwright.sync_api import expect

from explorer.lessons.registry import GROUPS

CORE = [lesson.id for lesson in GROUPS["Core"]]
PLACES = "[...player.stage.places.keys()].map(v => player.stage.at(v).map(Math.round))"


def test_first_screen_is_a_loaded_example_that_fits(app):
    app.open()
    assert (app.step, app.player.get_attribute("data-lesson")) == (0, "degree-split")
    box = app.player.bounding_box()
    assert box["y"] + box["height"] <= 768
    assert app.player.locator(".katex").count() > 0
    app.page.keyboard.press("ArrowRight")  # Nothing was clicked first.
    assert app.step == 1


def test_buttons_scrubber_and_keys(app):
    app.open(lesson="degree-split", step=3)
    phases = app.ask("player.trace.frames.map(frame => frame.phase)")
    next_phase = next(i for i in range(4, len(phases)) if phases[i] != phases[3])
    assert app.step == 3
    for name, step in [
        ("Next phase", next_phase),
        ("Previous step", next_phase - 1),
        ("Last step", app.steps - 1),
        ("First step", 0),
        ("Next step", 1),
    ]:
        app.button(name).click()
        assert app.step == step
    app.player.get_by_role("slider").fill("7")
    assert app.step == 7
    for key, step in [("PageDown", 8), ("PageUp", 7), ("ArrowLeft", 6), ("Home", 0)]:
        app.press(key)
        assert app.step == step
    app.player.locator(".phases button").last.click()
    assert app.step == phases.index(phases[-1])
    expect(app.page).to_have_url(re.compile(f"step={app.step}"))


def test_autoplay_runs_to_the_end_and_stops(app):
    app.open(lesson="degree-split", step=999)
    app.press("ArrowLeft", "ArrowLeft", "ArrowLeft")
    app.player.get_by_label("Speed").select_option("8")
    app.button("Play").click()
    expect(app.player).to_have_attribute("data-step", str(app.steps - 1))
    expect(app.button("Play")).to_be_visible()


def test_zoom_and_dragged_positions_survive_steps_and_parameters(app):
    app.open(lesson="degree-split")
    fitted = app.ask(PLACES)
    x, y = app.place_of("a")
    app.drag((x, y), 40, 30)
    assert app.place_of("a") == pytest.approx((x + 40, y + 30), abs=8)
    app.page.mouse.move(*app.canvas_point(0.5, 0.5))
    app.page.mouse.wheel(0, -200)
    app.settled()
    arranged = app.ask(PLACES)
    assert all(new != old for new, old in zip(arranged[:3], fitted[:3], strict=True))
    app.press("ArrowRight", "ArrowRight")
    threshold = app.ask("player.trace.settings.threshold")
    app.sidebar.get_by_role("slider").press("ArrowRight")
    app.page.wait_for_function(
        "d => subgraphExplorer.current().trace.settings.threshold === d", arg=threshold + 1
    )
    assert (app.ask(PLACES), app.step) == (arranged, 2)


def test_a_clicked_vertex_shows_degree_neighbors_and_role(app):
    app.open(lesson="degree-split", step=999)
    graph = GROUPS["Core"][0].examples[0].drawn.graph
    neighbors = graph.named(graph.lists[graph.numbers["a"]])
    app.click_vertex("a")
    card = app.player.locator(".card")
    expect(card).to_contain_text(f"a · degree {len(neighbors)}")
    expect(card).to_contain_text(f"Neighbors: {', '.join(neighbors)}")
    expect(card).to_contain_text("Now: simplicial")


def test_pointing_at_a_matrix_entry_lights_its_vertices(app):
    app.open(lesson="degree-split")
    while not app.player.get_by_role("table").and_(app.player.locator(".matrix")).count():
        assert app.step < app.steps - 1
        app.press("ArrowRight")
    entry = app.player.get_by_role("table").locator("td[data-vertices]").nth(1)
    entry.hover()
    pair = [int(v) for v in entry.get_attribute("data-vertices").split()]
    assert app.ask("player.stage.rings.pointed.vertices") == pair


def test_pointing_at_a_bag_lights_its_vertices(app):
    app.open(lesson="treewidth", step=999)
    bag = app.player.locator(".tree [data-vertices]").first
    bag.hover()
    members = [int(v) for v in bag.get_attribute("data-vertices").split()]
    assert app.ask("player.stage.rings.pointed.vertices") == members


def test_terms_are_defined_on_hover_and_on_focus(app):
    app.open(lesson="degree-split")
    tip = app.player.get_by_role("tooltip")
    app.player.locator('[data-term="simplicial"]').first.hover()
    expect(tip).to_contain_text("every two of its neighbors")
    app.player.locator('[data-term="clique"]').first.focus()
    expect(tip).to_contain_text("every two are adjacent")


def test_presenting_fills_the_screen_in_larger_type(app):
    app.open(lesson="degree-split")
    size = "parseFloat(getComputedStyle(player.slides.shown.caption).fontSize)"
    before = app.ask(size)
    app.button("Present").click()
    app.page.wait_for_function("subgraphExplorer.current().root.matches(':fullscreen')")
    app.page.keyboard.press("PageDown")
    assert app.step == 1
    assert app.ask(size) > 1.25 * before
    assert app.player.bounding_box()["width"] == 1366


@pytest.mark.parametrize("lesson", CORE)
def test_predict_pauses_and_grades(app, lesson):
    app.open(lesson=lesson)
    questions = app.ask("player.trace.frames.map(frame => frame.question)")
    step = next(i for i in range(1, len(questions)) if questions[i])
    question, feedback = questions[step], app.player.locator(".feedback")
    app.player.get_by_role("switch", name="Predict").check()
    app.press(*["ArrowRight"] * step)
    assert app.step == step - 1
    if question["kind"] == "Choose":
        options = app.player.locator(".option")
        options.nth(question["answer"] - 1).click()
        expect(feedback).to_contain_text("Not quite")
        options.nth(question["answer"]).click()
    else:
        names = app.ask("player.trace.names")
        app.click_vertex(names["0"])
        app.click_vertex(*(names[str(v)] for v in question["answer"]))
        app.button("Check").click()
        expect(feedback).to_contain_text("Not quite")
        app.click_vertex(names["0"])
        app.button("Check").click()
    expect(feedback).to_have_text("Right.")
    app.button("See why").click()
    assert app.step == step


def test_the_notes_come_when_the_page_is_scrolled_to_them(app):
    app.open(lesson="degree-split", step=3)
    for lesson in GROUPS["Core"][:2]:
        app.choose("Lesson", lesson.title)
        app.press("End")
        citation = app.page.get_by_text(lesson.citation)
        expect(citation).to_have_count(0)
        app.page.mouse.move(1200, 40)
        app.page.mouse.wheel(0, 300)
        expect(citation).to_be_attached()
        assert app.settled().step == app.steps - 1
        app.page.mouse.wheel(0, -1000)
        expect(app.page.get_by_role("tablist")).not_to_be_in_viewport()
