"""The witness inspector, from a dozen vertices to thousands."""

import csv
import io
import json
import re
from urllib.parse import parse_qsl, urlsplit

import networkx as nx
from playwright.sync_api import expect

from algorithms import census
from explorer.formats import read_graph
from explorer.workspace import Workspace
from tests.support import brute_census, brute_copies

ODD = ["=1+1", "<img src=x onerror=alert(1)>", "**bold**", "$\\frac_", "東京", "plain"]


def view(app, name):
    app.page.get_by_role("radio", name=name, exact=True).click()
    return app.settled()


def card(app, name):
    named = app.page.get_by_text(name, exact=True)
    return app.page.locator('[class*="st-key-card-"] button:visible').filter(has=named)


def title(app):
    return app.player.get_by_role("heading", level=2)


def on_view(app):
    """The names of the vertices in the first role of the present frame."""
    vertices = "player.trace.frames[player.step].vertices[0][1]"
    return set(app.ask(f"{vertices}.map(v => player.trace.names[v])"))


def saved(app, *buttons):
    app.button("Download").click()
    files = [app.download(button) for button in buttons]
    app.page.keyboard.press("Escape")
    app.settled()
    return files


def snippet_result(app):
    app.button("Python").click()
    names = {}
    exec(app.page.locator('[data-testid="stPopoverBody"] code').text_content(), names)
    app.page.keyboard.press("Escape")
    return names["result"]


def test_the_first_screen_its_filter_the_selection_and_a_link(app, new_tab):
    graph = Workspace.opening().drawn.graph
    app.open(page="inspect")
    for name, count in brute_census(graph).items():
        expect(card(app, name)).to_have_text(f"{name} {count:,}")
        expect(card(app, name)).to_be_in_viewport(ratio=1)
    expect(app.player).to_be_in_viewport(ratio=1)
    expect(app.caption.locator('.verdict[data-ok="true"]')).to_be_visible()

    card(app, "paw").click()
    paws = [set(graph.named(copy)) for copy in brute_copies(graph)["paw"]]
    expect(title(app)).to_have_text(f"paw: {len(paws)} copies")
    first, *others = sorted(on_view(app))
    app.click_vertex(first)
    through = [paw for paw in paws if first in paw]
    expect(title(app)).to_contain_text(f"paw: {len(through)} copies through")
    app.settled()
    seen = []
    for _ in through:
        seen.append(on_view(app))
        app.press("ArrowRight")
    assert sorted(map(sorted, seen)) == sorted(map(sorted, through))
    assert list(map(set, snippet_result(app)["copies"])) == seen

    app.press("Home", "ArrowRight", "ArrowRight")
    app.button("Share").click()
    link = app.dialog.locator("code").first.text_content()
    other = new_tab().open(**dict(parse_qsl(urlsplit(link).query)))
    assert on_view(other) == seen[2]
    other.page.close()
    app.page.keyboard.press("Escape")

    view(app, "Selection").click_vertex(*others)
    expect(title(app)).to_have_text("The selection induces a paw")
    changes = app.player.get_by_role("table").locator("tbody td:last-child").all_inner_texts()
    assert sorted(changes) == ["P4", "P4", "claw", "co-claw", "diamond", "diamond"]
    app.click_vertex(next(name for name in graph.labels if name not in [first, *others]))
    expect(
        app.sidebar.get_by_test_id("stMultiSelect").get_by_text(first, exact=True)
    ).to_have_count(0)

    view(app, "Against chance")
    count, samples = snippet_result(app)
    row = app.page.locator(".contrasts .chosen td").all_inner_texts()
    assert row[:2] == [str(count), f"{sum(samples) / len(samples):,.1f}"]


