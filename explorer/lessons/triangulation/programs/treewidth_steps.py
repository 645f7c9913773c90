"""The steps that retell the program for treewidth and fill-in over all PMCs."""

from collections.abc import Sequence
from itertools import combinations
from math import comb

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
from explorer.lessons.marks import Role
from explorer.lessons.panels import Panel, Row, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation.programs.blocks import (
    BAG,
    FROM_BLOCK,
    bag_tree,
    blocks_by_size,
    blocks_to_show,
    inner_groups,
    introduce_blocks,
    number_question,
    parents_of,
    skipping,
    stage_for_program,
)
from explorer.lessons.triangulation.programs.triangulations import conclude, triangulation_panels
from explorer.lessons.triangulation.views import SEPARATOR

__all__ = ["TreewidthSteps"]

_BAGS_SHOWN, _BAGS_ASKED = 12, 3
_PHASES = ("List PMCs", "Solve blocks", "Walk back", "Answer")
_COST = {
    "width": r"$\max(|K| - 1,$ inner widths$)$",
    "fill": "new edges in $K$ + inner fills",
}


class TreewidthSteps:
    """Retells the program after it has run, so as to show the blocks that the answer uses."""

    def __init__(self, story: Story, objective: Objective) -> None:
        self.story, self.objective = story, objective
        self.stage = stage_for_program(story, room=0)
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
        story, stage = self.story, self.stage
        story.outline(
            _PHASES,
            {
                "list": "list all PMCs and blocks",
                "block": "for each block, find the good $K$ of least",
                "cost": f"  {_COST[self.objective]}",
                "root": "do the same for the whole graph",
                "walk": "walk back: each chosen $K$ is a bag",
            },
        )
        if cheapest_bags(stage.graph, self.objective, story.watch(self.observe)):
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
            stage.graph,
            [stage.of(triple.pmc) for triple in self.chosen],
            parents_of(self.chosen),
            self.objective,
            "Every choice of PMCs was weighed, so nothing does better.",
        )

    def introduce(self) -> None:
        stage, n = self.stage, self.stage.n
        *drawing, _ = triangulation_panels(
            self.story, stage.graph, [], [], None, "to come: no edge added yet"
        )
        start = [*drawing, bag_tree("The trivial tree: one bag", [stage.vertices], [None])]
        goal = (
            "We want a [[tree decomposition]]: a tree of vertex sets, or bags, with the largest as "
            f"small as can be. One bag for all {n} would have [[width]] {n - 1}."
            if self.objective == "width"
            else "We want to make $G$ [[chordal]] with the least fill: the fewest added edges. "
            f"Making all {n} vertices one clique, or bag, would add {comb(n, 2) - stage.graph.m:,}."
        )
        link = " Making each bag of such a tree a clique gives a chordal graph, a triangulation."
        if self.objective == "fill":
            link = " The maximal cliques of a chordal graph always form a tree of bags."
        stage.frame(
            "List PMCs", None, stage.opening + goal + link * (not stage.is_part), beside=start
        )
        promise = "Some best answer is a [[minimal triangulation]], so its bags are [[PMC]]s."
        introduce_blocks(stage, self.listed, promise, start)

    def show_block(self, priced: BlockPriced, skipped: int, whole: bool) -> None:
        best, cost, count = priced.best, min(priced.costs), len(priced.options)
        stage = self.stage
        subject = "The whole graph" if whole else f"The block $C$ = {stage.set(best.component, 5)}"
        choices = counted(count, "[[central]] PMC" if whole else "[[good]] PMC")
        which = "," if count == 1 else ". A best one is"
        below = self.triples_below(best)
        stage.frame(
            "Solve blocks",
            "root" if whole else "cost",
            f"{skipping(skipped)}{subject} has {choices}{which} $K$ = "
            f"{stage.set(best.pmc, 5)}. {self.sum_up(priced)}",
            _roles(best),
            groups=inner_groups(stage, best, (f"{self.objective} {c}" for c in priced.inner_costs)),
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
        if self.objective == "width":
            size = best.pmc.bit_count()
            own = f"A bag of {size} has width {size - 1}"
            rest = f"width {'at most ' * (len(inner) > 1)}{max(inner, default=0)}"
        else:
            beyond = " outside $S$" if best.separator else ""
            lacking = counted(cost - sum(inner), "edge") if cost > sum(inner) else "no edge"
            own = f"That bag lacks {lacking}{beyond}"
            rest = f"fill {sum(inner)}{' in all' * (len(inner) > 1)}"
        if not inner:
            rest = "no vertex is left over"
        elif len(inner) == 1:
            rest = f"the block left over has {rest}"
        else:
            rest = f"the {len(inner)} blocks left over have {rest}"
        return f"{own}, and {rest}: **{self.objective} {cost}**."

    def options_table(self, priced: BlockPriced) -> Table:
        ranked = sorted(range(len(priced.costs)), key=priced.costs.__getitem__)
        rows = [
            Row(
                [self.stage.set(priced.options[i].pmc, 5), priced.costs[i]],
                self.stage.of(priced.options[i].pmc),
                "gold" if i == ranked[0] else None,
            )
            for i in ranked[: limits.TABLE_ROWS]
        ]
        cut = f" ({len(rows)} of {len(ranked):,})" if len(rows) < len(ranked) else ""
        return Table(f"The choices, best first{cut}", ["$K$", self.objective], rows, 0)

    def show_bag(self, count: int) -> None:
        triple, stage = self.chosen[count - 1], self.stage
        new = [
            (u, v)
            for u, v in combinations(members(triple.pmc), 2)
            if not stage.graph.has_edge(u, v) and (1 << u | 1 << v) & triple.component
        ]
        listed = ", ".join(stage.pair(*e) for e in new) if len(new) < 6 else f"{len(new)} edges"
        effect = f"Making it a clique adds {listed}." if new else "It is a clique already."
        if count == 1:
            caption = (
                f"Now follow the choices back. The whole graph chose {stage.set(triple.pmc)}, "
            )
            caption += "which becomes the root of the tree."
        else:
            caption = f"The block of {stage.set(triple.component)} chose {stage.set(triple.pmc)}. "
            caption += f"This bag shares $S$ = {stage.set(triple.separator)} with the one above it."
        prompt = f"How many new edges make {stage.set(triple.pmc)} a clique?"
        stage.frame(
            "Walk back",
            "walk",
            f"{caption} {effect}",
            _roles(triple),
            {Role("added now", "red"): new},
            groups=inner_groups(stage, triple, ["still to do"] * len(triple.inner)),
            beside=self.panels(self.chosen[:count], count - 1, "so far"),
            question=number_question(prompt, len(new)) if count <= _BAGS_ASKED else None,
        )

    def triples_below(self, triple: Triple) -> list[Triple]:
        triples = [triple]
        for above in triples:
            triples += (self.priced[D].best for D in above.inner)
        return triples

    def panels(self, triples: Sequence[Triple], current: int, of: str) -> list[Panel]:
        bags = [self.stage.of(triple.pmc) for triple in triples]
        return triangulation_panels(
            self.story, self.stage.graph, bags, parents_of(triples), current, of
        )


def _roles(triple: Triple) -> dict[Role, int]:
    inside = FROM_BLOCK if triple.separator else BAG
    return {SEPARATOR: triple.separator, inside: triple.pmc & triple.component}
