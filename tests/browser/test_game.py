"""The lessons that are played by clicking: the robber's game and the diamond-free updates."""

from playwright.sync_api import expect


def click(app, *names):
    for name in names:
        app.click_vertex(name)
        expect(app.player).to_have_attribute("data-waiting", "false")
        app.settled()
    return app.caption


def test_the_robber_runs_is_caught_and_plays_again(app):
    app.open(lesson="dismantling", step=999)
    expect(app.caption).to_contain_text("the cop starts on f")
    opening = app.steps
    expect(click(app, "a")).to_contain_text("You are on a. The cop moves from f to d")
    expect(click(app, "i")).to_contain_text("i is not adjacent to a")
    expect(click(app, "b")).to_contain_text("caught in 2 turns")
    assert app.steps == opening + 2
    expect(click(app, "h")).to_contain_text("You are on h. The cop moves from f to e")
    app.button("Start over").click()
    expect(app.caption).to_contain_text("the cop starts on f")


def test_an_update_that_would_make_a_diamond_is_refused(app):
    app.open(lesson="dynamic-diamond-free", step=999)
    expect(click(app, "a", "e")).to_contain_text("That would make the diamond {a, b, c, e}")
    expect(click(app, "a", "b")).to_contain_text("accepted: its triangle with c splits")
    expect(click(app, "c", "g")).to_contain_text("That would make the diamond")
    expect(app.caption.locator('.verdict[data-ok="true"]')).to_be_visible()
