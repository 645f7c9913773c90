"""The lesson on finding an induced copy of a pattern by the program over blocks."""

from collections import deque
from collections.abc import Sequence
from itertools import combinations

from algorithms.events import Event
from algorithms.triangulation.bitsets import members
from algorithms.triangulation.programs.embedding import (
    Map,
    PatternMeasured,
    State,
    StateDecided,
    Step,
    StepFailed,
    StepTaken,
    StepTried,
    embed_by_blocks,
)
from algorithms.triangulation.programs.states import BlocksListed
from algorithms.verify.embeddings import embedding, no_embedding
from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Panel, Row, Sketch, Sketches, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name
from explorer.lessons.triangulation.programs import examples
from explorer.lessons.triangulation.programs.blocks import BAG, TERMS, braces, introduce_blocks
from explorer.looks import LookName

__all__ = ["LESSON"]

_PHASES = ("List PMCs", "Try maps", "Walk back", "Answer")
_PSEUDOCODE = {
    "list": "list all PMCs and blocks of the host",
    "state": "to fit the rest $U$ of the pattern into $C$:",
    "map": r"  map a few of $U$ into a good PMC $\Omega$",
    "share": "  share out the pieces among inner blocks",
    "walk": "walk back and collect the maps",
}
_STUCK_SHOWN, _TRIES_OPENED, _STATES_SHOWN, _STEPS_SHOWN = 2, 2, 6, 12
_IMAGE = Role("images of the pattern", "green")


def tell(story: Story, settings: Settings) -> None:
    _Telling(story, settings["pattern"]).tell()


