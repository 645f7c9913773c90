"""A network that fails for a moment, and a server that is started again."""

import re
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.driver import serving

KEEP_SOCKET = """window.WebSocket = class extends WebSocket {
  constructor(...all) { super(...all); window.socket = this; }
}"""


def disconnected(app):
    state = "data-test-connection-state"
    expect(app.page.get_by_test_id("stApp")).not_to_have_attribute(state, "CONNECTED")


def forgive_connection_errors(app):
    """Streamlit logs more of them the longer the server is away."""
    app.faults[:] = [f for f in app.faults if not re.search("net::ERR|WebSocket|[Ss]erver", f)]


def test_what_was_changed_offline_arrives_with_the_network(app):
    app.page.add_init_script(KEEP_SOCKET)
    app.open().button("Draw").click()
    expect(app.caption).to_contain_text("12 vertices")
    app.settled().page.context.set_offline(True)
    app.page.evaluate("socket.close()")
    disconnected(app)
    app.page.mouse.click(*app.canvas_point(0.04, 0.05))
    app.page.context.set_offline(False)
    expect(app.sidebar).to_contain_text("13 vertices")
    forgive_connection_errors(app)


def test_a_tab_outlasts_its_server(new_tab):
    with serving() as first:
        app = new_tab(first.url).open(lesson="triangles").load("mine.txt", b"a b\nb c\nc a\nc d\n")
        app.press("ArrowRight")
        app.settled()
    disconnected(app)
    menu = app.sidebar.get_by_label("Lesson", exact=True)
    menu.select_option(label="Claws", force=True)
    with serving("--port", str(urlsplit(first.url).port)):
        expect(menu).to_have_value("Triangles")  # The new server cannot know of that choice.
        assert (app.settled().step, app.ask("player.trace.n")) == (1, 4)
        assert app.choose("Lesson", "Claws").ask("player.trace.lesson.id") == "claw"
        app.page.goto("about:blank")
    forgive_connection_errors(app)
