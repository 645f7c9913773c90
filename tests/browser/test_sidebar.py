"""The sidebar's own menus, numbers and buttons."""

import pytest
from playwright.sync_api import expect

from explorer.lessons.registry import GROUPS, LESSONS

SAMPLING = LESSONS["random-sampling"]


def until(app, condition):
    app.page.wait_for_function(f"subgraphExplorer.current().trace.{condition}")
    return app.settled()


def field(app, label):
    return app.sidebar.get_by_label(label, exact=True)


def test_the_menu_lists_every_lesson_under_its_topic(app):
    listed = field(app.open(), "Lesson").evaluate(
        "menu => [...menu.children].map(g => [g.label, [...g.children].map(o => o.text)])"
    )
    topics = [[topic, [x.title for x in group]] for topic, group in GROUPS.items() if group]
    assert listed == topics


def test_after_a_choice_with_the_pointer_the_keys_step_through_the_lesson(app):
    menu = field(app.open(), "Lesson")
    menu.click()
    menu.select_option(label=SAMPLING.title)
    until(app, f"lesson.id === '{SAMPLING.id}'")
    app.page.keyboard.press("PageDown")
    app.page.keyboard.press("ArrowRight")
    assert (app.settled().step, menu.input_value()) == (2, SAMPLING.title)


def test_a_clicker_steps_from_every_field_and_the_arrows_from_a_button(app):
    app.open()
    settings = app.ask("player.trace.settings")
    fields = [field(app, "Lesson"), app.sidebar.get_by_role("slider"), app.button("Load")]
    for step, each in enumerate(fields, 1):
        each.press("PageDown")
        assert app.step == step
    app.button("Load").press("ArrowLeft")
    assert (app.settled().step, app.ask("player.trace.settings")) == (2, settings)
    app.button("Load").press(" ")
    expect(app.dialog).to_be_visible()


def test_the_keyboard_keeps_its_place_in_a_menu(app):
    menu = field(app.open(), "Lesson")
    menu.focus()
    for lesson in GROUPS["Core"][1:3]:
        app.page.keyboard.press("ArrowDown")
        until(app, f"lesson.id === '{lesson.id}'")
    expect(menu).to_be_focused()


def test_no_change_is_lost_when_they_come_fast(app):
    app.open(lesson=SAMPLING.id)
    seed = app.ask("player.trace.settings.seed")
    pattern = next(p for p in SAMPLING.parameters if p.label == "Pattern")
    wanted = list(pattern.options)[2]
    field(app, "Pattern").select_option(label=pattern.options[wanted])
    app.button("Raise Seed").click(click_count=7)
    until(app, f"settings.seed === {seed + 7}")
    assert app.ask("player.trace.settings")[pattern.name] == wanted
    assert field(app, "Seed").input_value() == str(seed + 7)


def test_a_field_of_the_lesson_just_left_changes_nothing(app):
    app.open().sidebar.evaluate(
        """(sidebar, title) => {
          const [lesson, example] = sidebar.querySelectorAll("select");
          const slider = sidebar.querySelector("[type=range]");
          [lesson.value, example.selectedIndex, slider.value] = [title, 1, 1];
          for (const field of [lesson, example, slider]) field.dispatchEvent(new Event("change"));
        }""",
        SAMPLING.title,
    )
    until(app, f"lesson.id === '{SAMPLING.id}'")
    expect(app.page.get_by_role("alert")).to_have_count(0, timeout=1)
    assert field(app, "Example").input_value() == SAMPLING.examples[0].title


@pytest.mark.parametrize("typed", ["", "-1", "1.5", "1000000"])
def test_a_bad_number_is_refused_at_its_field(app, typed):
    seed = field(app.open(lesson=SAMPLING.id), "Seed")
    before = app.ask("player.trace.settings.seed")
    seed.fill(typed)
    seed.press("Enter")
    assert seed.evaluate("input => input.validationMessage")
    assert app.settled().ask("player.trace.settings.seed") == before
    seed.fill("5")
    seed.press("Enter")
    until(app, "settings.seed === 5")


def test_a_number_being_typed_outlasts_a_run_of_the_page(app):
    seed = field(app.open(lesson=SAMPLING.id), "Seed")
    seed.fill("12")
    app.button("Why it works").evaluate("button => button.scrollIntoView()")
    expect(app.page.get_by_role("tab", name="Why it works")).to_be_visible()
    app.page.keyboard.type("3\n")
    until(app, "settings.seed === 123")


def test_help_unfolds(app):
    words = app.open(lesson=SAMPLING.id).sidebar.get_by_text("the same coin flips")
    expect(words).to_be_hidden()
    app.button("About Seed").click()
    expect(words).to_be_visible()