class _Telling:
    def __init__(self, story: Story, pattern: str) -> None:
        self.story, self.drawn = story, examples.PATTERNS[pattern]
        self.pattern, self.V = self.drawn.graph, (1 << story.graph.n) - 1
        self.room = self.pmcs = self.root_tries = self.decided = 0
        self.untold: Step | None = None  # The current try on the whole host, until it is shown.
        self.told: set[tuple[int, int, bool]] = set()
        self.recent: deque[StateDecided] = deque(maxlen=limits.TABLE_ROWS)
        self.images: Map = frozenset()

    def tell(self) -> None:
        story = self.story
        story.outline(_PHASES, _PSEUDOCODE)
        story.frame(
            "List PMCs",
            None,
            f"Does this host hold an [[induced]] copy of the pattern beside it? Each of the "
            f"pattern's {self.pattern.n} vertices needs an image of its own, with edges going to "
            "edges and non-edges to non-edges.",
            beside=self.sketch(),
        )
        images = embed_by_blocks(story.graph, self.pattern, story.watch(self.observe))
        if images is None:
            self.say_no()
        else:
            self.say_yes(frozenset(images.items()))

    def observe(self, event: Event) -> None:
        if isinstance(event, PatternMeasured):
            self.room = event.width + 1
        elif isinstance(event, BlocksListed):
            self.pmcs = len(event.choices[self.V])
            promise = (
                f"The pattern has [[treewidth]] {self.room - 1}, so the host can be cut along "
                f"[[PMC|PMCs]] that each hold at most {self.room} of a copy's vertices."
            )
            introduce_blocks(self.story, event, promise, self.sketch())
        elif isinstance(event, StepTried) and event.step.state.component == self.V:
            self.root_tries += 1
            self.untold = event.step
        elif isinstance(event, StepFailed) and event.step.state.component == self.V:
            self.show_failure(event.step, event.stuck)
        elif isinstance(event, StateDecided) and event.state.component != self.V:
            self.show_state(event)
        elif isinstance(event, StepTaken) and self.story.shows("step", _STEPS_SHOWN):
            self.show_step(event.step, event.shares)

    def describe(self, step: Step) -> str:
        pieces = ", ".join(self.numbers(P) for P, _ in step.pieces)
        return (
            f"Try {self.root_tries:,}: map {self.arrows(step.placed)} in the PMC "
            f"{braces(step.triple.pmc)}. The rest of the pattern is "
            f"{counted(len(step.pieces), 'piece')}: {pieces}."
        )

    def show_try(self, step: Step, caption: str, failed: int = 0) -> None:
        """Show a map into a PMC of the whole host; `failed` marks pieces with no place."""
        self.untold, pieces = None, [P for P, _ in step.pieces]
        self.story.frame(
            "Try maps",
            "share" if failed else "map",
            caption,
            vertices={BAG: members(step.triple.pmc), _IMAGE: [v for _, v in step.placed]},
            badges=self.badges(step.placed),
            groups=[Group(members(D)) for D in step.triple.inner],
            panels=self.states_table(),
            beside=self.sketch(step.placed, failed or sum(pieces), "red" if failed else "blue"),
        )

    def show_failure(self, step: Step, stuck: int) -> None:
        """Close a try that was opened on view, or show one of the first few that fail at once."""
        if self.untold is None:
            caption = (
                "By the stored answers, every way to share out the pieces gives some block a "
                f"share that does not fit. So **try {self.root_tries:,} fails**."
            )
            self.show_try(step, caption, sum(P for P, _ in step.pieces))
        elif stuck and self.story.shows("stuck", _STUCK_SHOWN):
            reason = (
                f"No block both has room for {self.numbers(stuck)} and touches the images of its "
                "neighbors"
                if step.triple.inner
                else "No block is left for that"
            )
            self.show_try(step, f"{self.describe(step)} {reason}, so **this try fails**.", stuck)

    def show_state(self, event: StateDecided) -> None:
        state, fits = event.state, event.step is not None
        self.decided += 1
        self.recent.append(event)
        kind = state.component, state.unplaced.bit_count(), fits
        if kind in self.told or len(self.told) == _STATES_SHOWN:
            return
        if self.untold:
            if not self.story.shows("opened", _TRIES_OPENED):
                return
            rule = "Each piece must go whole into one of the shaded blocks."
            self.show_try(self.untold, f"{self.describe(self.untold)} {rule}")
        self.told.add(kind)
        given = f"Given {self.arrows(state.placed)}" if state.placed else "With no image beside it"
        sets = f"$U$ = {self.numbers(state.unplaced)} fit into $C$ = {braces(state.component)}"
        placed = event.step.placed if event.step else state.placed
        if event.step is None:
            outcome = "**No**: no map into a [[good]] PMC of this block can be completed."
        else:
            inner = " and the rest in smaller blocks" if event.shares else ""
            outcome = f"**Yes**, with {self.arrows(placed - state.placed)} in its PMC{inner}."
        self.story.frame(
            "Try maps",
            "state",
            f"A smaller question comes up. {given}, does {sets}? {outcome}"
            + " The answer is stored, so it is never worked out twice." * (len(self.told) == 1),
            vertices={_IMAGE: [v for _, v in placed]},
            badges=self.badges(placed),
            groups=[Group(members(state.component), "component C")],
            dim=True,
            panels=self.states_table(),
            beside=self.sketch(placed, state.unplaced),
            question=Choose(
                f"{given}, does {sets}?", ["Yes", "No"], int(not fits), members(state.component)
            ),
        )

    def show_step(self, step: Step, shares: Sequence[State]) -> None:
        new, self.images = step.placed - self.images, self.images | step.placed
        if step.state.component == self.V:
            opening = f"Try {self.root_tries:,} works. It maps"
        else:
            opening = f"Inside {braces(step.state.component)}, the stored answer maps"
        sharing = " and ".join(
            f"{self.numbers(share.unplaced)} goes to {braces(share.component, 4)}"
            for share in shares
        )
        crowded = max(
            (sum(bool(P & s.unplaced) for P, _ in step.pieces) for s in shares), default=0
        )
        moral = (
            f" **One block takes {crowded} pieces**, which matching pieces to blocks one to one "
            "would miss."
        ) * (crowded > 1)
        self.story.frame(
            "Walk back",
            "walk",
            rf"{opening} {self.arrows(new)} in $\Omega$ = {braces(step.triple.pmc)}. "
            + (f"Then {sharing}.{moral}" if shares else "Nothing is left to place there."),
            vertices={BAG: members(step.triple.pmc), _IMAGE: [v for _, v in self.images]},
            badges=self.badges(self.images),
            groups=[Group(members(s.component), self.numbers(s.unplaced)) for s in shares],
            beside=self.sketch(self.images, sum(share.unplaced for share in shares)),
        )

    def say_yes(self, images: Map) -> None:
        host = self.story.graph
        pairs = list(combinations(sorted(v for _, v in images), 2))
        witness = {self.pattern.labels[x]: host.labels[v] for x, v in images}
        self.story.frame(
            "Answer",
            None,
            f"**The host holds the pattern**: {self.arrows(images)}. Two images that never shared "
            "a PMC lie on different sides of one, so no stray edge joins them.",
            vertices={_IMAGE: [v for _, v in images]},
            pairs={
                Role("its edges", "green"): [pair for pair in pairs if host.has_edge(*pair)],
                Role("its missing edges", "purple"): [p for p in pairs if not host.has_edge(*p)],
            },
            badges=self.badges(images),
            dim=True,
            beside=self.sketch(images),
            verdict=embedding(host, self.pattern, witness),
        )

    def say_no(self) -> None:
        host = self.story.graph
        reason = (
            f"It has only {counted(host.n, 'vertex')}."
            if host.n < self.pattern.n
            else f"Any copy would meet a [[central]] PMC ({self.pmcs:,} here) in at most "
            f"{counted(self.room, 'vertex')} and leave the rest to its blocks. All "
            f"{self.root_tries:,} such maps fail."
        )
        self.story.frame(
            "Answer",
            None,
            f"**The host has no induced copy.** {reason}",
            beside=self.sketch(frozenset(), (1 << self.pattern.n) - 1, "red"),
            verdict=no_embedding(host, self.pattern) if host.n <= limits.QUICK_VERTICES else None,
        )

    def sketch(
        self, placed: Map = frozenset(), marked: int = 0, look: LookName = "blue"
    ) -> list[Panel]:
        images, k = dict(placed), self.pattern.n
        looks: dict[int, LookName] = dict.fromkeys(members(marked), look)
        looks.update(dict.fromkeys(images, "green"))
        assert self.drawn.positions is not None
        sketch = Sketch(
            positions=self.drawn.positions.tolist(),
            edges=self.pattern.edges().tolist(),
            labels=[str(label) for label in self.pattern.labels],
            looks=dict(sorted(looks.items())),
            vertices=[[images[x]] if x in images else [] for x in range(k)],
        )
        return [Sketches(f"The pattern: {self.drawn.name.lower()}", [sketch])]

    def states_table(self) -> list[Panel]:
        rows = [
            Row(
                [
                    braces(e.state.component, 4),
                    self.arrows(e.state.placed) if e.state.placed else "",
                    self.numbers(e.state.unplaced),
                    "yes" if e.step else "no",
                ],
                members(e.state.component),
                "green" if e.step else None,
            )
            for e in self.recent
        ]
        title = f"Stored answers: {self.decided:,}"
        return [Table(title, ["$C$", "given", "$U$", "fits"], rows, len(rows) - 1)] if rows else []

    def numbers(self, vertices: int) -> str:
        return "{" + ", ".join(map(str, self.pattern.named(members(vertices)))) + "}"

    def arrows(self, placed: Map) -> str:
        return (
            ", ".join(f"{self.pattern.labels[x]}→{name(v)}" for x, v in sorted(placed))
            or "no vertex"
        )

    def badges(self, placed: Map) -> dict[int, str | int]:
        return {v: str(self.pattern.labels[x]) for x, v in placed}


