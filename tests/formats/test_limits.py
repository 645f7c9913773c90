"""Past a limit comes a refusal, before the memory is spent. benchmarks/reading.py times them."""

import bz2
import gzip
import lzma
import tracemalloc

import pytest

from algorithms import Graph
from explorer import limits
from explorer.formats import source, write_graph
from sample_graphs import DrawnGraph
from tests.formats.helpers import read, refusal
from tests.formats.samples import SAMPLES
from tests.formats.test_as_saved import zipped
from tests.formats.test_tables import workbook

HUGE = 10**12


def refused_within(megabytes, data, *args):
    tracemalloc.start()
    try:
        error = refusal(data, *args)
        assert tracemalloc.get_traced_memory()[1] < megabytes * 2**20
    finally:
        tracemalloc.stop()
    return error


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (f"p tw {HUGE} 0", ""),
        (f"p edge 5 {HUGE}", ""),
        (f"{HUGE} 1\n2\n1\n", "g.graph"),
        (f"{HUGE} 1\n2\n1\n", ""),
        (f"*Vertices {HUGE}", ""),
        (f"%%MatrixMarket matrix coordinate pattern general\n{HUGE} {HUGE} 0", ""),
        (":~~~~~~~~", ""),
        ("~~~~~~~~", ""),
    ],
)
def test_a_header_that_declares_too_much(text, name):
    error = refused_within(1, text, name)
    assert error.line and (isinstance(error, limits.Refusal) or text[0].isdigit())


def test_xml_entities():
    entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
    bomb = f'<!DOCTYPE graphml [<!ENTITY e0 "ha">{entities}]><graphml>&e9;</graphml>'
    assert "entity" in str(refused_within(1, bomb))
    assert "entities" in str(refused_within(4, zipped({"xl/workbook.xml": bomb})))


@pytest.mark.parametrize(
    "pack", [gzip.compress, bz2.compress, lambda data: lzma.compress(data, preset=0)]
)
def test_decompression_stops_at_the_limit(pack, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 2**21)
    bomb = pack(bytes(2**20)) * 1000
    assert "2 MiB" in str(refused_within(10, bomb))


def test_zips_and_workbooks_are_refused_by_their_unpacked_size(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 2**20)
    for name in ("g.txt", "xl/workbook.xml"):
        assert "1 MiB" in str(refusal(zipped({name: bytes(2**21)})))


def test_a_line_without_end(monkeypatch):
    monkeypatch.setattr(source, "LINE_BYTES", 2**20)
    assert str(refusal(b"1 2\n" + b"1 " * 2**21)) == "line 2: the line is past the limit of 1 MiB"
    assert read(b'{"edges": [[1, 2]]' + b" " * 2**21 + b"}").drawn.graph.m == 1


def test_layers_of_compression():
    data = b"1 2"
    for _ in range(6):
        data = gzip.compress(data)
    assert "layers" in str(refusal(data))


@pytest.mark.parametrize(
    ("start", "opening"),
    [
        ("graph [ ", "a [ "),
        ("graph ", "{ a "),
        ("<graphml>", "<a>"),
        ('{"nodes": ', "["),
        ("", "["),
    ],
)
def test_nesting(start, opening):
    assert "nesting" in str(refusal(start + opening * 100_000))


# A graph6 line of up to 62 vertices is not checked for edges: it cannot have 2,000.
@pytest.mark.parametrize("format", [format for format in SAMPLES if format != "graph6"])
@pytest.mark.parametrize(("limit", "value"), [("FILE_VERTICES", 3), ("FILE_EDGES", 2)])
def test_every_reader_keeps_the_limits(format, limit, value, monkeypatch):
    monkeypatch.setattr(limits, limit, value)
    assert isinstance(refusal(SAMPLES[format][0]), limits.Refusal)


def test_a_short_dot_file_of_very_many_edges():
    side = " ".join(map(str, range(6_000)))
    assert "edges" in str(refused_within(20, f"graph {{ {{{side}}} -- {{{side}}} }}"))


def test_too_many_graphs_or_cells(monkeypatch):
    monkeypatch.setattr(limits, "FILE_GRAPHS", 2)
    assert read("C~\n" * 2).count == 2
    for one in ("C~\n", "graph {}", "graph [ ]", "*Vertices 1\n"):
        assert "3 graphs" in str(refusal(one * 3))
    monkeypatch.setattr(limits, "FILE_EDGES", 50)
    assert "cells" in str(refusal(workbook(Wide=[[1] * 100])))


def test_graph6_of_a_large_graph_is_not_attempted():
    with pytest.raises(limits.Refusal, match="edge list"):
        write_graph(DrawnGraph(Graph.from_edges(100_000, [])), "graph6")
