"""The exported HTML in a browser, and the Export dialog."""

import json
from html import escape

from playwright.sync_api import expect

from explorer.export import exported
from tests.export.traces import FOREIGN, TYPED, played, showcase


def offline_tab(new_tab, path, query=""):
    """Open a file from disk. Asking for anything else is a fault."""
    app = new_tab(path.as_uri())
    allowed = (path.as_uri(), (path.parent / "lesson.html").as_uri(), "data:")
    app.page.on("request", lambda r: r.url.startswith(allowed) or app.faults.append(r.url))
    app.page.goto(path.as_uri() + query)
    return app


def test_the_html_plays_from_disk_and_in_a_sandboxed_iframe(new_tab, tmp_path):
    trace, lesson = played("equation-system"), tmp_path / "lesson.html"
    lesson.write_bytes(exported(trace, "html", step=2, moved={0: (-3, 4)}))
    app = offline_tab(new_tab, lesson)
    expect(app.player).to_have_attribute("data-step", "2")
    assert app.ask("player.stage.places.get(0)") == [-3, 4]
    app.press(*["ArrowRight"] * app.steps)
    assert app.step + 1 == app.steps == len(trace["frames"])
    expect(app.caption).to_contain_text("Verified")

    frames = ['src="lesson.html?step=5"', f'srcdoc="{escape(lesson.read_text("utf-8"))}"']
    page = tmp_path / "course.html"
    tags = (f'<iframe sandbox="allow-scripts" width=1000 height=600 {x}></iframe>' for x in frames)
    page.write_text(f'<meta charset="utf-8">{"".join(tags)}', "utf-8")
    app = offline_tab(new_tab, page)
    for i, step in enumerate([5, 2]):
        player = app.page.locator("iframe").nth(i).content_frame.get_by_test_id("player")
        expect(player).to_have_attribute("data-step", str(step))
        expect(player).to_have_attribute("data-steps", str(len(trace["frames"])))
        player.get_by_role("button", name="Next").first.click()
        expect(player).to_have_attribute("data-step", str(step + 1))


def test_names_stay_text_in_the_html(new_tab, tmp_path):
    for names in TYPED, (*FOREIGN[:9], "<img src=x onerror=alert(1)>", "x", "y"):
        (tmp_path / "lesson.html").write_bytes(exported(showcase(names), "html", step=1))
        app = offline_tab(new_tab, tmp_path / "lesson.html")
        expect(app.player).to_have_attribute("data-step", "1")
        assert tuple(app.caption.locator(".name").all_text_contents()) == names
        for _ in range(6):
            app.press("ArrowRight")
            expect(app.player.locator("img, script, b, a, .katex-error")).to_have_count(0)
        assert app.step == 7


def test_the_dialog_gives_each_kind_of_file(app):
    edges = "a,b\na,<i>\nb,<i>\nb,東京\n<i>,東京\n東京,50%\n"
    app.open(lesson="neighborhood-cliques").load("names.csv", f"source,target\n{edges}".encode())
    before = app.ask("player.stage.places.get(0)")
    app.drag(app.place_of("a"), 30, 40)
    app.settled().press("ArrowRight", "ArrowRight")
    place, steps = app.ask("player.stage.places.get(0)"), app.steps
    assert place != before
    app.button("Export").click()

    def download(title):
        app.dialog.get_by_text(title, exact=True).click()
        expect(app.dialog.get_by_role("button", name=f"Download the {title} file")).to_be_visible()
        return app.settled().download(f"Download the {title} file")

    assert b'data-testid":"player' in download("HTML").replace(b" ", b"")
    svg = download("SVG").decode()
    assert all(text in svg for text in [f"Step 3 of {steps}", "&lt;i&gt;", "東京"])
    assert download("PNG").startswith(b"\x89PNG")
    expect(app.dialog.get_by_role("img", name="The exported step")).to_be_visible()
    tikz = download("TikZ").decode()
    assert all(text in tikz for text in [f"Step 3 of {steps}", r"50\%", r"\foreign{東京}"])
    expect(app.dialog).to_contain_text("code points")
    assert download("Beamer").count(rb"\begin{frame}") == 1 + steps
    app.dialog.get_by_role("slider").first.press("ArrowRight")
    app.page.wait_for_timeout(400)  # The slider waits for more keys before it tells the server.
    assert download("Beamer").count(rb"\begin{frame}") == steps - 1
    data = json.loads(download("JSON"))
    assert [frame["step"] for frame in data["frames"]] == list(range(1, steps))
    assert data["scenes"][0]["positions"][0] == place
