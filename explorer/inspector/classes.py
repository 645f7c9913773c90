"""The classes of the profile: each answer is checked, and its certificate drawn."""

from collections.abc import Callable, Hashable, Sequence
from itertools import combinations, pairwise
from typing import Any

import numpy as np

from algorithms import Cotree, Graph, Result, find, recognize, verify
from algorithms.certificates import (
    CliquePartition,
    Dismantling,
    EliminationOrder,
    ForbiddenSubgraph,
    ForcingChain,
    LocalProofs,
    Orientation,
    StuckSubgraph,
)
from algorithms.events import ProgressCallback
from algorithms.verify import cographs
from algorithms.verify.graph_classes import recognition
from explorer import limits
from explorer.inspector.snippets import literal
from explorer.inspector.stories import Exhibit, induced_marks
from explorer.lessons.marks import Group, Role
from explorer.lessons.panels import Node, Row, Table, Tree
from explorer.lessons.scenes import is_drawable
from explorer.lessons.text import counted, name, name_set, names
from explorer.looks import LookName

__all__ = ["CLASSES", "class_code", "show_class"]

# Roughly from the quickest to decide to the slowest.
CLASSES = {
    "cluster": "No induced [[P3]]: the graph is a disjoint union of [[clique|cliques]].",
    "complete multipartite": "No induced co-P3: just the pairs from different parts are adjacent.",
    "cograph": "No induced [[P4]]: unions and joins build the graph from single vertices.",
    "diamond-free": "No induced [[diamond]]: each edge lies in one [[maximal clique]].",
    "gem-free": "No vertex has an induced [[P4]] among its neighbors.",
    "wheel-free": "No vertex has a cycle among its neighbors.",
    "locally chordal": "The neighbors of each vertex induce a [[chordal]] graph.",
    "strongly chordal": "Every induced subgraph has a simple vertex: one whose neighbors' closed "
    "neighborhoods are nested.",
    "comparability": "The edges can be directed so that $u \\to v \\to w$ implies $u \\to w$.",
    "cop-win": "Removing dominated vertices, those with $N[v] \\subseteq N[w]$, leaves one vertex.",
}
# The classes that one pattern rules out: the pattern, the method that certifies, and its checker.
_WITHOUT: dict[str, tuple[str, str, Callable[..., verify.Verdict]]] = {
    "cluster": ("P3", "linear", cographs.union_of_cliques),
    "complete multipartite": ("co-P3", "linear", cographs.complete_multipartite),
    "cograph": ("P4", "cograph", cographs.cotree),
}
_LOOKS: tuple[LookName, ...] = ("blue", "orange", "green", "purple", "gold", "gray")
_PARTS = 8, 12, 20, 100
_PART = """\
# An induced subgraph outside the class puts the whole graph outside it.
G = as_graph(G)
part = G.induced(G.numbered({}))
"""
_Shown = tuple[str, dict[str, Any]]  # A caption and the marks of its frame.


def show_class(
    exhibit: Exhibit, graph_class: str, budget: float | None, progress: ProgressCallback | None
) -> tuple[bool, str]:
    """Add the frame that proves whether the graph is in a class; return that, and the code."""
    graph = exhibit.graph
    if graph_class in _WITHOUT:
        pattern, method, check = _WITHOUT[graph_class]
        answer = find(graph, pattern, method, budget=budget, progress=progress)
        if member := not answer.found:
            verdict = check(graph, answer.certificate)
            why, marks = _structure(graph, graph_class, answer.certificate)
        else:
            copy = graph.numbered(answer.witness)
            verdict = verify.induced_copy(graph, pattern, answer.witness)
            why = f"{names(copy)} induce a {pattern}."
            marks = induced_marks(graph, copy, f"the {pattern}")
        code = class_code(graph_class)
    else:
        answer, code = _recognized(graph, graph_class, budget, progress)
        member, verdict = answer.found, recognition(graph, graph_class, answer)
        why, marks = _certificate(graph, graph_class, answer)
    caption = f"The graph **{'is' if member else 'is not'}** in this class. {why}"
    exhibit.show(caption, verdict=verdict, **marks)
    return member, code


