"""The lesson on the largest induced forest, and on other bounds t of the treewidth."""

from itertools import combinations

from algorithms.events import Event
from algorithms.triangulation.bitsets import in_order, members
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
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Group, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Integer, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, names
from explorer.lessons.triangulation.programs import examples
from explorer.lessons.triangulation.programs.blocks import (
    TERMS,
    bag_tree,
    blocks_by_size,
    blocks_to_show,
    braces,
    decomposition_tree,
    inner_groups,
    introduce_blocks,
    number_question,
    parents_of,
    skipping,
)
from explorer.lessons.triangulation.views import SEPARATOR

__all__ = ["LESSON"]

_PHASES = ("List PMCs", "Fill tables", "Walk back", "Answer")
_PSEUDOCODE = {
    "list": "list all PMCs and blocks",
    "table": r"for each block $C$ and small $W \subseteq S$:",
    "entry": r"  $A(C, W) = \max_{\Omega, X}\, |X| + \sum$ inner entries",
    "root": r"the answer is $A(V, \emptyset)$",
    "walk": "walk back and collect each $X$",
}
_BAGS_SHOWN = 12
_GIVEN = Role("$W$: given", "purple")
_TAKEN = Role("$X$: taken", "green")
_PASSED = Role(r"rest of $\Omega$: left out", "gray")


def tell(story: Story, settings: Settings) -> None:
    _Telling(story, settings["t"]).tell()


class _Telling:
    """Retells the program after it has run, so as to show the entries that the answer uses."""

    tables: Tables

    def __init__(self, story: Story, t: int) -> None:
        self.story, self.t = story, t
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
        story = self.story
        story.outline(_PHASES, _PSEUDOCODE)
        run = story.watch(self.observe)
        bags = largest_bags_by_blocks(story.graph, self.t, run)
        if bags:
            self.introduce()
            self.show_tables()
            for count in range(1, min(len(self.taken), _BAGS_SHOWN) + 1):
                self.show_taken(count)
            story.below(blocks_by_size(self.listed))
        decomposition = decomposition_from(story.graph, bags, run)
        chosen = sorted(set().union(*bags))
        rest = sorted(set(range(story.graph.n)).difference(chosen))
        cover = {0: "vertex cover", 1: "feedback vertex set"}.get(self.t)
        others = f" The rest, {names(rest)}, is a smallest [[{cover}]]." if cover and rest else ""
        story.frame(
            "Answer",
            None,
            f"**A largest {self.noun} has {counted(len(chosen), 'vertex')}**. No bag has more than "
            f"{self.t + 1}, which proves the width, and the tables rule out a larger one.{others}",
            vertices={Role("the solution", "green"): chosen, Role("left out", "gone"): rest},
            pairs={Role("its edges", "green"): self.edges_among(chosen)},
            beside=[decomposition_tree(story, decomposition, "Its tree decomposition")]
            * bool(bags),
            verdict=bounded_width_subgraph(
                story.graph, story.graph.named(chosen), decomposition, self.t
            ),
        )

    def introduce(self) -> None:
        meaning = {0: "no edge among them", 1: "no cycle among them"}.get(self.t)
        goal = f"{meaning}, that is, " if meaning else ""
        empty = [self.blocks_table(-1)]
        self.story.frame(
            "List PMCs",
            None,
            f"We want a largest {self.noun}: as many of the {self.story.graph.n} vertices as "
            f"possible with {goal}[[treewidth]] at most $t = {self.t}$.",
            beside=empty,
        )
        promise = (
            "The graph has a [[tree decomposition]] into [[PMC|PMCs]] in which no bag holds more "
            f"than $t + 1 = {self.t + 1}$ of the solution's vertices."
        )
        introduce_blocks(self.story, self.listed, promise, empty)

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
        S = self.listed.choices[C][0].separator
        self.story.frame(
            "Fill tables",
            "table",
            f"The block of $C$ = {braces(C)} needs to know only which set $W$ of at most "
            f"{self.t + 1} the solution takes from $S$ = {braces(S)}. Let $A(C, W)$ be the most "
            "vertices of $C$ that can join $W$, counting $W$ as a clique.",
            vertices={SEPARATOR: members(S)},
            groups=[Group(members(C), "component C")],
            dim=True,
            panels=[self.values_table(C, None)],
            beside=[self.blocks_table(-1)],
        )

    def show_entry(self, place: int, entry: Entry, skipped: int) -> None:
        triple, whole = entry.triple, place == len(self.order) - 1
        state = (
            "the whole graph"
            if whole
            else f"$C$ = {braces(triple.component)} and $W$ = {braces(entry.W)}"
        )
        kind = "[[central]]" if whole else "[[good]]"
        room = self.t + 1 - entry.W.bit_count()
        inner = sum(entry.inner_values)
        blocks = "the smaller block adds" if len(triple.inner) == 1 else "the smaller blocks add"
        rest = f"{blocks} {inner}" if triple.inner else "no smaller block is left"
        choice = f"$X$ = {braces(entry.X)}" if entry.X else "nothing"
        caption = (
            f"for {state}, a bag has room for {room}{' more' * bool(entry.W)}. The best way takes "
            rf"{choice} from the {kind} PMC $\Omega$ = {braces(triple.pmc)}, and {rest}. "
            f"So **the entry is {entry.value}**."
        )
        self.story.frame(
            "Fill tables",
            "root" if whole else "entry",
            skipping(skipped, caption),
            vertices={
                _PASSED: members(triple.pmc),
                _GIVEN: members(entry.W),
                _TAKEN: members(entry.X),
            },
            groups=inner_groups(triple, (f"+{value}" for value in entry.inner_values))
            or [Group(members(triple.component), "component C")],
            dim=True,
            panels=[self.values_table(triple.component, entry.W)],
            beside=[self.blocks_table(place)],
            question=number_question(
                f"How many vertices can be taken for {state}?",
                entry.value,
                members(triple.component),
            ),
        )

    def show_taken(self, count: int) -> None:
        entries = self.taken[:count]
        entry, chosen = entries[-1], members(sum(entry.X for entry in entries))
        source = (
            "Now follow the choices back. The entry of the whole graph"
            if count == 1
            else f"The entry for $C$ = {braces(entry.triple.component)} and $W$ = {braces(entry.W)}"
        )
        took = f"took {names(members(entry.X))}" if entry.X else "took nothing from its own PMC"
        inner = sum(entry.inner_values)
        further = f", and counted on {inner} from the shaded part" if inner else ""
        waiting = zip(entry.triple.inner, entry.inner_values, strict=True)
        self.story.frame(
            "Walk back",
            "walk",
            f"{source} {took}{further}. That makes {len(chosen)} of {entries[0].value} so far.",
            vertices={
                Role("taken earlier", "blue"): chosen,
                _PASSED: members(entry.triple.pmc & ~(entry.W | entry.X)),
                _GIVEN: members(entry.W),
                _TAKEN: members(entry.X),
            },
            pairs={Role("edges of the solution", "green"): self.edges_among(chosen)},
            groups=[Group(members(D), f"+{value}") for D, value in waiting if value],
            beside=[
                bag_tree(
                    r"The bags $W \cup X$ so far",
                    [members(entry.W | entry.X) for entry in entries],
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
                [braces(Y), "?" if W is None else values[Y]],
                members(Y),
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
                    "all of $V$" if i == len(self.order) - 1 else braces(C),
                    braces(self.listed.choices[C][0].separator, 4),
                    self.tables.values[C][0] if i <= place else "",
                ],
                members(C),
                "gold" if i == place else None,
            )
            for i, C in enumerate(self.order[start : start + limits.TABLE_ROWS], start)
        ]
        header = ["$C$", "$S$", r"$A(C, \emptyset)$"]
        return Table("The blocks, by size", header, rows, None if place < 0 else place - start)

    def edges_among(self, vertices: list[int]) -> list[tuple[int, int]]:
        return [(u, v) for u, v in combinations(vertices, 2) if v in self.story.graph.sets[u]]