def test_odd_names_stay_text_through_profile_search_and_downloads(app):
    G = nx.relabel_nodes(nx.wheel_graph(6), dict(enumerate(ODD)))
    app.open(page="inspect").load("odd.graphml", "\n".join(nx.generate_graphml(G)).encode())
    app.choose("Only the copies through", ODD[1]).page.keyboard.press("Escape")
    expect(app.caption).to_contain_text(ODD[1])
    counts, table, content = saved(app, "Counts as JSON", "Copies as CSV", "Copies as JSON")
    assert {row["pattern"]: row["count"] for row in json.loads(counts)["rows"]} == census(G)
    rows = list(csv.reader(io.StringIO(table.decode("utf-8-sig"))))[1:]
    assert len(rows) == json.loads(content)["count"] == 3
    assert all("'=1+1" in row and ODD[1] in row for row in rows)

    view(app, "By vertex")
    expect(app.caption).to_contain_text("=1+1 is in 5 of the 5 copies")
    assert len(app.ask("player.trace.frames[0].shades")) == 6

    view(app, "Profile")
    for name, value in {"h-index": 3, "c-closure": 3, "cop-win": "yes", "gem-free": "no"}.items():
        card(app, name).click()
        expect(title(app)).to_have_text(f"{name}: {value}")
        expect(card(app, name)).to_contain_text(str(value))
    expect(app.caption.locator('.verdict[data-ok="true"]')).to_contain_text("=1+1 is adjacent")

    view(app, "Any pattern").choose("Pattern", "C5")
    assert on_view(app) == set(ODD[1:])
    app.button("Draw a pattern").click()
    expect(title(app)).to_have_text("Draw a pattern")
    app.button("Search").click()
    expect(app.page.get_by_role("alert")).to_contain_text("from 1 to 12 vertices")
    for x, y in [(0.3, 0.3), (0.7, 0.3), (0.5, 0.7)]:
        app.page.mouse.click(*app.canvas_point(x, y))
    expect(app.caption).to_contain_text("3 vertices")
    app.click_vertex("a", "b")
    expect(app.caption).to_contain_text("1 edge")
    app.button("Search").click()
    expect(title(app)).to_have_text("Your pattern: found")
    assert G.subgraph(on_view(app)).number_of_edges() == 1
    app.settled().page.reload()
    expect(title(app)).to_have_text("Your pattern: found")


def test_a_large_graph_is_paged_lazily_and_searched_by_name(app):
    G = nx.powerlaw_cluster_graph(1500, 3, 0.5, seed=1)
    data = "".join(f"user{u} user{v}\n" for u, v in G.edges).encode()
    claws = census(read_graph(data, "large.txt").drawn.graph)["claw"]
    app.open(page="inspect").load("large.txt", data)
    card(app, "claw").click()
    expect(app.caption).to_contain_text(f"Copy 1 of {claws:,}")
    expect(app.player).to_contain_text("of 1,500 vertices")
    assert app.steps == 50
    expect(card(app, "K4")).to_be_in_viewport(ratio=1)
    app.press("End", "ArrowRight")
    expect(app.caption).to_contain_text("Copy 51 of")
    app.button("Previous 50").click()
    expect(app.caption).to_contain_text("Copy 50 of")
    app.page.get_by_label("Go to copy").fill("12345")
    app.page.keyboard.press("Enter")
    expect(app.caption).to_contain_text("Copy 12,345 of")
    app.settled().press("ArrowRight")
    expect(app.page).to_have_url(re.compile(r"copy=12345"))  # The address counts from 0.
    app.page.reload()
    expect(app.caption).to_contain_text("Copy 12,346 of")

    app.button("Download").click()
    expect(app.page.get_by_text(f"The first 50,000 of the {claws:,} copies")).to_be_visible()
    assert app.download("Copies as CSV").count(b"\n") == 50_001
    app.page.keyboard.press("Escape")

    for text, answer in [("r149", "11 names contain"), ("user1499", "user1499")]:
        app.page.get_by_label("Find a vertex").fill(text)
        app.page.keyboard.press("Enter")
        expect(app.sidebar).to_contain_text(answer)
    expect(title(app)).to_contain_text("through the selection")
    assert "user1499" in on_view(app)


def test_every_view_is_in_reach_on_a_phone_and_stays_open_for_another_graph(app):
    app.open(page="inspect", **{"o.inspect.view": "vertices"}).load("claw.txt", b"a b\na c\na d\n")
    expect(app.caption).to_contain_text("is in the only copy")
    app.page.set_viewport_size({"width": 390, "height": 800})
    expect(app.page.get_by_text("Any pattern", exact=True)).to_be_in_viewport(ratio=1)
