"""The roles, tables and sentences that the lessons on separators and PMCs share."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations, islice
from typing import Any

from algorithms.triangulation.bitsets import Part, components, members
from algorithms.triangulation.pmc_test import SetTested
from algorithms.verify.separators import pmc_list
from explorer import limits
from explorer.lessons.marks import Choose, Role
from explorer.lessons.panels import Chart, Row, Series, Table
from explorer.lessons.triangulation.stage import Stage
from explorer.looks import LookName

__all__ = [
    "ACCEPTED",
    "COVERED",
    "SEPARATOR",
    "TERMS",
    "UNCOVERED",
    "component_table",
    "cover_table",
    "covering",
    "end_with_all_pmcs",
    "full_parts",
    "is_it_a_pmc",
    "judgement",
    "listing",
    "non_adjacent_pairs",
    "outcome_marks",
    "set_table",
    "size_chart",
]

SEPARATOR = Role("the separator $S$", "orange")
ACCEPTED = Role("the PMC $K$", "green")
COVERED = Role("covered pair", "green")
UNCOVERED = Role("uncovered pair", "red")
_FULL = Role("full component", "red")
TERMS = {
    "covered": "Two non-adjacent vertices of $K$ are covered if one component of $G - K$ "
    "has a neighbor of each.",
    "fill edge": "An edge that a triangulation adds to the graph.",
}


def full_parts(stage: Stage, S: int) -> list[Part]:
    return [(C, N) for C, N in components(stage.adjacency, stage.V & ~S) if N == S]


def non_adjacent_pairs(stage: Stage, K: int) -> list[tuple[int, int]]:
    """Return as many as a table holds."""
    pairs = (p for p in combinations(members(K), 2) if not stage.adjacency[p[0]] >> p[1] & 1)
    return list(islice(pairs, limits.TABLE_ROWS))


def covering(test: SetTested, u: int, v: int) -> int | None:
    """Return the place of the first component next to both vertices."""
    return next((i for i, (_, N) in enumerate(test.parts) if N >> u & N >> v & 1), None)


def component_table(
    stage: Stage, parts: Sequence[Part], removed: int, title: str, active: int | None = None
) -> Table:
    rows = [
        Row(
            [f"$C_{{{i + 1}}}$", stage.set(C, 3), stage.set(N, 3), "full" if removed == N else ""],
            stage.of(C | N),
        )
        for i, (C, N) in enumerate(parts[: limits.TABLE_ROWS])
    ]
    return Table(title, ["", "Vertices", "Neighborhood", ""], rows, active)


def cover_table(stage: Stage, test: SetTested, upto: int | None = None) -> Table:
    """List the non-adjacent pairs of a set, or those up to the one in place `upto`."""
    pairs = non_adjacent_pairs(stage, test.K)
    if test.uncovered and test.uncovered not in pairs:
        pairs[-1] = test.uncovered
    rows = []
    for u, v in pairs if upto is None else pairs[: upto + 1]:
        i, both = covering(test, u, v), stage.of(1 << u | 1 << v)
        if i is None:
            rows.append(Row([stage.pair(u, v), "no component"], both, "red"))
        else:
            C = test.parts[i][0]
            cell = f"$C_{{{i + 1}}}$ = {stage.set(C, 4)}"
            rows.append(Row([stage.pair(u, v), cell], both + stage.of(C), "green"))
    if upto is None and test.uncovered:
        upto = pairs.index(test.uncovered)
    return Table("Non-adjacent pairs of $K$", ["Pair", "Covered by"], rows, upto)


def judgement(stage: Stage, test: SetTested) -> str:
    """Say in one sentence whether the set is a PMC, and why."""
    if test.full:
        return (
            f"The component {stage.set(test.full[0], 4)} is [[full component|full]]: **not a PMC**."
        )
    if test.uncovered:
        return f"The pair {stage.pair(*test.uncovered)} is not [[covered]]: **not a PMC**."
    pairs = non_adjacent_pairs(stage, test.K)
    if not pairs:
        return "It is a clique, and no component is [[full component|full]]: **a PMC**."
    which = f"{stage.pair(*pairs[0])} is" if len(pairs) == 1 else "all non-adjacent pairs are"
    return f"No component is [[full component|full]], and {which} [[covered]]: **a PMC**."


def outcome_marks(stage: Stage, test: SetTested, sets: Mapping[Role, int]) -> dict[str, Any]:
    """Return the arguments of a frame that shows a set in its roles, with the test's outcome."""
    pairs = {}
    if test.full:
        sets = {**sets, _FULL: test.full[0]}
    elif test.uncovered:
        pairs = {UNCOVERED: [test.uncovered]}
    else:
        pairs = {COVERED: non_adjacent_pairs(stage, test.K)}
    return {"sets": sets, "pairs": pairs, "groups": stage.patches(test.parts)}


def is_it_a_pmc(stage: Stage, test: SetTested) -> Choose:
    options = ["Yes", "No, a component is full", "No, a pair is uncovered"]
    answer = 1 if test.full else 2 if test.uncovered else 0
    return Choose(f"Is {stage.set(test.K)} a PMC?", options, answer, stage.of(test.K))


def set_table(
    stage: Stage,
    title: str,
    sets: Sequence[int],
    active: int | None = None,
    looks: Mapping[int, LookName] | None = None,
) -> Table:
    """Number the sets from 1, and keep those around the active one if there are too many."""
    first = max(0, min((active or 0) - limits.TABLE_ROWS // 2, len(sets) - limits.TABLE_ROWS))
    rows = [
        Row([i + 1, stage.set(K, 8)], stage.of(K), (looks or {}).get(K))
        for i, K in enumerate(sets[first : first + limits.TABLE_ROWS], first)
    ]
    if len(rows) < len(sets):
        title += f" ({len(rows)} of {len(sets):,})"
    return Table(title, ["No.", "Set"], rows, None if active is None else active - first)


def listing(stage: Stage, title: str, sets: Sequence[int], most: int) -> Table:
    """Return a table for below the player, with every vertex of the first `most` sets."""
    rows = [Row([i + 1, K.bit_count(), stage.set(K, stage.n)]) for i, K in enumerate(sets[:most])]
    cut = f" (the first {most:,} of {len(sets):,})" if len(sets) > most else ""
    return Table(title + cut, ["No.", "Size", "Vertices"], rows)


def end_with_all_pmcs(
    stage: Stage, phase: str, caption: str, pmcs: list[int], chart: Chart
) -> None:
    """Add the last step, on the pseudocode line "done", and the chart and the list below."""
    verdict = pmc_list(stage.graph, stage.named(pmcs))
    table = set_table(stage, "All PMCs", pmcs)
    stage.frame(phase, "done", caption, panels=[table], verdict=verdict)
    stage.story.below(chart)
    stage.story.below(listing(stage, "PMCs", pmcs, limits.LISTING_ROWS))


def size_chart(title: str, lists: Mapping[str, Iterable[int]]) -> Chart:
    looks: dict[str, LookName] = {"minimal separators": "orange", "PMCs": "green"}
    series = []
    for label, sets in lists.items():
        counts = Counter(map(int.bit_count, sets))
        sizes = sorted(counts)
        series.append(Series(label, sizes, [counts[size] for size in sizes], looks[label], "bars"))
    return Chart(title, "vertices in the set", "sets", [one for one in series if one.x])
