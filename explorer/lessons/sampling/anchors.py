"""The opening of the five-vertex lesson: a pattern as its anchor sees it."""

from dataclasses import replace
from math import comb
from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.graph import Array
from algorithms.patterns import Pattern
from algorithms.sampling.congruences import DENSE
from algorithms.sampling.five_vertex import Anchoring, anchoring_of
from explorer.edits import Draft
from explorer.lessons.marks import Role
from explorer.lessons.panels import Panel, Sketch, Sketches
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.sampling import pictures
from explorer.lessons.sampling.wording import described, symbols_of, vanishing
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name
from explorer.lessons.vocabulary import namely

__all__ = ["IDEA", "anchor_marks", "introduce"]

IDEA = "Fix a vertex"
_ANCHOR, _NEAR, _FAR = Role("the anchor", "gold"), Role("near", "orange"), Role("far", "blue")
_IN_GROUPS = {2: "in pairs", 4: "in fours"}
_CLOSED_PATH = {"chair": "4-pan", "4-pan": "K2,3"}  # What the five induce if wz is an edge.


def anchor_marks(graph: Graph, anchor: int, near: Array, far: Array) -> dict[str, Any]:
    """Return the arguments of `Story.frame` that draw an anchor with its near and far vertices."""
    seen = pictures.in_view(graph)
    spokes = [(anchor, w) for w in np.intersect1d(near, seen).tolist()]
    return {
        "vertices": {_NEAR: near, _FAR: far, _ANCHOR: [anchor]},
        "pairs": {Role("anchor to near", "orange"): spokes},
        "about": [anchor, *seen.tolist()],
    }


def introduce(story: Story, pattern: Pattern) -> Graph:
    """Add the opening steps. Return the graph on the stage: the complement, if it is searched."""
    graph = drawn = story.graph
    anchoring = anchoring_of(pattern)
    marks: dict[str, Any] = {"about": pictures.in_view(graph).tolist()}
    saving = f": {graph.n:,} turns, instead of {comb(graph.n, 5):,} sets of five" * (graph.n > 6)
    story.frame(
        IDEA,
        None,
        f"Is there an [[induced]] {pattern.name}, {described(pattern.name)}? Sampling can find "
        f"four vertices, so we try each vertex in turn as the fifth{saving}.",
        panels=[
            Sketches(f"The pattern: {pattern.name}", [pattern_sketch(pattern.name, caption="")])
        ],
        **marks,
    )
    if anchoring.in_complement:
        note = "From now on, “adjacent” means that the drawing does **not** join two vertices."
        if is_drawable(graph) and is_drawable(complement := graph.complement()):
            drawn = complement
            note = (
                "This is the complement: edges and non-edges have swapped, which makes "
                f"{counted(drawn.m, 'edge')} instead of {graph.m:,}."
            )
            story.redraw(Draft(drawn, story.positions))
        both = [pattern_sketch(pattern.name), pattern_sketch(anchoring.base)]
        story.frame(
            IDEA,
            None,
            f"A {pattern.name} in the graph is a {anchoring.base} in its [[complement]], so we "
            f"search there. {note}",
            panels=[Sketches("Two sides of one pattern", both)],
            **marks,
        )
    far = ""
    if graph.n:
        others = np.arange(1, graph.n)
        is_near = np.isin(others, graph.neighbors(0)) != anchoring.in_complement
        marks = anchor_marks(graph, 0, others[is_near], others[~is_near])
        far = f", applied to the vertices far from {name(0)} {namely(others[~is_near])}"
    (role, sketch), *counting = _lone_vertex(anchoring, far) if anchoring.rest else _path(anchoring)
    story.frame(
        IDEA,
        "anchor",
        f"Fix an **anchor** $v${f', say {name(0)}' if graph.n else ''}. Call the vertices adjacent "
        f"to it **near** and the others **far**. {role}",
        panels=[sketch],
        **marks,
    )
    for caption, panel in counting:
        story.frame(IDEA, "count", caption, panels=[panel], **marks)
    return drawn


def _lone_vertex(anchoring: Anchoring, far: str) -> list[tuple[str, Panel]]:
    """`far` is a clause that names the far vertices of the anchor on view."""
    congruence = DENSE[str(anchoring.rest)]
    H, looks = congruence.pattern, dict.fromkeys(range(4), _FAR.look) | {4: _ANCHOR.look}
    sketch = replace(pattern_sketch(anchoring.base), looks=looks, labels=["", "", "", "", "v"])
    return [
        (
            f"If $v$ is the lone vertex of a {anchoring.base}, the rest is a {H} among the far "
            "ones.",
            Sketches("The pattern around its anchor", [sketch]),
        ),
        (
            "The far vertices induce a graph of their own. One matrix product on it gives a "
            f"number $Q$ that counts each {H} once, and any other four "
            f"{vanishing(congruence.modulus)}.",
            pictures.counted_patterns(congruence.coefficients),
        ),
        (
            f"It is the same formula as in the lesson on random sampling{far}. "
            + symbols_of(congruence),
            pictures.formula(congruence),
        ),
    ]


def _path(anchoring: Anchoring) -> list[tuple[str, Panel]]:
    base, q = anchoring.base, anchoring.modulus
    near = "only $x$ is" if base == "chair" else "$x$ and $z$ are"
    both = [
        _path_sketch(base, closed=False, caption=f"{base} × 1"),
        _path_sketch(base, closed=True, caption=f"{_CLOSED_PATH[base]} × {q}"),
    ]
    return [
        (
            f"If $v$ lies in a {base} as in the sketch, the rest is a path $w, x, y, z$ on which "
            f"{near} near.",
            Sketches("The pattern around its anchor", [replace(both[0], pairs=(), caption=base)]),
        ),
        (
            "For an edge $xy$, matrix products count the choices of $w$ and of $z$. Multiplied and "
            "summed over all edges, they give a number $Q$. It also counts paths in which $wz$ is "
            f"an edge, but those come {_IN_GROUPS[q]} and **vanish modulo {q}**.",
            Sketches("How often $Q$ counts each pattern", both),
        ),
    ]


def _path_sketch(base: str, closed: bool, caption: str) -> Sketch:
    z_is_near = base == "4-pan"
    z = (0, 1.4) if z_is_near else (2.8, 1.4)
    # The 4-pan's w sits inside its square, so that the pair wz crosses no edge.
    w = (0.7, 0.7) if z_is_near else (2.8, 0)
    return Sketch(
        positions=[(0, 0), w, (1.4, 0), (1.4, 1.4), z],
        edges=[(0, 2), (1, 2), (2, 3), (3, 4), *[(0, 4)] * z_is_near, *[(1, 4)] * closed],
        labels=list("vwxyz"),
        looks={0: "gold", 1: "blue", 2: "orange", 3: "blue", 4: "orange" if z_is_near else "blue"},
        pairs=[(1, 4, "purple")],
        caption=caption,
    )
