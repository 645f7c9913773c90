"""The lesson on treewidth and minimum fill-in."""

from collections.abc import Sequence
from itertools import combinations

from algorithms.events import Event
from algorithms.triangulation.bitsets import members
from algorithms.triangulation.blocks import Triple
from algorithms.triangulation.programs.cheapest import (
    BagChosen,
    BlockPriced,
    Objective,
    cheapest_bags,
)
from algorithms.triangulation.programs.states import BlocksListed
from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Panel, Row, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, pair
from explorer.lessons.triangulation.programs import examples
from explorer.lessons.triangulation.programs.blocks import (
    BAG,
    TERMS,
    bag_tree,
    blocks_by_size,
    blocks_to_show,
    braces,
    inner_groups,
    introduce_blocks,
    number_question,
    parents_of,
    skipping,
)
from explorer.lessons.triangulation.programs.fast_treewidth import tell_fast
from explorer.lessons.triangulation.programs.triangulations import conclude, triangulation_panels
from explorer.lessons.triangulation.views import SEPARATOR

__all__ = ["LESSON"]

_MOST_VERTICES_BY_DEFAULT = 20  # Beyond this, listing all PMCs takes more than a moment.
_BAGS_SHOWN = 12
_PHASES = ("List PMCs", "Solve blocks", "Walk back", "Answer")
_COST = {
    "width": r"$\max(|\Omega| - 1,$ inner widths$)$",
    "fill": r"new edges in $\Omega$ + inner fills",
}


def tell(story: Story, settings: Settings) -> None:
    objective, method, n = settings["objective"], settings["method"], story.graph.n
    by_search = method == "fast" or (method == "auto" and n > _MOST_VERTICES_BY_DEFAULT)
    if objective == "width" and by_search:
        if n + story.graph.m > limits.SHARED.edges:
            raise limits.Refusal(
                f"This lesson takes up to {limits.SHARED.edges:,} vertices and edges together, and "
                f"this graph has {n + story.graph.m:,}. Try a k-core or an induced subgraph of it."
            )
        tell_fast(story)
    elif n > limits.EXPONENTIAL_VERTICES:
        raise limits.Refusal(
            f"The program over all PMCs takes up to {limits.EXPONENTIAL_VERTICES} vertices, and "
            f"this graph has {n:,}. Choose treewidth by bounds and search, or try a smaller graph."
        )
    else:
        _Telling(story, objective).tell()


