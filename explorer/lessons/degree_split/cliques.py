"""The lesson on finding a clique of any size through an auxiliary graph."""

from dataclasses import dataclass

from algorithms import Graph
from algorithms.degree_split import find_clique
from algorithms.degree_split.nesetril_poljak import (
    AuxiliarySearched,
    CliquesCounted,
    Narrowed,
    clique_by_auxiliary_graph,
    clique_by_split,
)
from algorithms.degree_split.split import Split, square_root_threshold
from algorithms.events import Event
from algorithms.result import Witness
from algorithms.verify.absence import clique_free_if_affordable
from algorithms.verify.cliques import clique
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.auxiliary_graph import AuxiliaryDrawing, three_parts
from explorer.lessons.degree_split.examples import CLIQUE_EXAMPLES
from explorer.lessons.degree_split.threshold import (
    SPLIT_LINE,
    refuse_large_high_graph,
    refuse_large_low_neighborhood,
    refuse_large_matrix,
    show_split,
    threshold_control,
)
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Choice, Integer, Settings
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, names

__all__ = ["LESSON"]

_PHASES = ["Narrow down", "Auxiliary graph", "Find triangle", "Result"]
_BY_TRIANGLE = {
    "fix": "fix vertices until $3q$ are missing",
    "nodes": "nodes: the cliques on $q$ candidates",
    "join": "join two nodes that form a clique",
    "triangle": "find a triangle by a matrix square",
}
_BY_SPLIT = {
    **SPLIT_LINE,
    "side": "around each low vertex, then among high:",
    **{key: f"  {line}" for key, line in _BY_TRIANGLE.items()},
}
_SEARCHES_SHOWN = 5
_HEADER = ["fixed", "candidates", "missing"]


@dataclass(eq=False)
class _Search:
    """One call of the search, and what came of it."""

    narrowed: Narrowed
    number: int
    branches: bool = False
    auxiliary: AuxiliarySearched | None = None


class _Record:
    """Keeps the first few searches, and the chain of searches that leads to the last."""

    def __init__(self, story: Story) -> None:
        self.story = story
        self.first: list[_Search] = []
        self.chain: list[_Search] = []
        self.count = 0

    def __call__(self, event: Event) -> None:
        if isinstance(event, Split):
            show_split(self.story, event)
        elif isinstance(event, CliquesCounted):
            what = f"the auxiliary graph on cliques of {event.size}"
            refuse_large_matrix(event.count, what, "Choose a size of at most 5.")
        elif isinstance(event, AuxiliarySearched):
            self.chain[-1].auxiliary = event
        elif isinstance(event, Narrowed):
            self.chain = [s for s in self.chain if _extends(event.fixed, s.narrowed.fixed)]
            for parent in self.chain:
                parent.branches = True
            self.chain.append(_Search(event, self.count))
            self.count += 1
            if len(self.first) < _SEARCHES_SHOWN:
                self.first.append(self.chain[-1])


def _extends(fixed: Witness, start: Witness) -> bool:
    return len(fixed) > len(start) and fixed[: len(start)] == start


def _tell(story: Story, settings: Settings) -> None:
    graph, size, D = story.graph, settings["size"], settings["threshold"]
    by_split, record = settings["method"] == "split", _Record(story)
    if by_split:
        refuse_large_high_graph(graph, D)
        refuse_large_low_neighborhood(graph, D)
        story.outline(["Split", *_PHASES], _BY_SPLIT)
    else:
        refuse_large_matrix(graph.n, "this graph", "Choose the degree split.")
        story.outline(_PHASES, _BY_TRIANGLE)
    q, r = divmod(size, 3)
    rest = f"Set {r} of them aside, to be found by trying each vertex. " if r else ""
    idea = (
        f"Cut {'the rest' if r else 'it'} into three parts of size $q = {q}$. Any two parts form a "
        "clique together, like two corners of a [[triangle]]. And a matrix square can find a "
        "triangle."
    )
    story.frame(
        "Split" if by_split else "Narrow down",
        None,
        f"We look for a [[clique]] on {size} vertices. {rest}{idea}",
        panels=[three_parts(size)],
    )
    run = story.watch(record)
    if by_split:
        found = clique_by_split(graph, size, D, run)
    else:
        found = clique_by_auxiliary_graph(graph, size, run)
    searches = _show_searches(story, record, D if by_split else None)
    _show_result(story, size, found, searches, record.count)


def _show_searches(story: Story, record: _Record, threshold: int | None) -> list[Row]:
    told, constructed = -1, False
    rows: list[Row] = []
    for search in dict.fromkeys([*record.first, *record.chain]):
        skipped, told = search.number - told - 1, search.number
        start = f"We skip {counted(skipped, 'fruitless search', 'fruitless searches')}. "
        rows.append(_row(search.narrowed))
        roles = _show_narrowed(story, search, threshold, start * (skipped > 0), rows)
        if search.auxiliary:
            drawing = AuxiliaryDrawing(story, search.auxiliary, roles)
            if not constructed:
                drawing.show_construction()
                constructed = drawing.q > 1
            drawing.show_search()
    return rows


def _row(narrowed: Narrowed) -> Row:
    fixed, candidates = narrowed.fixed, narrowed.candidates[: limits.PART_VERTICES].tolist()
    cells: list[str | int] = [name_set(fixed), name_set(candidates), narrowed.missing]
    return Row(cells, [*fixed, *candidates])