LESSON = Lesson(
    id="induced-forest",
    title="Largest induced forest",
    claim="Find the most vertices that induce a forest, or any graph of [[treewidth]] at most $t$. "
    "The graph can be cut along [[PMC|PMCs]] so that each holds at most $t + 1$ of those vertices. "
    "So a small table for each [[block]] is enough, filled from the smallest blocks up.",
    why=r"""Let $F$ be an induced subgraph of treewidth at most $t$. Fomin and Villanger show that
$G$ has a minimal triangulation in which every clique meets $F$ in at most $t + 1$ vertices. Its
maximal cliques are PMCs, and they split the graph into blocks, one inside another.

A block's component $C$ touches the rest only through $S = N(C)$. So all that matters of the
solution outside is the set $W$ that it takes from $S$. Counting $W$ as a clique is the cautious
choice: whatever joins its vertices on the outside, the width stays at most $t$. Then

$$A(C, W) = \max_{\Omega,\, X} \Bigl(|X| + \sum_D A\bigl(D, (W \cup X) \cap N(D)\bigr)\Bigr),$$

where $\Omega$ is a good PMC, $X \subseteq \Omega \cap C$ has $|W| + |X| \le t + 1$, and $D$ runs
over the components of $C - \Omega$. The sets $W \cup X$ along the best choices are the bags of a
tree decomposition of the solution, so its width is at most $t$.

The time is $n^{t + O(1)}$ for each PMC. With $t = 0$ the solution is a largest independent set.
With $t = 1$ it is a largest induced forest, and the other vertices are a smallest set that meets
every cycle.""",
    citation="Fomin and Villanger, Finding induced subgraphs via minimal triangulations (2010), "
    "Theorem 3.2",
    parameters=(
        Integer(
            "t",
            "Treewidth at most t",
            0,
            4,
            1,
            help="0 asks for an independent set and 1 for a forest.",
        ),
    ),
    examples=(
        Example("forest", "A forest among triangles and squares", examples.BRIDGED),
        Example(
            "independent",
            "t = 0: a 7-cycle has no 4 independent vertices",
            examples.HEPTAGON,
            {"t": 0},
        ),
        Example("series-parallel", "t = 2: the grid loses one vertex", examples.GRID, {"t": 2}),
        Example("complete", "A complete graph has no separator", examples.COMPLETE),
    ),
    tell=tell,
    terms=TERMS
    | {
        "vertex cover": "A set of vertices that holds an end of every edge.",
        "feedback vertex set": "A set of vertices that meets every cycle.",
    },
    max_vertices=limits.EXPONENTIAL_VERTICES,
    instead="Try a smaller t, or a graph of up to about 25 vertices.",
)
