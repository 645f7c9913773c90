"""The player for screen readers, small screens and both themes."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.lessons.registry import GROUPS


def serious_findings(app):
    scope = {"fromShadowDom": ['[data-testid="stBidiComponentIsolated"]', ".player"]}
    violations = Axe().run(app.page, context=scope).response["violations"]
    return [
        (violation["id"], violation["nodes"][0]["html"], violation["nodes"][0]["failureSummary"])
        for violation in violations
        if violation["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious(new_tab, theme):
    app = new_tab(color_scheme=theme)
    for lesson in [*(lesson.id for lesson in GROUPS["Core"]), "treewidth", "live-graph"]:
        app.open(lesson=lesson)
        expect(app.player).to_have_attribute("data-theme", theme)
        for step in (app.steps // 2, app.steps - 1):
            app.ask(f"player.go({step})")
            assert serious_findings(app) == [], lesson


def test_captions_are_announced_and_nothing_is_animated(new_tab):
    app = new_tab(reduced_motion="reduce").open()
    spoken = app.player.locator('[aria-live="polite"]')
    expect(spoken).not_to_be_empty()
    app.press("End")
    expect(spoken).to_contain_text(app.caption.locator(".verdict").inner_text())
    assert app.ask("player.root.getAnimations({subtree: true}).length") == 0


@pytest.mark.parametrize(("width", "height"), [(390, 844), (820, 1180), (820, 800), (1024, 768)])
def test_phones_and_tablets_show_drawing_caption_and_buttons(new_tab, width, height):
    app = new_tab(width=width, height=height, has_touch=True).open()
    app.button("Next step").tap()
    assert app.step == 1
    for part in (app.player.locator(".canvas"), app.caption, app.button("Export")):
        box = part.bounding_box()
        assert 0 <= box["x"] < box["x"] + box["width"] <= width
    assert app.player.locator(".canvas").bounding_box()["width"] > 300


def test_a_chart_takes_the_width_of_a_phone(new_tab):
    app = new_tab(width=390, height=844).open(lesson="sampling-experiment", step=8)
    drawn = app.player.locator(".chart .grid").first.bounding_box()
    assert drawn["width"] > 250
