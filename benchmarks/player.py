"""One user in Chromium: start-up, key to paint, and the redraw after a changed parameter."""

import os
import statistics
import tempfile
import time
from collections.abc import Iterator
from typing import Any

import networkx as nx
from playwright.sync_api import expect, sync_playwright

from benchmarks.harness import pace, print_table
from explorer.lessons.registry import GROUPS
from tests.browser import chromium
from tests.browser.driver import App, serving

_VIEWPORT: Any = {"width": 1366, "height": 768}

# From the key event's own time stamp to the first task after the next frame is rendered, which
# includes the wait for that frame: none if the screen was at rest, else up to 16.7 ms at 60 Hz.
_TIME_KEYS = """() => {
  window.times = [];
  addEventListener("keydown", (event) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => times.push(performance.now() - event.timeStamp);
    channel.port2.postMessage(0);
  }), true);
}"""

# The peer: what a step costs when the same highlights go through vis-network's own items.
_TIME_VIS = """async () => {
  const {trace, stage} = subgraphExplorer.current(), scene = trace.scenes[0];
  const holder = document.body.appendChild(document.createElement("div"));
  holder.style = `position:fixed;inset:0;width:${stage.size.width}px;height:${stage.size.height}px`;
  stage.handles.start();  // Defines `vis`.
  const nodes = new vis.DataSet(scene.vertices.map((id, i) => (
    {id, label: trace.names[id], x: scene.positions[i][0] * 60, y: scene.positions[i][1] * 60})));
  const edges = scene.edges.map(([from, to]) => ({from, to}));
  const network = new vis.Network(holder, {nodes, edges}, {physics: false, edges: {smooth: false}});
  const times = [];
  for (const frame of trace.frames) {
    await new Promise((done) => setTimeout(done, 37));
    const start = performance.now(), lit = new Set(frame.vertices.flatMap(([, list]) => list));
    nodes.update(scene.vertices.map((id) => ({id, color: lit.has(id) ? "orange" : "white"})));
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    times.push(performance.now() - start);
  }
  network.destroy();
  holder.remove();
  return times;
}"""


def edge_list(n: int) -> bytes:
    G = nx.powerlaw_cluster_graph(n, 3, 0.5, seed=1)
    return "\n".join(nx.generate_edgelist(G, data=False)).encode()


def key_to_paint(app: App, n: int, pause: int, target: int) -> list[object]:
    """Step through the core lessons and back, with a key every `pause` milliseconds."""
    app.open().load(f"{n}.txt", edge_list(n))
    peer = statistics.median(app.page.evaluate(_TIME_VIS))
    times: list[float] = []
    app.page.evaluate(_TIME_KEYS)
    for lesson in GROUPS["Core"]:
        app.choose("Lesson", lesson.title)
        if not app.player.count():  # Past this lesson's limit.
            continue
        app.player.focus()
        app.page.evaluate("times.length = 0")
        for key, end in (("ArrowRight", app.steps - 1), ("ArrowLeft", 0)):
            for _ in range(app.steps - 1):
                app.page.keyboard.down(key)
                time.sleep(pause / 2000)
                app.page.keyboard.up(key)
                time.sleep(pause / 2000)
            assert app.step == end
        times += app.page.evaluate("times")
    median, slow = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    met = _met(slow <= target)
    return [n, pause, len(times), median, slow, max(times), peer, target, met, pace()]


def redraws(app: App, title: str) -> list[object]:
    times = []
    slider = app.sidebar.get_by_role("slider")
    slider.focus()
    for _ in range(3):  # Upward only, so that no result is in the cache.
        wanted = app.ask("player.trace.settings.threshold") + 1
        start = time.perf_counter()
        app.page.keyboard.press("ArrowRight")
        arrived = "d => subgraphExplorer.current().trace.settings.threshold === d"
        app.page.wait_for_function(arrived, arg=wanted)
        times.append(1000 * (time.perf_counter() - start))
        app.settled()
    return [title, statistics.median(times), max(times), "500 ms", _met(max(times) <= 500)]


def start_up(browser: Any) -> Iterator[list[object]]:
    for _ in range(3):
        page = browser.new_page(viewport=_VIEWPORT)
        with tempfile.TemporaryDirectory() as empty:
            start = time.perf_counter()
            with serving(env={**os.environ, "NUMBA_CACHE_DIR": empty}) as server:
                listening = time.perf_counter() - start
                page.goto(server.url)
                page.get_by_test_id("player").locator(".caption p").first.wait_for()
                shown = time.perf_counter() - start
                page.close()
        yield [listening, shown, "8 s", _met(shown <= 8)]


def _met(holds: bool) -> str:
    return "yes" if holds else "**no**"


def main() -> None:
    with sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        header = ["Listening (s)", "Lesson on screen (s)", "Target", "Met"]
        print_table("From the command, with an empty compile cache", header, start_up(browser))
        with serving() as server:
            app = App(browser.new_page(viewport=_VIEWPORT), server.url)
            header = ["Vertices", "Pause", "Keys", "Median", "95th percentile", "Slowest"]
            header += ["vis-network's items", "Target", "Met", "Pace"]
            rows = [
                key_to_paint(app, n, pause, target)
                for n, target in ((60, 17), (500, 50))
                for pause in (251, 61)
            ]
            print_table("Key to paint (ms)", header, rows)
            rows = [redraws(app.open(), "the first example")]
            rows += [
                redraws(app.open().load("g.txt", edge_list(n)), f"{n} vertices") for n in (60, 500)
            ]
            header = ["Graph", "Median", "Slowest", "Target", "Met"]
            print_table("From a moved slider to the new lesson (ms)", header, rows)
            expect(app.player).to_be_visible()
            assert app.faults == [], app.faults


if __name__ == "__main__":
    main()