class _Telling:
    """Retells the program after it has run, so as to show the blocks that the answer uses."""

    def __init__(self, story: Story, objective: Objective) -> None:
        self.story, self.objective = story, objective
        self.listed = BlocksListed([], {})
        self.priced: dict[int, BlockPriced] = {}
        self.chosen: list[Triple] = []

    def observe(self, event: Event) -> None:
        if isinstance(event, BlocksListed):
            self.listed = event
        elif isinstance(event, BlockPriced):
            self.priced[event.best.component] = event
        elif isinstance(event, BagChosen):
            self.chosen.append(event.triple)

    def tell(self) -> None:
        story = self.story
        story.outline(
            _PHASES,
            {
                "list": "list all PMCs and blocks",
                "block": r"for each block, find the good $\Omega$ of least",
                "cost": f"  {_COST[self.objective]}",
                "root": "do the same for the whole graph",
                "walk": r"walk back: each chosen $\Omega$ is a bag",
            },
        )
        bags = cheapest_bags(story.graph, self.objective, story.watch(self.observe))
        if bags:
            self.introduce()
            order, last = list(self.priced), -1
            for i in [*blocks_to_show(order, {t.component for t in self.chosen}), len(order) - 1]:
                self.show_block(self.priced[order[i]], i - last - 1, i == len(order) - 1)
                last = i
            for count in range(1, min(len(self.chosen), _BAGS_SHOWN) + 1):
                self.show_bag(count)
            story.below(blocks_by_size(self.listed))
        conclude(
            story,
            bags,
            parents_of(self.chosen),
            self.objective,
            "Every choice of PMCs was weighed, so nothing does better.",
        )

    def introduce(self) -> None:
        story, n = self.story, self.story.graph.n
        *drawing, _ = triangulation_panels(story, [], [], None, "so far")
        start = [*drawing, bag_tree("The trivial tree: one bag", [range(n)], [None])]
        goal = (
            "We want a [[tree decomposition]] whose largest bag is as small as can be. One bag "
            f"for everything would have [[width]] {n - 1}."
            if self.objective == "width"
            else "We want to make the graph [[chordal]] with as few added edges as can be: its "
            f"fill. Adding all that are missing would take {n * (n - 1) // 2 - story.graph.m}."
        )
        story.frame(
            "List PMCs",
            None,
            f"{goal} A tree of bags and a triangulation go together: make each bag a clique.",
            beside=start,
        )
        promise = "Some best answer is a [[minimal triangulation]], so every bag is a [[PMC]]."
        introduce_blocks(story, self.listed, promise, start)

    def show_block(self, priced: BlockPriced, skipped: int, whole: bool) -> None:
        best, cost, count = priced.best, min(priced.costs), len(priced.options)
        subject = "the whole graph" if whole else f"$C$ = {braces(best.component)}"
        kind = "[[central]]" if whole else "[[good]]"
        pmc = rf"$\Omega$ = {braces(best.pmc)}"
        choice = (
            f"{subject} has one {kind} PMC, {pmc}"
            if count == 1
            else f"of {count:,} {kind} PMCs for {subject}, none beats {pmc}"
        )
        below = self.triples_below(best)
        self.story.frame(
            "Solve blocks",
            "root" if whole else "cost",
            skipping(skipped, f"{choice}. {self.sum_up(priced)}"),
            vertices=_roles(best),
            groups=inner_groups(best, (f"{self.objective} {c}" for c in priced.inner_costs)),
            dim=True,
            panels=[self.options_table(priced)],
            beside=self.panels(below, 0, "of the whole" if whole else "of this block"),
            question=number_question(
                f"What is the least {self.objective} of the whole graph?", cost
            )
            if whole
            else None,
        )

    def sum_up(self, priced: BlockPriced) -> str:
        """Explain the cost of the best choice."""
        best, cost, inner = priced.best, min(priced.costs), priced.inner_costs
        left = counted(len(inner), "smaller block")
        if self.objective == "width":
            own = f"That bag has width {best.pmc.bit_count() - 1}"
            rest = f"{left} of width {'at most ' * (len(inner) > 1)}{max(inner, default=0)}"
        else:
            beyond = " outside $S$" if best.separator else ""
            lacking = counted(cost - sum(inner), "edge") if cost > sum(inner) else "no edge"
            own = f"That bag lacks {lacking}{beyond}"
            rest = f"{left} of fill {sum(inner)}{' in all' * (len(inner) > 1)}"
        return f"{own} and leaves {rest if inner else 'nothing'}: **{self.objective} {cost}**."

    def options_table(self, priced: BlockPriced) -> Table:
        ranked = sorted(range(len(priced.costs)), key=priced.costs.__getitem__)
        rows = [
            Row(
                [braces(priced.options[i].pmc, 7), priced.costs[i]],
                members(priced.options[i].pmc),
                "gold" if i == ranked[0] else None,
            )
            for i in ranked[: limits.TABLE_ROWS]
        ]
        cut = f" ({len(rows)} of {len(ranked):,})" if len(rows) < len(ranked) else ""
        return Table(f"The choices, best first{cut}", [r"$\Omega$", self.objective], rows, 0)

    def show_bag(self, count: int) -> None:
        triple, graph = self.chosen[count - 1], self.story.graph
        new = [
            (u, v)
            for u, v in combinations(members(triple.pmc), 2)
            if not graph.has_edge(u, v) and (1 << u | 1 << v) & triple.component
        ]
        listed = ", ".join(pair(*edge) for edge in new) if len(new) < 5 else f"{len(new)} edges"
        effect = f"Making it a clique adds {listed}." if new else "It is a clique already."
        if count == 1:
            caption = f"Now follow the choices back. The whole graph chose {braces(triple.pmc)}, "
            caption += "which becomes the root of the tree."
        else:
            caption = f"The block of {braces(triple.component)} chose {braces(triple.pmc)}. "
            caption += f"This bag shares $S$ = {braces(triple.separator)} with the one above it."
        self.story.frame(
            "Walk back",
            "walk",
            f"{caption} {effect}",
            vertices=_roles(triple),
            pairs={Role("added now", "red"): new},
            groups=inner_groups(triple, ["next"] * len(triple.inner)),
            beside=self.panels(self.chosen[:count], count - 1, "so far"),
            question=number_question(
                f"How many new edges does the bag {braces(triple.pmc)} need?", len(new)
            ),
        )

    def triples_below(self, triple: Triple) -> list[Triple]:
        triples = [triple]
        for above in triples:
            triples += (self.priced[D].best for D in above.inner)
        return triples

    def panels(self, triples: Sequence[Triple], current: int, of: str) -> list[Panel]:
        bags = [members(triple.pmc) for triple in triples]
        return triangulation_panels(self.story, bags, parents_of(triples), current, of)