LESSON = Lesson(
    id="induced-embedding",
    title="Induced copy of a pattern",
    claim="Find an [[induced]] copy of a pattern of [[treewidth]] $t$. The host can be cut along "
    "[[PMC|PMCs]] that each hold at most $t + 1$ vertices of the copy. Map those, and share out "
    "the remaining pieces of the pattern among the [[block|blocks]] around them. One block may "
    "have to take several pieces.",
    why=r"""If the host holds a copy of a pattern of treewidth $t$, it has a minimal triangulation
in which every clique meets the copy in at most $t + 1$ vertices. So it is enough to answer
questions of one kind: *do the pattern vertices $U$ fit into the component $C$, given the images
that lie in $N(C)$?* Every image in $N(C)$ is passed on, whether or not it has a neighbor in
$U$, since the copy must avoid stray edges too.

To answer, try each good PMC $\Omega$ and each way to map a few vertices of $U$, or none, into
it. What remains of $U$ falls into connected pieces, and what remains of $C$ into smaller
blocks. A piece must go into one block whole, and that block must touch the images of all its
neighbors.

The paper matches pieces to blocks one to one. That misses copies: four separate vertices fit
into two paths only if some block takes two of them. Trying *sets* of pieces costs a factor
$2^{O(d)}$ for $d$ pieces, on top of $(kn)^{t + O(1)}$ for each PMC, where the pattern has $k$
vertices. No polynomial can replace that factor unless P = NP, because fitting paths into paths
is bin packing.""",
    citation="Fomin and Villanger, Finding induced subgraphs via minimal triangulations (2010), "
    "Theorem 4.1, corrected",
    parameters=(
        Choice("pattern", "Pattern", {key: drawn.name for key, drawn in examples.PATTERNS.items()}),
    ),
    examples=(
        Example("path", "A path on 5 vertices among triangles", examples.BRIDGED),
        Example("no-claw", "Three triangles hide no claw", examples.SUN, {"pattern": "claw"}),
        Example("two-pieces", "One block must take two pieces", examples.HUB, {"pattern": "star"}),
        Example(
            "packing", "Four vertices packed into two paths", examples.TWO_PATHS, {"pattern": "4K1"}
        ),
    ),
    tell=tell,
    terms=TERMS,
    max_vertices=limits.EXPONENTIAL_VERTICES,
    instead="Try a host of up to about 20 vertices, or a pattern without cycles.",
)