def class_code(graph_class: str, graph: str = "G") -> str:
    if graph_class in _WITHOUT:
        pattern, method, _ = _WITHOUT[graph_class]
        call = f'find(G, "{pattern}", "{method}")'
        return f"answer = {call}\nprint(answer.witness or answer.certificate)\nresult = not answer"
    call = f'recognize({graph}, "{graph_class.replace(" ", "-")}")'
    return f"answer = {call}\nprint(answer.certificate)\nresult = answer.found"


def _recognized(
    graph: Graph, graph_class: str, budget: float | None, progress: ProgressCallback | None
) -> tuple[Result, str]:
    """Try small parts of a large graph first: a no there comes at once, and can be drawn.

    It holds for the whole graph, as every class but cop-win is closed under induced subgraphs.
    """
    if graph_class != "cop-win" and not is_drawable(graph):
        hub = int(graph.degrees.argmax())
        around = graph.neighbors(hub)
        around = around[np.argsort(-graph.degrees[around], kind="stable")].tolist()
        for size in _PARTS:
            part = [hub, *around[: size - 1]]
            if not (answer := recognize(graph.induced(part), graph_class, budget=budget)):
                return answer, _PART.format(literal(graph, part)) + class_code(graph_class, "part")
    return recognize(graph, graph_class, budget=budget, progress=progress), class_code(graph_class)


def _structure(graph: Graph, graph_class: str, certificate: Any) -> _Shown:
    if isinstance(certificate, Cotree):
        why = f"Its cotree builds it in {counted(len(certificate.operations), 'operation')}."
        return why, _cotree(graph, certificate)
    kind = "clique" if graph_class == "cluster" else "independent set"
    return f"The vertices fall into {counted(len(certificate), kind)}.", _parts(graph, certificate)


def _certificate(graph: Graph, graph_class: str, answer: Result) -> _Shown:
    match answer.certificate:
        case ForbiddenSubgraph(hub, rim):
            around, center = graph.numbered(rim), graph.numbers[hub]
            cyclic = graph_class in ("wheel-free", "locally chordal")
            shape, whole = ("cycle", "wheel") if cyclic else ("path", graph_class[: -len("-free")])
            marks = induced_marks(graph, around[: limits.PART_VERTICES], f"the {shape}")
            marks["vertices"] = {Role(f"the {shape}", "red"): around, Role("hub", "gold"): [center]}
            marks["pairs"][Role("its edges", "red")] = [*pairwise([*around, *around[:cyclic]])]
            marks["pairs"][Role("spokes", "gold")] = [(center, v) for v in around]
            marks["center"] = [center, *around]
            why = f"{names(around)} induce a {shape} among the neighbors of {name(center)}"
            return f"{why}. Together they form a {whole}.", marks
        case CliquePartition(cliques):
            why = f"Each edge lies in just one of the {counted(len(cliques), 'maximal clique')}."
            return why, _parts(graph, cliques)
        case LocalProofs(proofs):
            return _local_proofs(graph, graph_class, proofs)
        case Dismantling(steps, core) if answer.found:
            arcs = _numbered(graph, steps)
            why = "In the order of the badges, each vertex is dominated by the one it points to."
            marks = _in_order(graph, [*(v for v, _ in steps), *core])
            return why, marks | {"arcs": {Role("is dominated by", "blue"): arcs}}
        case Dismantling(steps, core):
            removals = counted(len(steps), "removal")
            why = f"After {removals}, {len(core):,} vertices are left, and none is dominated."
            return why, _stuck(graph, core)
        case EliminationOrder(order):
            why = (
                "In the order of the badges, each vertex is simple once the earlier ones are gone."
            )
            return why, _in_order(graph, order)
        case StuckSubgraph(vertices):
            why = f"These {len(vertices):,} vertices induce a subgraph with no simple vertex."
            return why, _stuck(graph, vertices)
        case Orientation(arcs):
            marks = {"arcs": {Role("orientation", "blue"): _numbered(graph, arcs)}}
            return "The arrows are a transitive orientation.", marks
    assert isinstance(answer.certificate, ForcingChain)
    return _chain(_numbered(graph, answer.certificate.arcs))