def _roles(triple: Triple) -> dict[Role, list[int]]:
    inside = Role(r"the rest of $\Omega$", "gold") if triple.separator else BAG
    return {inside: members(triple.pmc), SEPARATOR: members(triple.separator)}


LESSON = Lesson(
    id="treewidth",
    title="Treewidth and fill-in",
    claim="[[treewidth|Treewidth]] measures how far a graph is from a tree. The bags of a best "
    "[[tree decomposition]] can be taken among the [[PMC|PMCs]], and each bag splits its part of "
    "the graph into smaller parts that are solved on their own. The same program finds the fewest "
    "edges that make the graph [[chordal]].",
    why=r"""Making a clique of every bag of a tree decomposition gives a chordal graph, and the
maximal cliques of a chordal graph always form a tree decomposition. Removing added edges never
makes a clique larger. So both the least width and the fewest added edges are reached by a
*minimal* triangulation, whose maximal cliques are by definition PMCs.

Take a block: a component $C$ with its separator $S = N(C)$, already made a clique. In a minimal
triangulation of it, some maximal clique $\Omega$ has $S \subsetneq \Omega \subseteq S \cup C$. No
added edge joins two components $D$ of $C - \Omega$, and each is a smaller block. Hence

$$\operatorname{width}(C) = \min_\Omega \max\bigl(|\Omega| - 1,
\max_D \operatorname{width}(D)\bigr),$$

$$\operatorname{fill}(C) = \min_\Omega \bigl(\operatorname{missing}(\Omega) -
\operatorname{missing}(S) + \sum_D \operatorname{fill}(D)\bigr).$$

A PMC is good for at most $n$ blocks, so the time is polynomial in $n$ for each PMC. Some bag leaves
no component with more than $n/2$ vertices; with the root there, larger blocks are never needed.

**Bounds and search** avoids listing them all. It removes vertices and cuts at separators where
filling in the neighbors gives a minor, which cannot raise the treewidth. It then asks "is the width
at most $k$?" for each $k$ between a lower bound and a greedy answer, building PMCs only out of
blocks for which the answer is already yes.""",
    citation="Bouchitté and Todinca, Treewidth and minimum fill-in: grouping the minimal "
    "separators (2001); Tamaki, Positive-instance driven dynamic programming for treewidth (2019)",
    parameters=(
        Choice(
            "objective", "Minimize", {"width": "Width (treewidth)", "fill": "Added edges (fill-in)"}
        ),
        Choice(
            "method",
            "Method",
            {"auto": "By the size of the graph", "pmc": "All PMCs", "fast": "Bounds and search"},
            help=f"By default, all PMCs are listed for up to {_MOST_VERTICES_BY_DEFAULT} vertices.",
            only_when=("objective", ("width",)),
        ),
    ),
    examples=(
        Example("grid", "The 3 × 3 grid has width 3", examples.GRID),
        Example(
            "cycle", "Fill-in: a 7-cycle needs 4 chords", examples.HEPTAGON, {"objective": "fill"}
        ),
        Example("chordal", "A chordal graph needs no edge", examples.CHORDAL),
        Example("two-parts", "Two components, one tree", examples.TWO_PARTS),
        Example(
            "search", "Bounds and search: width 3 is ruled out", examples.PRISMS, {"method": "fast"}
        ),
    ),
    tell=tell,
    terms=TERMS
    | {"minor": "What deleting and contracting edges can give. Its treewidth is never larger."},
    instead="Try treewidth by bounds and search, or a smaller or sparser graph.",
)
