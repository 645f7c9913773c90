"""Loading graphs, and walking the core lessons on them."""

import gzip

import networkx as nx
import pytest
from playwright.sync_api import expect

from explorer.formats import read_graph
from explorer.lessons.registry import GROUPS
from tests.browser.driver import serving
from tests.support import data_file

EDGES = b"a b\na c\nb c\nb d\nc d\nd e\ne f\nf g\ng d\ng h\n"


@pytest.mark.parametrize("source", ["own", "dolphins"])
def test_an_uploaded_graph_goes_through_the_five_lessons(app, source):
    if source == "own":
        name, data, size = "friends.txt.gz", gzip.compress(EDGES), "8 vertices, 10 edges"
    else:
        name, size = "dolphins.gml", "62 vertices, 159 edges"
        data = data_file("formats/dolphins.gml").read_bytes()
    app.open().load(name, data)
    for lesson in GROUPS["Core"]:
        app.choose("Lesson", lesson.title)
        expect(app.player).to_have_attribute("data-lesson", lesson.id)
        expect(app.sidebar).to_contain_text(size)
        assert app.step == 0
        app.press(*["ArrowRight"] * (app.steps - 1))
        assert app.step == app.steps - 1
        expect(app.caption.locator('.verdict[data-ok="true"]')).to_be_visible()


def test_a_bad_file_names_line_and_cause_and_the_graph_stays(app):
    app.open().load("good.txt", EDGES)
    app.upload("bad.gr", b"p tw 3 2\n1 2\n2 9\n")
    expect(app.dialog.get_by_role("alert")).to_contain_text("ine 3")
    expect(app.dialog.get_by_role("alert")).to_contain_text("9")
    app.page.keyboard.press("Escape")
    expect(app.sidebar).to_contain_text("good.txt")
    assert app.ask("player.trace.n") == 8


def test_pasted_text_is_read_and_the_report_says_what_was_dropped(app):
    app.open().button("Load").click()
    app.dialog.get_by_label("Or paste or type one").fill("a-b, b-c, c-c, b-a")
    app.button("Read the text").click()
    expect(app.sidebar).to_contain_text("3 vertices, 2 edges")
    expect(app.sidebar).to_contain_text("loop")


def test_a_file_of_many_graphs_offers_a_choice(app):
    graphs = [nx.path_graph(4), nx.complete_graph(5), nx.cycle_graph(6)]
    app.open().upload("many.g6", b"".join(nx.to_graph6_bytes(G, header=False) for G in graphs))
    expect(app.dialog).to_contain_text("holds 3 graphs")
    app.dialog.get_by_label("Graph number").fill("2")
    app.dialog.get_by_label("Graph number").press("Enter")
    app.button("Open this one: 5 vertices, 10 edges").click()
    expect(app.sidebar).to_contain_text("graph 2 of 3")


def test_the_graph_is_saved_in_another_format(app):
    app.open().load("good.txt", EDGES).button("Save").click()
    app.choose("Format", "GraphML")
    saved = read_graph(app.download("Download the graph"))
    assert (saved.format, sorted(saved.drawn.graph.labels)) == ("graphml", list("abcdefgh"))
    assert saved.drawn.graph.m == 10


def test_serve_opens_the_file_it_was_given(new_tab, tmp_path):
    (tmp_path / "mine.txt").write_bytes(EDGES)
    with serving(str(tmp_path / "mine.txt")) as server:
        app = new_tab(server.url).open(lesson="neighborhood-cliques", step=2)
        expect(app.sidebar).to_contain_text("mine.txt")
        assert (app.ask("player.trace.n"), app.step) == (8, 2)
        app.page.close()
