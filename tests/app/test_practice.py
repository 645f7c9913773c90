"""Exercises: the same for good, well drawn, and graded with the right reason."""

import hashlib
import json
import random
import re
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from algorithms import InvalidInput, minimal_separators, potential_maximal_cliques, verify
from algorithms.patterns import FOUR_VERTEX
from algorithms.verify.separators import minimal_separator, potential_maximal_clique
from explorer.layout.clearance import offsets_from_edges
from explorer.practice import KINDS, LEVELS, Assignment, exercise_for, sheet
from explorer.workspace import from_query
from tests.support import brute_copies

SORTS = [(kind, "C4") for kind in KINDS if kind != "pattern"]
SORTS += [("pattern", pattern) for pattern in FOUR_VERTEX]


def exercises(kind, pattern="C4", seeds=range(3)):
    return [exercise_for(Assignment(kind, lv, seed, pattern)) for lv in LEVELS for seed in seeds]


def edges_of(exercise):
    return " ".join("".join(exercise.graph.named(e)) for e in exercise.graph.edges().tolist())


def marked(exercise, picture, *labels):
    """The pairs in some roles, as sets of names."""
    roles = (pairs for role, pairs in picture.pairs.items() if role.label in labels)
    return {frozenset(exercise.graph.named(pair)) for pairs in roles for pair in pairs}


def named(reason):
    return set(map(frozenset, re.findall(r"(\w)–(\w)", reason)))


def some_sets(n, count=60):
    dice = random.Random(n)
    return [dice.sample(range(n), dice.randint(1, 5)) for _ in range(count)]


# Links are handed out in print. If one of these two fails, undo the change, not the test.
def test_pinned_exercises():
    assert (
        edges_of(exercise_for(Assignment("claw", "medium", 7)))
        == "ab ad ai bc bf cf cg dh di ei ej fg fj fk gj gk hi jk"
    )
    assert (
        edges_of(exercise_for(Assignment("diamonds", "easy", 7)))
        == "ab ad ae bd be ce ch de df dg ef eg eh fg"
    )
    separator = exercise_for(Assignment("separator", "hard", 7))
    assert (
        edges_of(separator)
        == "ab af ag bh bl cd ch ci de dn eh ei fg fj fk gk gl hi hl il jk lm mn"
    )
    assert separator.graph.named(separator.required) == ("e", "l")


def test_every_kind_and_level_is_pinned():
    every = [exercise for sort in SORTS for exercise in exercises(*sort)]
    facts = [(edges_of(each), getattr(each, "required", ())) for each in every]
    assert hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:16] == "9ce5f68a104b3c13"
    assert Assignment.from_options({}) == Assignment("claw", "medium", 1, "C4")


@pytest.mark.parametrize(("kind", "pattern"), SORTS)
def test_exercises_are_well_drawn_and_solvable(kind, pattern):
    for exercise in exercises(kind, pattern):
        assert nx.is_connected(exercise.graph.to_networkx())
        points = exercise.drawn.positions @ [1, 1j]
        assert abs(offsets_from_edges(points, exercise.graph.edges())).min() > 30
        assert min(abs(p - q) for p, q in combinations(points, 2)) > 60
        (frame,) = sheet(exercise, (), "solution")["frames"]
        assert frame["verdict"]["ok"]
        assert not sheet(exercise, (), "checked")["frames"][0]["verdict"]["ok"]
        assert from_query(exercise.lesson).lesson.id == exercise.lesson["lesson"]
        for hints in range(1, len(exercise.hints) + 1):
            caption = sheet(exercise, (), hints=hints)["frames"][0]["caption"]
            assert caption.endswith(exercise.hints[hints - 1])


@pytest.mark.parametrize(("kind", "pattern"), SORTS)
def test_nothing_is_given_away_before_the_check(kind, pattern):
    for exercise in exercises(kind, pattern, [0]):
        blank = sheet(exercise, ())
        (frame,) = blank["frames"]
        assert [v for _, vs in frame["vertices"] for v in vs] == [
            *getattr(exercise, "required", ())
        ]
        assert not (frame["pairs"] or frame["groups"] or "@{" in frame["caption"])
        (frame,) = sheet(exercise, exercise.solution)["frames"]
        assert frame["verdict"] is None
        assert frame["caption"].startswith("You have")


@pytest.mark.parametrize("pattern", FOUR_VERTEX)
def test_every_copy_passes_and_other_sets_are_shown_their_fault(pattern):
    for exercise in exercises("pattern", pattern, [0]):
        graph, copies = exercise.graph, brute_copies(exercise.graph)[pattern]
        assert 1 <= len(copies) <= 2
        for chosen in [*copies, *list(combinations(range(graph.n), 4))[:: graph.n]]:
            picture = exercise.checked(chosen[::-1])
            assert picture.verdict.ok == (chosen in copies)
            faults = marked(exercise, picture, "edge too many", "missing edge")
            assert faults == named(picture.verdict.reason)
        assert exercise.checked([0]).verdict.reason == f"{pattern} has 4 vertices, not 1."


