"""The lower-bound families have the closure, the copies and the growth that they advertise."""

import math

import numpy as np
import pytest

from algorithms import PATTERNS, InvalidInput, occurrences
from algorithms.closure.cores import core_of
from algorithms.verify.closure import closure
from sample_graphs import lower_bounds
from sample_graphs.lower_bounds import FAMILIES

each_family = pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)


@each_family
def test_closure_and_copies(family):
    for size in family.sizes[: len(family.sizes) // 2 + 1]:
        graph = family.member(size).graph
        assert closure(graph, family.closure)
        assert sum(1 for _ in occurrences(graph, family.pattern)) == family.copies(size) > 0


@each_family
def test_the_copies_grow_with_the_stated_exponent(family):
    vertices = {"doubled-plane": lambda q: 4 * (q * q + q + 1), "hyperbola": lambda q: 2 * q * q}
    first, second = (family.member(size).graph.n for size in family.sizes[:2])
    step = (second - first) / (family.sizes[1] - family.sizes[0])
    n = vertices.get(family.id, lambda k: first + step * (k - family.sizes[0]))
    assert n(family.sizes[-1]) == family.member(family.sizes[-1]).graph.n
    slope = math.log(family.copies(10_007) / family.copies(1_009), n(10_007) / n(1_009))
    assert slope == pytest.approx(family.exponent, abs=0.01)


def test_every_pattern_has_a_family_that_meets_the_core_bound():
    best = {p: max(f.exponent for f in FAMILIES.values() if f.pattern == p) for p in PATTERNS}
    assert best == {name: len(core_of(H).vertices) for name, H in PATTERNS.items()}


@pytest.mark.parametrize("name", ["star-claw", "star-and-isolated", "double-star", "book"])
def test_the_sparse_families_are_sparse(name):
    graph = FAMILIES[name].member(50).graph
    assert graph.m < 2 * graph.n


@each_family
def test_no_two_vertices_share_a_place(family):
    for size in family.sizes:
        drawn = family.member(size)
        assert len(np.unique(drawn.positions.round(4), axis=0)) == drawn.graph.n


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: lower_bounds.star(0), "from 1 up"),
        (lambda: lower_bounds.book(2.5), "whole number"),
        (lambda: lower_bounds.doubled_plane(4), "prime"),
        (lambda: lower_bounds.hyperbola_graph(2), "from 3 up"),
        (lambda: lower_bounds.blown_up("claw", 2), "without an induced P3"),
    ],
)
def test_bad_sizes(build, message):
    with pytest.raises(InvalidInput, match=message):
        build()
