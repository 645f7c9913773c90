"""What the h-graph lessons share: the citation, the terms, a few roles and two displays."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations, islice

from algorithms.events import Event
from algorithms.hgraph.events import DegreeChanged, EdgeFiled, Place
from algorithms.hgraph.triples import Triples
from algorithms.verify import Verdict
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.text import counted, name
from explorer.looks import LookName

__all__ = [
    "IN_HAND",
    "NEIGHBORS",
    "TERMS",
    "all_of",
    "cited",
    "degree_badges",
    "diamond_pairs",
    "inside_edges",
    "lists_table",
    "place_name",
    "shaded",
    "spaced",
]

IN_HAND = Role("current vertex", "gold")
NEIGHBORS = Role("its neighbors", "blue")

TERMS = {
    "arboricity": r"The least number $\alpha$ of forests that together hold all the edges.",
    "degeneracy": "Keep removing a vertex of least degree. The degeneracy is the largest degree "
    "that a vertex has when it is removed.",
    "high list": "$H(v)$ holds the neighbors of $v$ whose degree is at least $d(v)$.",
    "bucket": "Bucket $i$ of $v$ holds the neighbors of degree $i$, for one $i$ below $d(v)$.",
    "dominated": "$v$ is dominated by a neighbor $w$ if $w$ is adjacent to all its other "
    r"neighbors: $N[v] \subseteq N[w]$, where $N[v]$ is $v$ with its neighbors.",
    "simple": "A vertex is simple if it is simplicial and, of any two of its neighbors, one "
    "dominates the other.",
    "cop-win": "A graph on which one cop, moving in turn with a robber, can always catch him.",
    "strongly chordal": "A graph in which every induced subgraph has a simple vertex.",
}


def cited(place: str) -> str:
    return (
        "Lin, Soulignac and Szwarcfiter, “Arboricity, h-index, and dynamic algorithms”, "
        f"Theoretical Computer Science (2012), {place}"
    )


def spaced(vertices: Iterable[int], most: int = 6) -> str:
    """Write vertices in the order given, as briefly as a table's cell needs."""
    first = list(islice(vertices, most + 1))
    return ", ".join([*map(name, first[:most]), *["…"] * (len(first) > most)]) or "–"


def place_name(owner: int, place: Place) -> str:
    return f"$H({name(owner)})$" if place is None else f"bucket {place} of {name(owner)}"


def _entry_signs(events: Iterable[Event]) -> dict[tuple[int, int], str]:
    """Return a sign for each entry (owner, member) that moved up or down, or is new."""
    signs = {}
    for event in events:
        if isinstance(event, DegreeChanged):
            for move in event.moves:
                up = move.target is None or (move.source is not None and move.source < move.target)
                signs[move.owner, move.member] = "↑" if up else "↓"
        elif isinstance(event, EdgeFiled) and event.present:
            signs[event.u, event.v] = signs[event.v, event.u] = "⁺"
    return signs


def lists_table(
    structure: Triples, owners: Mapping[int, LookName | None], events: Iterable[Event] = ()
) -> Table:
    """Show the lists of some vertices as they stand, with signs for what the events did."""
    signs = _entry_signs(events)

    def members(v: int, others: Iterable[int]) -> str:
        signed_first = sorted(others, key=lambda w: ((v, w) not in signs, w))
        words = [name(w) + signs.get((v, w), "") for w in sorted(signed_first[:4])]
        return ", ".join(words + ["…"] * (len(signed_first) > 4)) or "–"

    rows = []
    for v, look in islice(owners.items(), limits.TABLE_ROWS):
        buckets = [f"{d}: {members(v, bucket)}" for d, bucket in structure.buckets(v).items()]
        low = " | ".join(buckets if len(buckets) < 5 else [*buckets[:2], "…", buckets[-1]]) or "–"
        rows.append(
            Row([name(v), structure.degree(v), low, members(v, structure.high(v))], [v], look)
        )
    title = "Neighbor lists" + " (↑↓ moved, ⁺ new)" * bool(signs)
    return Table(title, ["$v$", "degree", "buckets by degree", "high list"], rows)


def degree_badges(structure: Triples, wanted: Iterable[int]) -> dict[int, int]:
    """Return all degrees, or only those wanted where more would crowd the drawing."""
    shown = structure if len(structure) <= limits.PART_VERTICES else wanted
    return {v: structure.degree(v) for v in shown if v in structure}


def diamond_pairs(diamond: Sequence[int]) -> dict[Role, list[tuple[int, int]]]:
    """Mark a diamond whose second and fourth vertices are not adjacent."""
    gap = diamond[1], diamond[3]
    edges = [pair for pair in combinations(diamond, 2) if pair != gap]
    return {Role("diamond", "red"): edges, Role("its missing edge", "purple"): [gap]}


def inside_edges(v: int, edges: int) -> str:
    """Say what scanning the high lists of the neighbors of v has found."""
    return (
        f"Scanning their [[high list|high lists]] finds {counted(edges, 'edge')} among them, which "
        f"gives the subgraph $G[N({name(v)})]$"
    )


def shaded(counts: Mapping[int, int]) -> dict[int, float]:
    top = max(counts.values(), default=0) or 1
    return {v: round(count / top, 3) for v, count in counts.items()}


def all_of(*verdicts: Verdict) -> Verdict:
    """Return the first objection, or else all the reasons."""
    objections = [verdict for verdict in verdicts if not verdict]
    return objections[0] if objections else Verdict(True, " ".join(v.reason for v in verdicts))