def test_only_the_simplicial_set_passes_and_the_vertex_at_fault_is_marked():
    for exercise in exercises("simplicial"):
        G = exercise.graph.to_networkx()
        right = {i for i, v in enumerate(G) if nx.clustering(G, v) == 1}
        assert exercise.checked(sorted(right)).verdict
        for v in range(len(G)):
            picture = exercise.checked(sorted(right ^ {v}))
            assert not picture.verdict
            assert picture.verdict.reason.startswith(f"{exercise.graph.labels[v]} is ")
            assert [vs for role, vs in picture.vertices.items() if role.look == "red"] == [[v]]
            assert marked(exercise, picture, "missing edge") == named(picture.verdict.reason)


@pytest.mark.parametrize(
    ("kind", "check", "faults"),
    [
        ("separator", minimal_separator, {"must contain", "separates nothing", "has no neighbor"}),
        ("pmc", potential_maximal_clique, {"must contain", "is full", "not adjacent"}),
    ],
)
def test_any_right_set_passes_and_the_drawing_follows_the_reason(kind, check, faults):
    met, passed = set(), 0
    for exercise in exercises(kind):
        graph = exercise.graph
        listing = minimal_separators if kind == "separator" else potential_maximal_cliques
        for i, K in enumerate([*some_sets(graph.n), *map(graph.numbered, listing(graph))]):
            K = list({*K, *exercise.required}) if i else K
            picture = exercise.checked(K)
            reason = picture.verdict.reason
            right = check(graph, graph.named(K)).ok and set(exercise.required) <= set(K)
            assert picture.verdict.ok == right
            passed += right
            met |= {fault for fault in faults if not right and fault in reason}
            patches = {verify.verdict.listed(graph.named(g.vertices)): g for g in picture.groups}
            if found := re.search(r"(\w) has no neighbor in the component (.*)\.", reason):
                (idle,) = (vs for role, vs in picture.vertices.items() if role.look == "red")
                assert (graph.named(idle), patches[found[2]].look) == ((found[1],), "orange")
            if found := re.search(r"the component (.*) is full", reason):
                assert patches[found[1]].label == "full"
            if found := re.search(r"(\w) and (\w) are not adjacent", reason):
                assert marked(exercise, picture, "uncovered pair") == {frozenset(found.groups())}
    assert met == faults
    assert passed > 10


def toggling(exercise, pairs):
    has_edge = exercise.graph.has_edge
    return [("remove-edge" if has_edge(u, v) else "add-edge", u, v) for u, v in pairs]


def test_every_best_set_of_edits_passes_and_no_other():
    exercise = exercise_for(Assignment("diamonds", "easy", 7))
    graph, passed = exercise.graph, 0
    for size in (1, 2):
        for pairs in combinations(combinations(range(graph.n), 2), size):
            picture = exercise.checked(toggling(exercise, pairs))
            left = brute_copies.__wrapped__(picture.draft.finished().graph)["diamond"]
            assert picture.verdict.ok == (not left)
            assert left or size == 2
            passed += not left
            if left:
                (shown,) = picture.vertices.values()
                assert tuple(shown) in left
                assert picture.verdict.reason.startswith(verify.verdict.listed(graph.named(shown)))
    assert passed > 1


def test_edits_count_by_their_effect_and_vertices_must_stay():
    for exercise in exercises("diamonds", seeds=[0]):
        best, n = list(exercise.solution), exercise.graph.n
        assert exercise.checked([*best, ("add-vertex", 0, 0), ("remove-vertex", n)]).verdict
        undone = ("add-edge" if best[0][0] == "remove-edge" else "remove-edge", *best[0][1:])
        assert exercise.checked([best[0], undone, *best]).verdict
        bare = exercise.checked(toggling(exercise, exercise.graph.edges().tolist())).verdict
        assert not bare
        assert bare.reason.endswith(f"{exercise.graph.m} edits where {len(best)} will do.")
        for edit, words in [
            (("remove-vertex", 0), "removed the vertex a"),
            (("add-vertex", 5, 5), f"added the vertex {chr(ord('a') + n)}"),
        ]:
            verdict = sheet(exercise, [*best, edit], "checked")["frames"][0]["verdict"]
            reason = f"You {words}, but only edges may be added or removed."
            assert (verdict["ok"], verdict["reason"]) == (False, reason)


def test_exercises_neither_use_nor_disturb_global_chance():
    before = random.getstate(), np.random.get_state()[1].tolist()
    fresh = exercise_for.__wrapped__(Assignment("pmc", "hard", 2))
    assert (random.getstate(), np.random.get_state()[1].tolist()) == before
    assert fresh.hints == exercise_for(Assignment("pmc", "hard", 2)).hints


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("kind", "sudoku", "unknown exercise 'sudoku'"),
        ("kind", ["claw"], "unknown exercise"),
        ("level", 2, "unknown difficulty"),
        ("pattern", "P3", "unknown pattern"),
        ("seed", -1, "whole number from 0"),
        ("seed", True, "whole number from 0"),
        ("seed", "seven", "whole number from 0"),
    ],
)
def test_a_damaged_link_is_named(name, value, cause):
    with pytest.raises(InvalidInput, match=cause):
        Assignment.from_options({f"practice-{name}": value})
