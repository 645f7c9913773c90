"""The steps of the core lesson that triangulate around an accepted set."""

from algorithms.events import Event
from algorithms.triangulation.completion import SeparatorFilled, triangulation_around
from algorithms.verify.separators import minimal_triangulation
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.text import counted
from explorer.lessons.triangulation import views
from explorer.lessons.triangulation.stage import Stage

__all__ = ["TRIANGULATION", "tell_triangulation"]

TRIANGULATION = "Triangulation"
_NEW_FILL, _FILL = Role("new fill edge", "red"), Role("fill edge", "blue")


def tell_triangulation(stage: Stage, K: int, pmcs: list[int]) -> None:
    story = stage.story
    stage.frame(
        TRIANGULATION,
        "clique",
        f"Now take the PMC $K$ = {stage.set(K)}. To show that it earns its name, we build a "
        "[[minimal triangulation]] in which it is a maximal clique.",
        {views.ACCEPTED: K},
        panels=[views.set_table(stage, "PMCs", pmcs, pmcs.index(K))],
    )
    earlier: list[tuple[int, int]] = []
    rows: list[Row] = []

    def observe(event: Event) -> None:
        if not isinstance(event, SeparatorFilled):
            return
        if len(rows) < limits.TABLE_ROWS:
            rows.append(
                Row(
                    [stage.set(event.separator, 4), _edges(stage, event)], stage.of(event.separator)
                )
            )
        if story.shows(f"fill {event.vertex is None}", 3):
            _fill_step(stage, K, event, earlier, _fill_table(rows, len(rows) - 1))
        earlier.extend(event.added)

    fill = triangulation_around(stage.graph, K, story.watch(observe))
    folded = story.skipped("fill True") + story.skipped("fill False")
    if fill:
        caption = f"We fill {counted(folded, 'more separator')} likewise. " * (folded > 0) + (
            f"{stage.subject} and {counted(len(fill), '[[fill edge]]')} form a minimal "
            f"triangulation, and **$K$ = {stage.set(K)} is a maximal clique** of it."
        )
    else:
        caption = (
            f"{stage.subject} is chordal already, so **no edge is added**, and its PMCs are just "
            f"its maximal cliques. $K$ = {stage.set(K)} is one."
        )
    stage.frame(
        TRIANGULATION,
        "fill",
        caption,
        {views.ACCEPTED: K},
        {_FILL: fill[: limits.DRAWN_EDGES]},
        groups=[stage.shade(K, "clique $K$", "green")],
        panels=[_fill_table(rows, None)] if rows else [],
        verdict=minimal_triangulation(stage.graph, map(stage.graph.named, fill), stage.labels(K)),
    )


def _fill_step(
    stage: Stage, K: int, event: SeparatorFilled, earlier: list[tuple[int, int]], table: Table
) -> None:
    S, sets = stage.set(event.separator, 5), {views.ACCEPTED: K}
    if event.vertex is None:
        caption = (
            f"The component $C$ of $G - K$ has the neighborhood {S}. Make that a clique by adding "
            f"{_edges(stage, event)}."
        )
        if not earlier:
            caption += " As every pair is covered, such [[fill edge]]s will make $K$ a clique."
    else:
        v = stage.name(event.vertex)
        sets[Role("the neighbors of $C$", "orange")] = event.separator
        sets[Role("cut off from $C$", "gold")] = 1 << event.vertex
        caption = (
            f"A cycle through {v} and the component $C$ still lacks the chord "
            f"{stage.pair(*event.added[0])}. The neighbors {S} of $C$ separate it from {v}. "
            f"Make them a clique: add {_edges(stage, event)}."
        )
    stage.frame(
        TRIANGULATION,
        "clique" if event.vertex is None else "fill",
        caption,
        sets,
        {_FILL: earlier[: limits.DRAWN_EDGES], _NEW_FILL: event.added[: limits.DRAWN_EDGES]},
        groups=[stage.shade(event.component)],
        panels=[table],
    )


def _fill_table(rows: list[Row], active: int | None) -> Table:
    return Table("Separators made cliques", ["Separator", "Fill edges"], rows, active)


def _edges(stage: Stage, event: SeparatorFilled) -> str:
    if len(event.added) > 3:
        return counted(len(event.added), "edge")
    return ", ".join(stage.pair(u, v) for u, v in event.added)
