"""The phrases that put a graph's own names and numbers into a caption."""

import networkx as nx
import pytest

from algorithms import as_graph
from explorer.lessons.vocabulary import degree_span, namely, pairs_to_test, tally


@pytest.mark.parametrize(
    ("G", "span", "pairs"),
    [
        (nx.empty_graph(0), "here there is no vertex", "here no vertex has two neighbors"),
        (nx.empty_graph(1), "here always 0", "here no vertex has two neighbors"),
        (nx.cycle_graph(5), "here always 2", "here each has 1 pair"),
        (nx.star_graph(4), "here from 1 up to 4 at @{0}", "@{1} has no pair, but @{0} has 6"),
        (
            nx.diamond_graph(),
            "here from 2 up to 3 at @{1} and @{2}",
            "@{0} has 1 pair, but @{1} has 3",
        ),
    ],
)
def test_degrees_in_words(G, span, pairs):
    assert degree_span(as_graph(G)) == span
    assert pairs_to_test(as_graph(G)) == pairs


def test_lists_are_cut_short_and_empty_ones_are_put_in_words():
    assert namely([]) == "(there are none)"
    assert namely(range(9)) == "(@{0}, @{1}, @{2} and 6 more)"
    assert tally({"union": 2, "leaf": 0, "join": 1}) == "2 unions and 1 join"
