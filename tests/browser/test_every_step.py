"""Every step of every example, at the size that the player has on a 1366×768 screen."""

import json

import networkx as nx

from algorithms import as_graph
from explorer.lessons.registry import LESSONS
from explorer.player import payload
from explorer.tasks import positioned
from sample_graphs import DrawnGraph

WALK = """async (payload) => {
  const player = subgraphExplorer.current(), faults = new Set();
  player.host = {};
  player.load(JSON.parse(payload));
  for (let step = 0; step < player.trace.frames.length; step++) {
    player.go(step);
    if (document.fonts.status === "loading") await document.fonts.ready, player.refresh();
    const fault = (words) => faults.add(`${player.payload.key}, step ${step}: ${words}`);
    const { caption, aside } = player.slides.shown;
    const overflow = (box) => box.scrollHeight - box.clientHeight;
    for (const error of player.root.querySelectorAll(".katex-error")) fault(error.title);
    // KaTeX marks a command that it does not know only by this color.
    for (const unknown of player.root.querySelectorAll('[mathcolor="#cc0000"]')) {
      fault(`unknown command ${unknown.textContent}`);
    }
    if (/@\\{|\\[\\[|\\*\\*|\\$/.test(player.root.innerText)) fault("markup shows");
    if (overflow(caption) > 4) fault("the caption is clipped");
    for (const box of [player.root, aside]) {
      if (overflow(box) > 1) fault(`the ${box.classList[0]} overflows`);
    }
    for (const box of player.root.querySelectorAll(".body > :not(.spare) .content")) {
      const scrolls = box.parentNode.dataset.kind === "Table";
      if (box.scrollWidth > box.clientWidth + 2 || (!scrolls && overflow(box) > 8)) {
        fault(`the ${box.parentNode.dataset.kind} is clipped`);
      }
    }
  }
  return [...faults];
}"""


def walk(app, data):
    app.player.wait_for()
    return app.page.evaluate(WALK, json.dumps(data))


def test_everything_is_typeset_and_nothing_is_clipped(app):
    app.open()
    faults = []
    for lesson in LESSONS.values():
        for example in lesson.examples:
            key = f"{lesson.id}:{example.id}"
            trace = lesson.play(example.drawn, example.settings, budget=None)
            data = payload(trace, key=key, graph=key, visit=key, parameters=lesson.parameters)
            faults += walk(app, data)
    assert not faults, "\n".join(faults)


def test_tables_of_long_names_are_not_clipped(app):
    drawn = positioned(DrawnGraph(as_graph(nx.les_miserables_graph())))
    app.open()
    for key in ("degree-split", "h-graph"):
        data = payload(LESSONS[key].play(drawn), key=key, graph=key, visit=key)
        assert walk(app, data) == []


def test_the_walk_notices_each_kind_of_fault(app):
    lesson = LESSONS["claw"]
    trace = lesson.play(lesson.examples[0].drawn)
    for step, caption in enumerate([r"$\nope$", "$x^$", "**open", "word " * 900]):
        trace["frames"][step]["caption"] = caption
    data = payload(trace, key="k", graph="k", visit="k")
    faults = "\n".join(walk(app.open(), data))
    for words in (
        "0: unknown command",
        "1: ParseError",
        "2: markup shows",
        "3: the aside overflows",
    ):
        assert words in faults
