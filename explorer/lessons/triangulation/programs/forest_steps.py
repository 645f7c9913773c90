"""The steps that retell the program for a largest induced subgraph of bounded treewidth."""

from algorithms.events import Event
from algorithms.triangulation.bitsets import in_order, mask_of
from algorithms.triangulation.programs.decomposition import decomposition_from
from algorithms.triangulation.programs.induced_subgraphs import (
    BlockFilled,
    Entry,
    Tables,
    VerticesTaken,
    largest_bags_by_blocks,
)
from algorithms.triangulation.programs.states import BlocksListed
from algorithms.verify.decompositions import bounded_width_subgraph
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation.programs.blocks import (
    bag_tree,
    blocks_by_size,
    blocks_to_show,
    decomposition_tree,
    inner_groups,
    introduce_blocks,
    number_question,
    parents_of,
    skipping,
    stage_for_program,
)
from explorer.lessons.triangulation.views import SEPARATOR, set_table

__all__ = ["ForestSteps"]

_PHASES = ("List PMCs", "Fill tables", "Walk back", "Answer")
_PSEUDOCODE = {
    "list": "list all PMCs and blocks",
    "table": r"for each block $C$ and small $W \subseteq S$:",
    "entry": r"  $A(C, W) = \max_{K, X}\, |X| + \sum$ inner entries",
    "root": r"the answer is $A(V, \emptyset)$",
    "walk": "walk back and collect each $X$",
}
_BAGS_SHOWN = 12
_GIVEN = Role("$W$: given", "purple")
_TAKEN = Role("$X$: taken", "green")
_PASSED = Role("rest of $K$: left out", "gray")


