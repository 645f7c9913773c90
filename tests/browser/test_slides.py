"""A step that was prepared unseen is the step that would have been drawn on the spot."""

import pytest
from playwright.sync_api import expect

from explorer.lessons.registry import GROUPS

# Walks forward and back, and returns the steps that were not prepared or that look different.
WALK = """(async () => {
  const look = () => JSON.stringify([
    player.root.querySelector(".body").innerText,
    player.stage.canvas.toDataURL(),
    [...player.root.querySelectorAll(":is(.aside, .beside, .legend):not(.spare) *:not(math *)")]
      .map((node) => Object.values(node.getBoundingClientRect().toJSON()).map(Math.round)),
  ]);
  const steps = [...player.trace.frames.keys()], direct = [], faults = [];
  for (const step of steps) player.go(step), await document.fonts.ready;
  player.refresh();
  for (const step of steps) player.go(step), direct.push(look());
  player.go(0);
  for (const step of [...steps.slice(1), ...steps.toReversed().slice(1)]) {
    const before = player.slides.shown;
    player.lookAhead();
    player.go(step);
    if (player.slides.shown === before) faults.push(`${step} was not prepared`);
    if (look() !== direct[step]) faults.push(`${step} differs`);
  }
  return faults;
})()"""


def prepared(app):
    app.page.wait_for_function("subgraphExplorer.current()?.stage.ahead")


@pytest.mark.parametrize("lesson", [*(lesson.id for lesson in GROUPS["Core"]), "live-graph"])
def test_prepared_steps_look_the_same(app, lesson):
    assert app.open(lesson=lesson).ask(WALK) == []


def test_the_next_step_is_hidden_from_eyes_keyboard_and_screen_readers(app):
    app.open(lesson="degree-split")
    prepared(app)
    spare = app.player.locator(".spare .caption p").first
    expect(spare).to_be_attached()
    expect(spare).to_be_hidden()
    expect(app.player.get_by_role("list", name="Pseudocode")).to_have_count(1)
    app.player.locator(".spare .pseudocode").first.focus()
    expect(app.player.locator(".spare :focus")).to_have_count(0)


def test_a_zoom_reaches_a_step_that_was_prepared_before_it(app):
    app.open(lesson="degree-split")
    prepared(app)
    app.press("+", "ArrowRight")
    shown = app.ask("player.stage.canvas.toDataURL()")
    assert app.ask("(player.stage.paint(), player.stage.canvas.toDataURL())") == shown


def test_keys_go_on_working_from_a_focused_part_of_the_step(app):
    app.open(lesson="degree-split")
    app.player.get_by_role("list", name="Pseudocode").focus()
    for step in (1, 2):
        prepared(app)
        app.page.keyboard.press("ArrowRight")
        assert app.step == step
