"""Graphs to test on, and brute force to compare with."""

import json
import os
from functools import cache
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import strategies as st

from algorithms import PATTERNS, Graph, as_graph

ROOT = Path(__file__).parent.parent
DATA = Path(os.environ.get("GRAPH_DATA", ROOT.parent / "shared" / "data"))

# On three or four vertices the degree sequence determines the graph.
_BY_DEGREES = {tuple(sorted(p.graph.degrees.tolist())): name for name, p in PATTERNS.items()}


@cache
def atlas():
    """All 1,253 graphs with at most seven vertices, labelled by their own numbers."""
    return tuple(as_graph(G) for G in nx.graph_atlas_g())


def thresholds(graph):
    """Every degree threshold that splits the graph differently."""
    return range(int(graph.degrees.max(initial=0)) + 1)


@st.composite
def graphs(draw, min_n=0, max_n=12):
    """Hypothesis graphs of all densities."""
    n = draw(st.integers(min_n, max_n))
    density = draw(st.integers(1, 9))
    pairs = list(combinations(range(n), 2))
    dice = draw(st.lists(st.integers(0, 9), min_size=len(pairs), max_size=len(pairs)))
    return Graph.from_edges(n, [p for p, die in zip(pairs, dice, strict=True) if die < density])


def from_graph6(text):
    return as_graph(nx.from_graph6_bytes(text.encode()))


@cache
def brute_copies(graph):
    """Pattern name -> the set of its copies, each a sorted tuple of vertex numbers."""
    copies = {name: set() for name in PATTERNS}
    for size in (3, 4):
        for chosen in combinations(range(graph.n), size):
            degrees = sorted(len(graph.sets[v].intersection(chosen)) for v in chosen)
            copies[_BY_DEGREES[tuple(degrees)]].add(chosen)
    return copies


def brute_census(graph):
    return {name: len(copies) for name, copies in brute_copies(graph).items()}


def data_file(name):
    """The path of a public data file; skips the test where the data is absent."""
    if not (DATA / name).exists():
        pytest.skip(f"{name} is not in GRAPH_DATA ({DATA})")
    return DATA / name


def expected(having="n"):
    """Parameters (file name, published values) for the data files that have a given value."""
    if not (DATA / "expected.json").exists():
        absent = pytest.mark.skip(reason=f"no expected.json in GRAPH_DATA ({DATA})")
        return [pytest.param(None, None, marks=absent)]
    table = json.loads((DATA / "expected.json").read_text(encoding="utf-8"))
    return [pytest.param(name, row, id=name) for name, row in table.items() if having in row]


def lacking(reason):
    """Skip a test for want of a program, except in CI, which must have them all."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
