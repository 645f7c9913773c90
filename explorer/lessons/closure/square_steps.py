"""The steps of the square algorithm that listing and detection share."""

from algorithms.closure.basics import HighDegree
from algorithms.closure.measure import Closure
from algorithms.closure.squares import HighPair, LowEdge, square_threshold
from explorer.lessons.closure.common import COMMON, NO_EDGE, degree_step, spokes
from explorer.lessons.marks import Role
from explorer.lessons.story import Story
from explorer.lessons.text import name, name_set, names, pair

__all__ = ["HIGH_PAIRS", "LOW_EDGES", "PSEUDOCODE", "SPLIT", "choice", "show_if_barren", "split"]

SPLIT, LOW_EDGES, HIGH_PAIRS = "Split by degree", "Low edges", "High pairs"
PSEUDOCODE = {
    "split": r"high: degree at least $c^{1/2} m^{1/4}$",
    "low": "for each edge with two low ends:",
    "beside": "  pair up the neighbors of its ends",
    "high": "for each non-adjacent high pair:",
    "common": "  pair up its common neighbors",
    "check": "test whether a pair closes a square",
}


def split(story: Story, event: HighDegree, found: Closure) -> None:
    """Show the threshold and the high vertices."""
    why = (
        f"With $m = {story.graph.m}$ edges, the bounds for the two searches balance at degree "
        "$c^{1/2} m^{1/4} \\approx "
        f"{square_threshold(story.graph, found.c):.2f}$."
    )
    degree_step(story, SPLIT, "split", event, why)


def _is_barren(event: LowEdge | HighPair) -> bool:
    """Tell whether a low edge or a high pair leaves nothing to test."""
    if isinstance(event, HighPair):
        return len(event.common) < 2
    return not (event.beside_u and event.beside_v)


def show_if_barren(story: Story, event: LowEdge | HighPair) -> None:
    """Show the first few choices that lead to no test, which would otherwise go unseen."""
    if _is_barren(event) and story.shows(f"barren {type(event).__name__}", 2):
        choice(story, event)


def choice(story: Story, event: LowEdge | HighPair) -> None:
    """Show a low edge or a high pair, with the candidates for the other two corners."""
    if isinstance(event, HighPair):
        _high_pair(story, event)
    else:
        _low_edge(story, event)


def _low_edge(story: Story, event: LowEdge) -> None:
    u, v = name(event.u), name(event.v)
    at_u, at_v = Role(f"adjacent to {u} only", "blue"), Role(f"adjacent to {v} only", "green")
    outlook = (
        f"A square on this edge needs a second edge, from {name_set(event.beside_u, 4)}, adjacent "
        f"to {u} but not {v}, to {name_set(event.beside_v, 4)}, adjacent to {v} but not {u}."
    )
    if _is_barren(event):
        end, other = (v, u) if event.beside_u else (u, v)
        outlook = (
            f"A square on this edge needs a further neighbor of {end} that is not adjacent to "
            f"{other}, and there is none."
        )
    story.frame(
        LOW_EDGES,
        "beside",
        f"Both ends of {pair(event.u, event.v)} are low, so they have few neighbors. {outlook}",
        vertices={
            at_u: event.beside_u,
            at_v: event.beside_v,
            Role("the low edge", "gold"): [event.u, event.v],
        },
        pairs={
            at_u: spokes([event.u], event.beside_u),
            at_v: spokes([event.v], event.beside_v),
            Role("the low edge", "gold"): [(event.u, event.v)],
        },
        dim=True,
    )


def _high_pair(story: Story, event: HighPair) -> None:
    outlook = (
        "A square would need two common neighbors."
        if _is_barren(event)
        else "Any two of these that are not adjacent close a square."
    )
    ends = event.u, event.w
    story.frame(
        HIGH_PAIRS,
        "common",
        "A square without a low edge has two opposite high corners. The high vertices "
        f"{name(event.u)} and {name(event.w)} share {'only ' * _is_barren(event)}"
        f"{names(event.common, 5)}. {outlook}",
        vertices={COMMON: event.common, Role("the high pair", "orange"): ends},
        pairs={COMMON: spokes(ends, event.common), NO_EDGE: [ends]},
        dim=True,
    )
