"""The Compare page, from the current graph to a growing family."""

import csv

from playwright.sync_api import expect

NAMES = ["<img/src=x>", "**b**", "$\\alpha$", "図"]


def row(app, method):
    header = app.page.get_by_role("rowheader", name=method, exact=True)
    return app.page.get_by_role("row").filter(has=header)


def test_methods_agree_on_a_loaded_graph_and_on_a_family(app):
    said = app.page.locator(".st-key-comparison .notice")
    app.open(page="compare", **{"o.compare-task": "nonsense", "o.compare-budget": 3})
    expect(said).to_contain_text("methods agree. An independent check confirms every answer.")

    app.choose("Pattern", "claw")
    app.load("claw.csv", "".join(f"{NAMES[0]},{leaf}\n" for leaf in NAMES[1:]).encode())
    expect(app.page.get_by_role("heading", name="Finding an induced claw")).to_be_visible()
    for text in [*NAMES, "verified"]:
        expect(row(app, "degree-bound")).to_contain_text(text)

    app.choose("Budget", "1 s").choose("Task", "Simplicial vertices")
    expect(row(app, "matrix")).to_contain_text("3 simplicial vertices")
    app.choose("Run on", "Dense graphs")
    expect(said).to_contain_text("The methods agree on all")
    cells = row(app, "matrix").get_by_role("cell").all_inner_texts()
    assert cells[:3] == ["O(n³)", "3.00", "3.00"]
    lines = app.page.locator(".scatterlayer .trace")
    expect(lines).to_have_count(12)  # Three methods and their bounds, in two panels.
    app.choose("Highlight", "matrix")
    expect(lines).to_have_count(8)
    runs = csv.DictReader(app.download("Download the measurements").decode().splitlines())
    assert next(run for run in runs if run["method"] == "matrix")["operations"] == str(16**3)
    app.button("Share").click()
    link = app.dialog.locator("code", has_text="page=compare").inner_text()

    app.page.set_viewport_size({"width": 390, "height": 800})
    app.page.goto(link)
    expect(app.page.get_by_role("heading", name="Finding the simplicial vertices")).to_be_visible()
    app.open(page="compare")
    assert row(app, "closure").bounding_box()["height"] < 60  # Not one letter to a line.
