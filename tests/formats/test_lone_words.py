"""A name, given where a graph was expected."""

import pytest

from tests.formats.helpers import check, read, refusal


@pytest.mark.parametrize(
    "text",
    [
        *("K5", "k5", "K_5", "K_{5}", "K₅", "2K2", "Petersen", "petersen", "dodecahedrons", "5"),
        *("K3,3", "K_{3,3}", "K(3, 3)", "G(10,0.5)", "Petersen graph", "the Petersen graph"),
    ],
)
def test_a_name_is_refused_with_what_to_try(text):
    for saved in text, f"\n  {text} \r\n", text.encode("utf-16"):
        message = str(refusal(saved))
        assert message.startswith(repr(text)) and "graph6" not in message
        assert "a-b, b-c" in message and "Gallery" in message


@pytest.mark.parametrize("text", ["friends.csv", r"C:\graphs\a.gml", "https://example.org/a.gml"])
def test_the_name_of_a_file_is_not_its_content(text):
    assert "load the file itself" in str(refusal(text))


def test_short_graphs_are_still_read():
    assert read("Bw").drawn.graph.m == 3
    check("K3-3", "K3~3")
    check("K3,3", "K3~3", "edges.csv")
    check("K5", "K5", format="edgelist-isolated")


def test_what_claims_or_looks_to_be_graph6_gets_its_own_fault():
    assert "byte 2" in str(refusal("K5", format="graph6"))
    assert "takes 9 characters" in str(refusal("IheA@GUA"))
