"""Links, reloads and workspace files, and users kept apart."""

import re

import pytest
from playwright.sync_api import expect

STATE = """({
  lesson: player.trace.lesson.id, settings: player.trace.settings, step: player.step,
  names: player.trace.names, edges: player.trace.scenes[0].edges,
  places: [...player.stage.places.values()].flat().map(x => x.toFixed(2)),
})"""
EDGES = b"ann bo\nann cy\nbo cy\nbo di\ncy di\ndi ed\n"
LARGE = "".join(f"v{i} v{(i * i * 7 + 1) % 4001}\n" for i in range(4000)).encode()


@pytest.fixture
def arranged(app):
    app.open(lesson="random-sampling").load("mine.txt", EDGES)
    app.sidebar.get_by_label("Seed", exact=True).fill("41")
    app.sidebar.get_by_label("Seed", exact=True).press("Enter")
    app.page.wait_for_function("subgraphExplorer.current().trace.settings.seed === 41")
    app.drag(app.place_of("ed"), -30, 50)
    app.settled().press("ArrowRight", "ArrowRight", "ArrowRight")
    expect(app.page).to_have_url(re.compile("step=3"))
    return app


def test_a_link_a_reload_and_a_file_each_restore_everything(arranged, new_tab):
    state = arranged.ask(STATE)
    arranged.button("Share").click()
    link = arranged.dialog.locator("code", has_text="http").inner_text()
    file = arranged.download("Download the workspace file")
    other = new_tab()
    other.page.goto(link)
    assert other.settled().ask(STATE) == state
    arranged.page.reload()
    assert arranged.settled().ask(STATE) == state
    assert new_tab().open().load("saved.json", file).ask(STATE) == state


def test_a_graph_too_large_for_a_link_offers_the_file_and_survives_a_reload(app, new_tab):
    app.open().load("large.txt", LARGE)
    app.button("Share").click()
    expect(app.dialog).to_contain_text("too large for a link")
    expect(app.dialog.get_by_role("button", name="Download the workspace file")).to_be_visible()
    app.page.reload()
    expect(app.settled().sidebar).to_contain_text("large.txt")
    stranger = new_tab()
    stranger.page.goto(app.page.url)
    expect(stranger.page.get_by_role("alert")).to_contain_text("too large for its address")
    expect(stranger.settled().sidebar).not_to_contain_text("large.txt")


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ({"lesson": "<b>nope</b>"}, "Unknown lesson '<b>nope</b>'"),
        ({"lesson": "degree-split", "w": "eJyrVg", "g": ""}, "link is damaged"),
    ],
)
def test_a_bad_link_says_why_and_opens_a_lesson(app, query, words):
    app.open(**query)
    expect(app.page.get_by_role("alert")).to_contain_text(words)
    assert app.steps > 1


def test_one_users_graph_never_shows_in_anothers_page(new_tab):
    first, second = new_tab().open(), new_tab().open()
    first.load("same-name.txt", EDGES)
    second.load("same-name.txt", b"x y\ny z\n")
    assert set(first.ask("player.trace.names").values()) == {"ann", "bo", "cy", "di", "ed"}
    assert set(second.ask("player.trace.names").values()) == {"x", "y", "z"}
    assert "ann" not in new_tab().open().ask("player.trace.names").values()