def _chain(arcs: Sequence[tuple[int, ...]]) -> _Shown:
    (u, v), shown = arcs[0], arcs[: limits.TABLE_ROWS]
    rows = [Row([i, f"{name(a)} → {name(b)}"], [a, b]) for i, (a, b) in enumerate(shown)]
    why = (
        f"Directing {name(u)} → {name(v)} forces {name(v)} → {name(u)}. Two edges at a vertex must "
        "both enter or both leave it if their other ends are not adjacent."
    )
    return why, {
        "center": list(dict.fromkeys(v for arc in arcs for v in arc)),
        "arcs": {Role("forced", "blue"): arcs[1:-1], Role("both ways", "red"): [(u, v), (v, u)]},
        "panels": [Table(_titled("The chain", len(arcs)), ["step", "arc"], rows)],
        "dim": True,
    }


def _local_proofs(graph: Graph, graph_class: str, proofs: Any) -> _Shown:
    hub = int(graph.degrees.argmax())
    proof = proofs[graph.labels[hub]]
    roles = {Role("its neighbors", "blue"): graph.neighbors(hub), Role("vertex", "gold"): [hub]}
    why = f"Every vertex has a proof for its neighbors. That of {name(hub)} is "
    if isinstance(proof, Cotree):
        why, marks = f"{why}a cotree.", _cotree(graph, proof)
    else:
        later = "one later neighbor at most" if graph_class == "wheel-free" else "a clique after it"
        why, marks = f"{why}an order in which each has {later}.", _in_order(graph, proof)
    return why, marks | {"center": [hub], "vertices": roles, "dim": True}


def _cotree(graph: Graph, tree: Cotree) -> dict[str, Any]:
    leaves = graph.numbered(tree.leaves)
    words = [*map(name, leaves), *(kind for kind, _ in tree.operations)]
    operations = list(enumerate(tree.operations, len(leaves)))
    if len(leaves) <= limits.PART_VERTICES // 2:
        parent = {child: node for node, (_, children) in operations for child in children}
        nodes = [Node(word, parent.get(i), leaves[i : i + 1]) for i, word in enumerate(words)]
        return {"panels": [Tree("The cotree", nodes)] if nodes else []}
    rows = []
    for node, (kind, children) in operations[: -limits.TABLE_ROWS - 1 : -1]:
        parts = [words[c] if c < len(leaves) else f"node {c:,}" for c in children[:4]]
        rows.append(Row([f"{node:,}", kind, ", ".join(parts + ["…"] * (len(children) > 4))]))
    title = _titled("The cotree, root first", len(operations))
    return {"panels": [Table(title, ["node", "is the", "of"], rows)]}


def _parts(graph: Graph, parts: Sequence[Sequence[Hashable]]) -> dict[str, Any]:
    largest = [graph.numbered(part) for part in sorted(parts, key=len, reverse=True)]
    shown = largest[: limits.TABLE_ROWS]
    rows = [Row([len(part), name_set(part, 5)], part[: limits.PART_VERTICES]) for part in shown]
    marks: dict[str, Any] = {
        "about": [v for part in shown for v in part[:5]][: limits.PART_VERTICES * 2 // 3],
        "panels": [Table(_titled("Largest first", len(parts)), ["size", "vertices"], rows)],
    }
    if any(graph.has_edge(*pair) for part in shown[:1] for pair in combinations(part[:2], 2)):
        patches = [part for part in largest[: limits.DRAWN_VERTICES] if len(part) > 1]
        marks["groups"] = [Group(p, look=_LOOKS[i % len(_LOOKS)]) for i, p in enumerate(patches)]
    else:  # A patch over an independent set would cover other parts.
        marks["badges"] = {v: i for i, part in enumerate(largest, 1) for v in part}
    return marks


def _in_order(graph: Graph, order: Sequence[Hashable]) -> dict[str, Any]:
    numbered = graph.numbered(order)
    return {
        "about": numbered[-limits.PART_VERTICES // 2 :],
        "badges": {v: i for i, v in enumerate(numbered, 1)},
    }


def _stuck(graph: Graph, vertices: Sequence[Hashable]) -> dict[str, Any]:
    numbered = graph.numbered(vertices)
    return {"center": numbered, "vertices": {Role("stuck", "red"): numbered}, "dim": True}


def _numbered(graph: Graph, arcs: Sequence[Sequence[Hashable]]) -> list[tuple[int, ...]]:
    return list(map(graph.numbered, arcs))


def _titled(title: str, rows: int) -> str:
    return title if rows <= limits.TABLE_ROWS else f"{title}: {limits.TABLE_ROWS} of {rows:,}"