class ForestSteps:
    """Retells the program after it has run, so as to show the entries that the answer uses."""

    tables: Tables

    def __init__(self, story: Story, t: int) -> None:
        self.story, self.stage, self.t = story, stage_for_program(story, t + 1), t
        self.noun = {0: "independent set", 1: "induced forest"}.get(
            t, f"induced subgraph of treewidth at most {t}"
        )
        self.listed = BlocksListed([], {})
        self.order: list[int] = []
        self.taken: list[Entry] = []

    def observe(self, event: Event) -> None:
        if isinstance(event, BlocksListed):
            self.listed = event
        elif isinstance(event, BlockFilled):
            self.order.append(event.component)
            self.tables = event.tables
        elif isinstance(event, VerticesTaken):
            self.taken.append(event.entry)

    def tell(self) -> None:
        story, stage = self.story, self.stage
        story.outline(_PHASES, _PSEUDOCODE)
        run = story.watch(self.observe)
        bags = largest_bags_by_blocks(stage.graph, self.t, run)
        if bags:
            self.introduce()
            self.show_tables()
            for count in range(1, min(len(self.taken), _BAGS_SHOWN) + 1):
                self.show_taken(count)
            story.below(blocks_by_size(self.listed))
        decomposition = decomposition_from(stage.graph, bags, run)
        chosen = mask_of(set().union(*bags))
        rest = stage.V ^ chosen
        cover = {0: "vertex cover", 1: "feedback vertex set"}.get(self.t)
        others = f" The rest, {stage.names(rest)}, is a smallest [[{cover}]]."
        of = f" in this {stage.n}-vertex subgraph" * stage.is_part
        stage.frame(
            "Answer",
            None,
            f"**A largest {self.noun}{of} has {counted(chosen.bit_count(), 'vertex')}**. Bags of "
            f"at most {self.t + 1} prove its width, and the tables rule out a larger one."
            + others
            * bool(cover and rest),
            {Role("the solution", "green"): chosen, Role("left out", "gray"): rest},
            {Role("edges of the solution", "green"): self.edges_among(chosen)},
            beside=[decomposition_tree(story, decomposition, "Its tree decomposition")]
            * bool(bags),
            verdict=bounded_width_subgraph(
                stage.graph, stage.labels(chosen), decomposition, self.t
            ),
        )

    def introduce(self) -> None:
        stage, meaning = self.stage, {0: "no edge", 1: "no cycle"}.get(self.t)
        goal = f"We want as many of the {stage.n} vertices as possible that induce a graph"
        if meaning:
            goal = (
                f"We want a largest {self.noun}: as many of the {stage.n} vertices as possible "
                f"with {meaning} among them. That is a graph"
            )
        pmcs = [set_table(stage, "The PMCs", in_order(self.listed.pmcs))]
        caption = f"{stage.opening}{goal} of [[treewidth]] at most $t = {self.t}$."
        stage.frame("List PMCs", None, caption, beside=pmcs)
        promise = (
            "Some [[tree decomposition]] into [[PMC]]s has at most "
            f"$t + 1 = {self.t + 1}$ of the solution in each bag."
        )
        introduce_blocks(stage, self.listed, promise, pmcs, [self.blocks_table(-1)])

    def show_tables(self) -> None:
        used, last = {entry.triple.component: entry for entry in self.taken}, -1
        for i in [*blocks_to_show(self.order, used), len(self.order) - 1]:
            C = self.order[i]
            if i == 0 and len(self.order) > 1:
                self.explain_table(C)
            single = (W for W in in_order(self.tables.values[C]) if W)
            entry = used.get(C) or self.tables.entry(C, next(single, 0))
            self.show_entry(i, entry, i - last - 1)
            last = i

    def explain_table(self, C: int) -> None:
        stage, S = self.stage, self.listed.choices[C][0].separator
        stage.frame(
            "Fill tables",
            "table",
            f"The block $C$ = {stage.set(C)} needs to know only which set $W$ of at most "
            f"{counted(self.t + 1, 'vertex')} the solution takes from $S$ = {stage.set(S, 5)}. Its "
            "table holds $A(C, W)$, the most vertices of $C$ that can join $W$, with $W$ counted "
            "as a clique.",
            {SEPARATOR: S},
            groups=[stage.shade(C)],
            dim=True,
            panels=[self.values_table(C, None)],
            beside=[self.blocks_table(-1)],
        )

    def show_entry(self, place: int, entry: Entry, skipped: int) -> None:
        stage, triple, whole = self.stage, entry.triple, place == len(self.order) - 1
        state = (
            "the whole graph"
            if whole
            else f"$C$ = {stage.set(triple.component, 5)} and $W$ = {stage.set(entry.W)}"
        )
        kind = "[[central]]" if whole else "[[good]]"
        room = self.t + 1 - entry.W.bit_count()
        inner = sum(entry.inner_values)
        blocks = "the smaller block adds" if len(triple.inner) == 1 else "the smaller blocks add"
        rest = f"{blocks} {inner}" if triple.inner else "no smaller block is left"
        choice = f"$X$ = {stage.set(entry.X)}" if entry.X else "nothing"
        space = (
            f"the bag has room for {room}{' more' * bool(entry.W)}" if room else "$W$ fills the bag"
        )
        stage.frame(
            "Fill tables",
            "root" if whole else "entry",
            f"{skipping(skipped)}For {state}, {space}. The best way takes {choice} from the "
            f"{kind} PMC $K$ = {stage.set(triple.pmc, 5)}, and {rest}. "
            f"So **the entry is {entry.value}**.",
            {_GIVEN: entry.W, _TAKEN: entry.X, _PASSED: triple.pmc & ~(entry.W | entry.X)},
            groups=inner_groups(stage, triple, (f"+{value}" for value in entry.inner_values))
            or [stage.shade(triple.component)],
            dim=True,
            panels=[self.values_table(triple.component, entry.W)],
            beside=[self.blocks_table(place)],
            question=number_question(
                f"How many vertices can be taken for {state}?",
                entry.value,
                stage.of(triple.component),
            ),
        )

    def show_taken(self, count: int) -> None:
        stage, entries = self.stage, self.taken[:count]
        entry, chosen = entries[-1], sum(entry.X for entry in entries)
        source = (
            "Now follow the choices back. The entry of the whole graph"
            if count == 1
            else f"The entry for $C$ = {stage.set(entry.triple.component)} and "
            f"$W$ = {stage.set(entry.W)}"
        )
        took = f"took {stage.names(entry.X)}" if entry.X else "took nothing from its own PMC"
        inner = sum(entry.inner_values)
        further = f", and counted on {inner} from the shaded part" if inner else ""
        waiting = zip(entry.triple.inner, entry.inner_values, strict=True)
        stage.frame(
            "Walk back",
            "walk",
            f"{source} {took}{further}. That makes {chosen.bit_count()} of {entries[0].value}.",
            {
                _GIVEN: entry.W,
                _TAKEN: entry.X,
                Role("taken earlier", "blue"): chosen & ~(entry.W | entry.X),
                _PASSED: entry.triple.pmc & ~(entry.W | entry.X),
            },
            {Role("edges of the solution", "green"): self.edges_among(chosen)},
            groups=[stage.shade(D, f"+{value}") for D, value in waiting if value],
            beside=[
                bag_tree(
                    r"The bags $W \cup X$ so far",
                    [stage.of(entry.W | entry.X) for entry in entries],
                    parents_of([entry.triple for entry in entries]),
                    [count - 1],
                    "green",
                )
            ],
        )

    def values_table(self, C: int, W: int | None) -> Table:
        """Show a block's entries around that of W, or leave all open if W is None."""
        values = self.tables.values[C]
        sets = in_order(values)
        at = 0 if W is None else sets.index(W)
        start = max(at + 1 - limits.TABLE_ROWS, 0)
        rows = [
            Row(
                [self.stage.set(Y), "?" if W is None else values[Y]],
                self.stage.of(Y),
                "purple" if Y == W else None,
            )
            for Y in sets[start : start + limits.TABLE_ROWS]
        ]
        return Table(
            "The table of this block", ["$W$", "$A(C, W)$"], rows, None if W is None else at - start
        )

    def blocks_table(self, place: int) -> Table:
        """List the blocks around one place in the order, with the values known by then."""
        start = max(min(place - limits.TABLE_ROWS // 2, len(self.order) - limits.TABLE_ROWS), 0)
        rows = [
            Row(
                [
                    "all of $V$" if i == len(self.order) - 1 else self.stage.set(C),
                    self.stage.set(self.listed.choices[C][0].separator, 4),
                    self.tables.values[C][0] if i <= place else "",
                ],
                self.stage.of(C),
                "gold" if i == place else None,
            )
            for i, C in enumerate(self.order[start : start + limits.TABLE_ROWS], start)
        ]
        header = ["Component $C$", "Its neighbors $S$", "" if place < 0 else r"$A(C, \emptyset)$"]
        return Table("The blocks, by size", header, rows, None if place < 0 else place - start)

    def edges_among(self, vertices: int) -> list[tuple[int, int]]:
        return [(u, v) for u, v in self.stage.edges_between(vertices, vertices) if u < v]