def _show_narrowed(
    story: Story, search: _Search, threshold: int | None, start: str, rows: list[Row]
) -> dict[Role, Vertices]:
    fixed, missing = search.narrowed.fixed, search.narrowed.missing
    candidates, line = search.narrowed.candidates.tolist(), "fix"
    if not fixed and threshold is None:
        where = "At first every vertex is a candidate."
    elif not fixed:
        left = f"the high ones, {names(candidates)}" if candidates else "no vertex"
        small = int((story.graph.degrees <= min(threshold or 0, missing - 2)).sum())
        why = f" ({small:,} had too few neighbors to be tried)" if small else ""
        where, line = f"No low vertex is in such a clique{why}. That leaves {left}.", "side"
    elif len(fixed) == 1 and threshold is not None and story.graph.degrees[fixed[0]] <= threshold:
        where = (
            f"Is the low vertex {name(fixed[0])} in such a clique? We **fix** it, and its "
            f"neighbors are the candidates: {names(candidates)}."
        )
        line = "side"
    else:
        where = (
            f"We **fix** {name(fixed[-1])} as the first. Of the candidates after it in the list, "
            f"its neighbors stay: {names(candidates)}."
        )
    if len(candidates) < missing:
        then = f"That is too few for a clique on {missing}." if candidates else ""
    elif not missing:
        then = "No vertex is missing any more."
    elif missing % 3 == 0:
        then = f"We need {missing} of them: three parts of size $q = {missing // 3}$."
    elif search.branches:
        then = f"We need {missing} of them, which is no multiple of 3, so we try each as the first."
    else:
        then = (
            f"We need a clique on {missing} of them, but no candidate is adjacent to "
            f"{counted(missing - 1, 'later one')}. This search **fails**."
        )
    roles: dict[Role, Vertices] = {
        Role("candidates", "orange"): candidates,
        Role("fixed", "gold"): fixed,
    }
    caption, table = f"{start}{where} {then}", Table("Searches", _HEADER, rows, len(rows) - 1)
    story.frame("Narrow down", line, caption.rstrip(), vertices=roles, dim=True, panels=[table])
    return roles


def _show_result(
    story: Story, size: int, found: Witness | None, searches: list[Row], count: int
) -> None:
    graph = story.graph
    if found is None:
        caption = (
            f"**There is no clique on {size} vertices.** Every search ran out of candidates or met "
            "an auxiliary graph without a triangle."
        )
        title = "Searches" if count == len(searches) else f"{len(searches)} of {count:,} searches"
        verdict = clique_free_if_affordable(graph, size)
        story.frame(
            "Result", None, caption, panels=[Table(title, _HEADER, searches)], verdict=verdict
        )
        return
    story.frame(
        "Result",
        None,
        f"**A clique on {size} vertices:** {names(sorted(found), size)}.",
        vertices={Role("the clique", "red"): found},
        pairs={Role("its edges", "red"): vocabulary.all_pairs(found)},
        dim=True,
        panels=[three_parts(size, [*found[size % 3 :], *found[: size % 3]])],
        verdict=clique(graph, graph.named(sorted(found)), size),
    )


def _default_size(graph: Graph) -> int:
    """Choose a size that occurs, up to six: the first whose auxiliary graph is a new graph."""
    if not is_drawable(graph):
        return 4
    return next((size for size in (6, 5, 4) if find_clique(graph, size)), 3)


LESSON = Lesson(
    id="cliques",
    title="Cliques of any size",
    claim="Is there a [[clique]] on $\\ell$ vertices? A clique on $3q$ vertices is a [[triangle]] "
    "in an auxiliary graph whose nodes are the cliques on $q$ vertices, so a matrix square finds "
    "it. A split by [[degree]] keeps that graph small.",
    why=r"""
**Nešetřil and Poljak.** Join two cliques on $q$ vertices if they are disjoint and together form a
clique. Three that are joined in pairs form a clique on $3q$ vertices, and every such clique can be
cut into three. The auxiliary graph has at most $n^q$ nodes, so its matrix is squared in
$O(n^{\omega q})$ time. For $\ell = 3q + r$, trying all choices of the first $r$ vertices gives
$O(n^{\omega q + r})$.

**The degree split on top.** A clique with a low vertex $x$ is a clique on $\ell - 1$ of the at most
$D$ neighbors of $x$. Any other lies among the fewer than $2m/D$ high vertices. At $D = \sqrt{m}$
that takes $O(m^{(\omega q + r)/2})$ time if $r$ is 1 or 2. For $r = 0$ the paper takes a slightly
smaller $D$.

The products here are the ordinary cubic ones, which give $O(n^\ell)$, and $O(m^{\ell/2})$ with the
split.
"""
    + vocabulary.NOTATION,
    citation="J. Nešetřil and S. Poljak, On the complexity of the subgraph problem (1985); "
    f"{vocabulary.KKM}, section 6",
    parameters=(
        Integer("size", "Clique size ℓ", 3, 9, _default_size),
        Choice(
            "method",
            "Method",
            {"split": "Split by degree first", "whole": "Search the whole graph"},
        ),
        threshold_control(square_root_threshold, ("method", ("split",))),
    ),
    examples=CLIQUE_EXAMPLES,
    tell=_tell,
    instead="Try a smaller clique size or a smaller graph.",
)
