"""The Practice page, as a student and a lecturer use it."""

from urllib.parse import parse_qsl, urlsplit

from playwright.sync_api import expect

from explorer.practice import Assignment, exercise_for

DRAWING = "player.trace.scenes[0]"


def act(app, button, caption):
    app.button(button).click()
    expect(app.caption).to_contain_text(caption)
    return app.settled()


def test_a_claw_is_graded_and_the_class_gets_the_same_one(app, new_tab):
    exercise = exercise_for(Assignment("claw", seed=7))
    claw = exercise.graph.named(exercise.solution)
    app.open(page="practice", **{"o.practice-kind": "claw", "o.practice-seed": 7})
    assert app.ask(DRAWING)["edges"] == exercise.graph.edges().tolist()
    app.click_vertex(*claw[:3])
    act(app, "Check", "claw has 4 vertices, not 3")
    act(app, "Hint", "Hint 1")
    app.click_vertex(claw[3])
    expect(app.caption).to_contain_text(", ".join(claw))
    expect(app.caption.locator(".verdict")).to_have_count(0)
    app.settled().page.reload()
    act(app.settled(), "Check", "Right.")

    link = app.sidebar.locator("code").inner_text()
    student = new_tab().open(**dict(parse_qsl(urlsplit(link).query)))
    assert student.ask(DRAWING) == app.ask(DRAWING)
    assert student.ask("player.input.value") == []
    act(student, "Solution", "A solution.")
    act(student, "My answer", "Click vertices")

    act(app, "Next exercise", "Click vertices")
    assert "o.practice-seed=8" in app.page.url
    assert app.ask(DRAWING) != student.ask(DRAWING)


def test_edits_are_graded_and_the_current_graph_is_left_alone(app):
    app.open().load("path.txt", b"x y\ny z\n").turn_to("Practice")
    app.choose("Exercise", "Destroy every diamond")
    exercise = exercise_for(Assignment("diamonds"))
    act(app, "Check", "is still an induced diamond")
    app.page.mouse.click(*app.canvas_point(0.5, 0.02))  # A stray click adds no vertex.
    for _, *ends in exercise.solution:
        app.click_vertex(*exercise.graph.named(ends))
    act(app, "Check", "it takes 3 edits")
    lesson = app.sidebar.get_by_role("link", name="Open the lesson").first
    assert lesson.get_attribute("href").endswith("?lesson=neighborhood-cliques")
    app.turn_to("Lessons")
    assert app.ask("Object.values(player.trace.names)") == ["x", "y", "z"]

    app.open(page="practice", **{"o.practice-kind": "<b>maze</b>"})
    expect(app.page.get_by_role("alert")).to_contain_text("unknown exercise '<b>maze</b>'")
