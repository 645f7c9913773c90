"""Paging through the copies of a pattern, one batch at a time."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import islice

from algorithms import GaveUp, Graph, occurrences_through, verify
from algorithms.events import ProgressCallback
from algorithms.motifs import count_through
from algorithms.verify.absence import free_of_if_affordable
from explorer import limits
from explorer.inspector.finding import Finding
from explorer.inspector.snippets import literal
from explorer.inspector.stories import SELECTED, Exhibit, induced_marks
from explorer.inspector.words import DESCRIPTIONS, copies
from explorer.lessons.panels import Panel, Row, Sketches, Table
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.text import name, names
from sample_graphs import DrawnGraph

__all__ = ["EARLIER", "LATER", "Listing", "batch_of", "listing", "page_of_copies", "total_through"]

EARLIER, LATER = f"Previous {limits.INSPECT_BATCH}", f"Next {limits.INSPECT_BATCH}"


@dataclass(frozen=True)
class Listing:
    """Consecutive copies of the `total` there are; not `complete` if time ran out first."""

    copies: list[tuple[Hashable, ...]]
    total: int
    complete: bool = True


def batch_of(copy: int, total: int) -> range:
    """Return the numbers of the copies that are sent along with one, or with the last one."""
    reach = min(total, limits.LISTING_ROWS)
    first = max(0, min(copy, reach - 1)) // limits.INSPECT_BATCH * limits.INSPECT_BATCH
    return range(first, min(first + limits.INSPECT_BATCH, reach))


def listing(
    graph: Graph,
    pattern: str,
    through: Sequence[int],
    total: int,
    first: int = 0,
    stop: int = limits.LISTING_ROWS,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Listing:
    """List some of the copies. Knowing their `total` spares the search for one after the last."""
    found: list[tuple[Hashable, ...]] = []
    every = occurrences_through(
        graph, pattern, graph.named(through), budget=budget, progress=progress
    )
    try:
        found.extend(islice(every, first, min(stop, total)))
    except GaveUp as error:
        if not found:
            raise GaveUp(
                f"The count is exact, but the listing {error} before it came to copy "
                f"{first + 1:,}. Select a vertex to narrow it; By vertex shows which have copies."
            ) from None
        return Listing(found, total, complete=False)
    return Listing(found, total)


def total_through(
    graph: Graph,
    pattern: str,
    through: Sequence[int],
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> int:
    return count_through(graph, pattern, graph.named(through), budget=budget, progress=progress)


def page_of_copies(
    drawn: DrawnGraph,
    pattern: str,
    through: Sequence[int],
    total: int,
    first: int,
    close_up: bool,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Finding:
    """Show the batch that holds copy number `first`, with a frame for each copy."""
    graph, batch = drawn.graph, batch_of(first, total)
    listed = listing(
        graph, pattern, through, total, batch.start, batch.stop, budget=budget, progress=progress
    )
    exhibit = Exhibit(drawn, close_up)
    for number, copy in enumerate(listed.copies, batch.start + 1):
        last = number == batch.start + len(listed.copies)
        remark = _why_it_ends(number, listed) if last else ""
        caption = f"Copy **{number:,}** of {total:,}: "
        _show_copy(exhibit, pattern, graph.numbered(copy), through, caption, remark)
    if not total:
        _show_absence(exhibit, pattern, through)
    claim = f"A {pattern} is {DESCRIPTIONS[pattern]}."
    if through:
        claim += f" Only the copies through {names(through)} are counted here."
    title = f"{pattern}: {copies(total)}" + (" through the selection" if through else "")
    code = _code(graph, pattern, through, batch.start, batch.start + len(listed.copies))
    result = {"count": total, "copies": listed.copies}
    return Finding(exhibit.finished(title, claim, through), result, code, listed.complete)


def _show_copy(
    exhibit: Exhibit,
    pattern: str,
    copy: Sequence[int],
    through: Sequence[int],
    caption: str,
    remark: str,
) -> None:
    graph = exhibit.graph
    marks = induced_marks(graph, copy, f"the {pattern}")
    marks["vertices"][SELECTED] = through
    panels: list[Panel] = [Sketches(f"The pattern: {pattern}", [pattern_sketch(pattern, copy, "")])]
    if not exhibit.whole:
        rows = [Row([name(v), f"{graph.degrees[v]:,}"], [v]) for v in copy]
        panels.append(Table("In the whole graph", ["vertex", "degree"], rows))
    exhibit.show(
        f"{caption}{names(copy)} [[induced|induce]] a {pattern}.{remark}",
        panels=panels,
        verdict=verify.induced_copy(graph, pattern, graph.named(copy)),
        **marks,
    )


def _why_it_ends(number: int, listed: Listing) -> str:
    if not listed.complete:
        return " Time ran out before the next copy was found."
    if number == limits.LISTING_ROWS < listed.total:
        return " Paging ends here; select vertices to reach the other copies."
    return ""


def _show_absence(exhibit: Exhibit, pattern: str, through: Sequence[int]) -> None:
    graph, verdict = exhibit.graph, None
    if through:
        caption = f"**No** {pattern} contains {names(through)}. Click a selected vertex to drop it."
    else:
        caption = f"The exact count is 0, so the graph is **{pattern}-free**."
        verdict = free_of_if_affordable(graph, pattern)
    exhibit.show(
        caption,
        center=through,
        vertices={SELECTED: through},
        panels=[Sketches(f"The pattern: {pattern}", [pattern_sketch(pattern, caption="")])],
        verdict=verdict,
    )


def _code(graph: Graph, pattern: str, through: Sequence[int], first: int, stop: int) -> str:
    if through:
        lines = [
            f"chosen = {literal(graph, through)}",
            f'count = count_through(G, "{pattern}", chosen)',
            f'copies = occurrences_through(G, "{pattern}", chosen)',
        ]
    else:
        lines = [f'count = census(G)["{pattern}"]', f'copies = occurrences(G, "{pattern}")']
    lines.append(f'result = {{"count": count, "copies": list(islice(copies, {first}, {stop}))}}')
    return "\n".join(lines)
