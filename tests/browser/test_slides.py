"""A step that was prepared unseen is the step that would have been drawn on the spot."""

import pytest
from playwright.sync_api import expect

from explorer.lessons.registry import GROUPS

# Walks forward and back, and returns the steps that were not prepared or that look different.
WALK = """(async () => {
  const shown = ":is(.aside, .beside, .legend):not(.spare)";
  const look = () => JSON.stringify([
    [...player.root.querySelectorAll(shown)].map((part) => part.innerText),
    player.stage.canvas.toDataURL(),
    [...player.root.querySelectorAll(`${shown} *:not(math *)`)]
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


def test_other_steps_are_hidden_from_eyes_pointer_keyboard_and_screen_readers(app):
    app.open(lesson="degree-split")
    prepared(app)
    app.press("ArrowRight")
    app.page.wait_for_function("subgraphExplorer.current().slides.spares.every(s => s.aside.inert)")
    prepared(app)
    expect(app.player.locator(".spare .caption p")).to_have_count(2)
    expect(app.player.get_by_role("list", name="Pseudocode")).to_have_count(1)
    app.caption.hover(timeout=2000)  # Fails if a spare slide takes the pointer.
    for code in app.player.locator(".spare .pseudocode").all():
        code.focus()
        expect(app.player.locator(".spare :focus")).to_have_count(0)
    with_spares = app.player.screenshot()
    app.player.locator(".spare").evaluate_all("all => all.forEach(part => part.remove())")
    assert app.player.screenshot() == with_spares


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
