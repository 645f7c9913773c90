"""The steps that retell the search for an induced copy of a pattern."""

from collections import deque
from collections.abc import Sequence
from itertools import combinations
from math import perm

from algorithms.events import Event
from algorithms.triangulation.bitsets import mask_of, members
from algorithms.triangulation.programs import treewidth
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
from explorer.lessons.marks import Choose, Role
from explorer.lessons.panels import Panel, Row, Sketch, Sketches, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation.programs import examples
from explorer.lessons.triangulation.programs.blocks import (
    BAG,
    introduce_blocks,
    stage_for_program,
)
from explorer.looks import LookName

__all__ = ["EmbeddingSteps"]

_PHASES = ("List PMCs", "Try maps", "Walk back", "Answer")
_PSEUDOCODE = {
    "list": "list all PMCs and blocks of the host",
    "state": "to fit the rest $U$ of the pattern into $C$:",
    "map": "  map a few of $U$ into a good PMC $K$",
    "share": "  share out the pieces among inner blocks",
    "walk": "walk back and collect the maps",
}
_STUCK_SHOWN, _TRIES_OPENED, _STATES_SHOWN, _STEPS_SHOWN = 2, 2, 6, 12
_IMAGE = Role("images of the pattern", "green")


class EmbeddingSteps:
    def __init__(self, story: Story, pattern: str) -> None:
        self.story, self.drawn = story, examples.PATTERNS[pattern]
        self.pattern = self.drawn.graph
        room = treewidth(self.pattern).width + 1
        self.stage = stage_for_program(story, room, ways=1 + perm(self.pattern.n, room) // 4)
        self.V = self.stage.V
        self.room = self.pmcs = self.root_tries = self.decided = 0
        self.untold: Step | None = None  # The current try on the whole host, until it is shown.
        self.outer: Sequence[int] = ()  # The blocks that this try leaves.
        self.told: set[tuple[int, int, bool]] = set()
        self.recent: deque[StateDecided] = deque(maxlen=limits.TABLE_ROWS)
        self.images: Map = frozenset()

    def tell(self) -> None:
        story, stage = self.story, self.stage
        story.outline(_PHASES, _PSEUDOCODE)
        stage.frame(
            "List PMCs",
            None,
            f"{stage.opening}Does the host $G$ hold an [[induced]] copy of the pattern beside it? "
            f"Each of the pattern's {self.pattern.n} vertices needs an image of its own in $G$, "
            "with edges going to edges and non-edges to non-edges.",
            beside=self.sketch(),
        )
        images = embed_by_blocks(stage.graph, self.pattern, story.watch(self.observe))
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
                f"The pattern has [[treewidth]] {self.room - 1}, so $G$ can be cut along "
                f"[[PMC]]s that each hold at most {counted(self.room, 'image')}."
            )
            introduce_blocks(self.stage, event, promise, self.sketch())
        elif isinstance(event, StepTried) and event.step.state.component == self.V:
            self.root_tries += 1
            self.untold, self.outer = event.step, event.step.triple.inner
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
            f"{self.stage.set(step.triple.pmc)}. The rest of the pattern is "
            f"{counted(len(step.pieces), 'piece')}: {pieces}."
        )

    def show_try(self, step: Step, caption: str, failed: int = 0) -> None:
        """Show a map into a PMC of the whole host; `failed` marks pieces with no place."""
        self.untold, pieces = None, [P for P, _ in step.pieces]
        self.stage.frame(
            "Try maps",
            "share" if failed else "map",
            caption,
            {BAG: step.triple.pmc, _IMAGE: _image(step.placed)},
            badges=self.badges(step.placed),
            groups=[self.stage.shade(D, "") for D in step.triple.inner],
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
        given = (
            f"Given {self.arrows(state.placed)}"
            if state.placed
            else "With no image next to the block"
        )
        sets = (
            f"the part $U$ = {self.numbers(state.unplaced)} of the pattern fit into "
            f"$C$ = {self.stage.set(state.component, 4)}"
        )
        placed = event.step.placed if event.step else state.placed
        if event.step is None:
            outcome = f"**No**: {self.obstacle(state)}."
        else:
            inner = " and the rest in smaller blocks" if event.shares else ""
            outcome = f"**Yes**, with {self.arrows(placed - state.placed)} in its PMC{inner}."
        around = next((D for D in self.outer if D & state.component), state.component)
        deeper = f"Trying maps inside {self.stage.set(around, 4)} raises a smaller question. "
        self.stage.frame(
            "Try maps",
            "state",
            deeper * (around != state.component)
            + f"{given}, does {sets}? {outcome}"
            + " Every answer is stored." * (len(self.told) == 1),
            {_IMAGE: _image(placed)},
            badges=self.badges(placed),
            groups=[self.stage.shade(state.component)],
            dim=True,
            panels=self.states_table(),
            beside=self.sketch(placed, state.unplaced),
            question=Choose(
                f"{given}, does {sets}, with at most {counted(self.room, 'image')} in a PMC?",
                ["Yes", "No"],
                int(not fits),
                self.stage.of(state.component),
            ),
        )

    def obstacle(self, state: State) -> str:
        """Say why a state fails. The room in a PMC may be the only reason."""
        limit = counted(self.room, "image")
        if state.unplaced.bit_count() > 1:
            return f"every way to map $U$ gets an edge wrong, or puts more than {limit} in a PMC"
        x, stage = state.unplaced.bit_length() - 1, self.stage
        wanted = mask_of(v for y, v in state.placed if self.pattern.has_edge(x, y))
        for v in members(state.component):
            if stage.adjacency[v] & _image(state.placed) == wanted:
                return (
                    f"{stage.name(v)} has the right neighbors, but a PMC would then hold more than "
                    f"{limit}. Such a copy is left to another try"
                )
        avoid = _image(state.placed) ^ wanted
        needs = [f"next to {stage.names(wanted)}"] * bool(wanted)
        needs += [f"clear of {stage.names(avoid)}"] * bool(avoid)
        return (
            f"the image of {self.pattern.labels[x]} must be {' but '.join(needs)}, "
            + "and no vertex of $C$ is"
        )

    def show_step(self, step: Step, shares: Sequence[State]) -> None:
        new, self.images = step.placed - self.images, self.images | step.placed
        if step.state.component == self.V:
            first = "is the first that works" if self.root_tries > 1 else "works"
            opening = f"Try {self.root_tries:,} {first}. It maps"
        else:
            opening = f"Inside {self.stage.set(step.state.component)}, the stored answer maps"
        sharing = " and ".join(
            f"{self.numbers(share.unplaced)} goes to {self.stage.set(share.component, 4)}"
            for share in shares
        )
        crowded = max(
            (sum(bool(P & s.unplaced) for P, _ in step.pieces) for s in shares), default=0
        )
        moral = (
            f" **One block takes {crowded} pieces**, which matching pieces to blocks one to one "
            "would miss."
        ) * (crowded > 1)
        self.stage.frame(
            "Walk back",
            "walk",
            f"{opening} {self.arrows(new)} in $K$ = {self.stage.set(step.triple.pmc)}. "
            + (f"Then {sharing}.{moral}" if shares else "Nothing is left to place there."),
            {BAG: step.triple.pmc, _IMAGE: _image(self.images)},
            badges=self.badges(self.images),
            groups=[self.stage.shade(s.component, self.numbers(s.unplaced)) for s in shares],
            beside=self.sketch(self.images, sum(share.unplaced for share in shares)),
        )

    def say_yes(self, images: Map) -> None:
        host = self.stage.graph
        pairs = list(combinations(sorted(v for _, v in images), 2))
        witness = {self.pattern.labels[x]: host.labels[v] for x, v in images}
        self.stage.frame(
            "Answer",
            None,
            f"**{self.stage.subject} holds the pattern**: {self.arrows(images)}. Two images "
            "that never shared a PMC lie on different sides of one, so no stray edge joins them.",
            {_IMAGE: _image(images)},
            {
                Role("its edges", "green"): [pair for pair in pairs if host.has_edge(*pair)],
                Role("its missing edges", "purple"): [p for p in pairs if not host.has_edge(*p)],
            },
            badges=self.badges(images),
            dim=True,
            beside=self.sketch(images),
            verdict=embedding(host, self.pattern, witness),
        )

    def say_no(self) -> None:
        host = self.stage.graph
        reason = (
            f"It has only {counted(host.n, 'vertex')}."
            if host.n < self.pattern.n
            else f"Any copy would meet a [[central]] PMC ({self.pmcs:,} here) in at most "
            f"{counted(self.room, 'vertex')} and leave the rest to its blocks. All "
            f"{self.root_tries:,} such maps fail."
        )
        self.stage.frame(
            "Answer",
            None,
            f"**{self.stage.subject} has no induced copy.** {reason}"
            + " The whole graph may still have one." * self.stage.is_part,
            beside=self.sketch(frozenset(), (1 << self.pattern.n) - 1, "red"),
            verdict=no_embedding(host, self.pattern) if host.n <= limits.NO_COPY_VERTICES else None,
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
            vertices=[self.stage.of(1 << images[x]) if x in images else [] for x in range(k)],
        )
        return [Sketches(f"The pattern: {self.drawn.name.lower()}", [sketch])]

    def states_table(self) -> list[Panel]:
        rows = [
            Row(
                [
                    self.stage.set(e.state.component, 4),
                    self.arrows(e.state.placed) if e.state.placed else "",
                    self.numbers(e.state.unplaced),
                    "yes" if e.step else "no",
                ],
                self.stage.of(e.state.component),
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
            ", ".join(f"{self.pattern.labels[x]}→{self.stage.name(v)}" for x, v in sorted(placed))
            or "no vertex"
        )

    def badges(self, placed: Map) -> dict[int, str | int]:
        return {self.stage.vertices[v]: str(self.pattern.labels[x]) for x, v in placed}


def _image(placed: Map) -> int:
    return mask_of(v for _, v in placed)
