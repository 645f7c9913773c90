"""The lesson on P4: the cotree grows by one vertex at a time, until a vertex does not fit."""

from collections import Counter
from collections.abc import Iterable
from itertools import islice

from algorithms.events import Event
from algorithms.linear.cograph import Inserted, Marked, Obstructed, cotree_or_p4
from algorithms.linear.cotree import GrowingCotree
from algorithms.verify.cographs import cotree
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.lesson import Lesson
from explorer.lessons.linear.cotree_panel import cotree_panel
from explorer.lessons.linear.examples import COGRAPH_EXAMPLES
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Tree
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names
from explorer.looks import LookName

__all__ = ["LESSON"]

_PSEUDOCODE = {
    "next": "for each vertex $x$ in turn:",
    "mark": "  mark the nodes full, empty or mixed",
    "rule": "  follow the mixed nodes down; beside them",
    "join": "    a join needs full children,",
    "union": "    a union needs empty children",
    "yes": "  if a child breaks the rule: report a P4",
    "insert": "  else put $x$ in at the last mixed node",
    "no": "the cotree proves there is no P4",
}
_LATER = Role("not yet inserted", "gone")
_NEW = Role("new", "gold")
_FULL = Role("seen by the new vertex", "green")
_MIXED: LookName = "orange"


def _tell(story: Story, _settings: Settings) -> None:
    graph = story.graph
    story.outline(["Grow cotree", "Broken rule", "Result"], _PSEUDOCODE)
    story.frame(
        "Grow cotree",
        None,
        "A graph has no induced [[P4]] exactly if it can be built from single vertices by "
        "[[union|unions]], which put parts side by side, and [[join|joins]], which also add every "
        "edge between them. Its [[cotree]] records how. We insert the vertices one by one"
        + (f", starting with {name(0)} alone." if graph.n else ", but there are none."),
        vertices={_NEW: range(min(1, graph.n))},
        beside=[cotree_panel(GrowingCotree(graph.n))] if graph.n else [],
    )
    steps = _Steps(story)
    answer = cotree_or_p4(graph, story.watch(steps.observe))
    if not isinstance(answer, GrowingCotree):
        path = "–".join(map(name, answer))
        caption = f"The path {path} has no other edge among its vertices. It is an **induced P4**, "
        caption += "and the graph has no cotree."
        story.found("Result", "yes", caption, "P4", answer)
        return
    folded, finished = story.skipped("vertices"), answer.finished(graph.labels)
    how = vocabulary.tally(Counter(kind for kind, _ in finished.operations))
    story.frame(
        "Result",
        "no",
        (f"The other {counted(folded, 'vertex')} went in the same way. " if folded else "")
        + f"The cotree builds the whole graph{f' by {how}' * bool(how)}. A P4 is neither a union "
        "nor a join of smaller graphs, so no step can have made one: there is **no induced P4**.",
        beside=[cotree_panel(answer)] if graph.n else [],
        verdict=cotree(graph, finished),
    )


class _Steps:
    """Retells each event while the tree is still as the event found it."""

    marked: Marked
    marked_panel: Tree
    mixed_leaves: dict[int, list[int]]

    def __init__(self, story: Story) -> None:
        self.story, self.shown, self.explained = story, False, False

    def observe(self, event: Event) -> None:
        if isinstance(event, Marked):
            self.marked, self.shown = event, self.story.shows("vertices", limits.MATRIX_SIDE - 1)
            if self.shown:
                self._show_marks("")
        elif isinstance(event, Inserted) and self.shown:
            if self.marked.marks.mixed_children:
                self._show_rule(event)
            self._show_insertion(event)
        elif isinstance(event, Obstructed):
            if not self.shown:
                folded = self.story.skipped("vertices") - 1
                self._show_marks(f"After {counted(folded, 'more vertex')}, " if folded else "")
            self._show_obstruction(event)

    def _look(self, node: int) -> LookName | None:
        marks = self.marked.marks
        return _FULL.look if node in marks.full else _MIXED if marks.is_mixed(node) else None

    def _leaves(self, node: int) -> list[int]:
        return sorted(islice(self.marked.tree.leaves(node), limits.PART_VERTICES))

    def _missed(self, vertices: Iterable[int]) -> list[int]:
        return [v for v in vertices if v not in self.marked.marks.full]

    def _roles(self) -> dict[Role, range | list[int]]:
        x = self.marked.x
        later = range(x + 1, self.story.graph.n)
        return {_LATER: later, _FULL: list(self.marked.neighbors), _NEW: [x]}

    def _show_marks(self, opening: str) -> None:
        x, seen = self.marked.x, self.marked.neighbors
        marks, tree = self.marked.marks, self.marked.tree
        touched = marks.full_children.keys() | marks.mixed_children.keys()
        mixed = list(filter(marks.is_mixed, touched))
        self.marked_panel = cotree_panel(tree, self._look, marks.full | marks.mixed_children.keys())
        self.mixed_leaves = {node: self._leaves(node) for node in mixed if self.shown}
        if not seen:
            finding = "sees no earlier vertex, so the whole tree is [[empty]]."
        elif not mixed:
            finding = f"sees every earlier vertex, {names(seen, 4)}, so the whole tree is [[full]]."
        else:
            finding = (
                f"sees {names(seen, 4)} but misses {names(self._missed(range(x)), 4)}, so "
                f"{counted(len(mixed), 'node')} {vocabulary.agree(len(mixed), 'is', 'are')} "
                "[[mixed]] (orange)."
            )
        if not self.explained:
            finding += (
                f" To **see** is to be adjacent. A node is full (green) if {name(x)} sees all "
                "leaves below it, empty if it sees none, and mixed otherwise."
            )
            self.explained = True
        self.story.frame(
            "Grow cotree",
            "mark",
            f"{opening}{name(x)} {finding}",
            vertices=self._roles(),
            pairs={Role("its edges", "green"): [(v, x) for v in seen[: limits.DRAWN_EDGES]]},
            beside=[self.marked_panel],
        )

    def _question(self, fits: bool) -> Choose:
        prompt = f"Does {name(self.marked.x)} fit into the cotree?"
        return Choose(prompt, ["Yes, it fits", "No, it makes a P4"], int(not fits), [self.marked.x])

    def _show_rule(self, event: Inserted) -> None:
        x, inside = event.x, self.mixed_leaves[event.node]
        outside = [v for v in range(x) if v not in inside]
        seen = [v for v in self.marked.neighbors if v not in inside]
        facts = [
            f"{verb} {names(vertices, 4)}"
            for verb, vertices in (("sees", seen), ("misses", self._missed(outside)))
            if vertices
        ]
        self.story.frame(
            "Grow cotree",
            "rule",
            f"The mixed nodes lead down to the {event.tree.kind[event.node]} over "
            f"{name_set(inside, 6)}. On the way, the other children of a join must be full, and "
            f"those of a union empty. **That rule holds**: outside this set, {name(x)} "
            f"{' and '.join(facts)}, just as its members do.",
            vertices=self._roles(),
            groups=[Group(inside, "last mixed node", _MIXED)],
            beside=[self.marked_panel],
            question=self._question(fits=True),
        )

    def _show_insertion(self, event: Inserted) -> None:
        x, tree, marks = event.x, event.tree, self.marked.marks
        parent = tree.parent[x]
        partners = [v for v in sorted(tree.leaves(parent)) if v != x]
        is_join = tree.kind[parent] == "join"
        if not marks.is_mixed(event.node):
            reason = f"{name(x)} treats all earlier vertices alike, so it goes in at the root"
        else:
            path = f"The {'last' if marks.mixed_children else 'only'} mixed node"
            reason = (
                f"{path} is a {tree.kind[event.node]}, so {name(x)} goes in with the children "
                f"that it {'sees' if is_join else 'misses'}"
            )
        self.story.frame(
            "Grow cotree",
            "insert",
            f"{reason}: a **{tree.kind[parent]}** of {name(x)} with {names(partners)}.",
            vertices={_LATER: self._roles()[_LATER], _NEW: [x]},
            groups=[Group([*partners, x], tree.kind[parent], "blue")],
            beside=[cotree_panel(tree, {x: _NEW.look, parent: "blue"}.get)],
        )

    def _show_obstruction(self, event: Obstructed) -> None:
        tree, x = self.marked.tree, name(event.x)
        seen, missed, other = map(name, (event.seen, event.missed, event.other))
        kind, is_union = tree.kind[event.node], tree.kind[event.node] == "union"
        looks: dict[int, LookName] = {event.child: _MIXED, event.sibling: "red"}
        panel = cotree_panel(
            tree, lambda node: looks.get(node) or self._look(node), looks, event.node
        )
        groups = [
            Group(self._leaves(event.child), "mixed", _MIXED),
            Group(self._leaves(event.sibling), f"not {'empty' if is_union else 'full'}", "red"),
        ]
        copy = [event.x, event.seen, event.missed, event.other]
        self.story.frame(
            "Broken rule",
            kind,
            f"A {kind} has a mixed child over {name_set(groups[0].vertices, 6)}, so its other "
            f"children must be {'empty' if is_union else 'full'}. The red one is not: "
            f"{x} **{'sees' if is_union else 'misses'} {other}**.",
            vertices=self._roles(),
            groups=groups,
            about=copy,
            beside=[panel],
            question=self._question(fits=False),
        )
        inside = "a join, so they are" if is_union else "a union, so they are not"
        leaf_looks: dict[int, LookName] = {event.seen: "green", event.missed: "purple"}
        leaf_looks |= {event.other: "red", event.child: _MIXED, event.node: _MIXED}
        outside = "sees neither" if is_union else "sees both"
        self.story.frame(
            "Broken rule",
            "yes",
            f"In the mixed child, {x} sees {seen} and misses {missed}. In the cotree they meet "
            f"at {inside} adjacent. {other} meets them at the {kind} above, so it {outside}.",
            vertices={
                _LATER: self._roles()[_LATER],
                Role("seen", "green"): [event.seen],
                Role("missed", "purple"): [event.missed],
                Role("breaks the rule", "red"): [event.other],
                _NEW: [event.x],
            },
            pairs={
                Role("edges among them", "blue"): vocabulary.edges_among(self.story.graph, copy)
            },
            dim=True,
            beside=[cotree_panel(tree, leaf_looks.get, looks, event.node)],
        )


LESSON = Lesson(
    id="cograph",
    title="P4 and the cotree",
    claim="Is there an [[induced]] path on four vertices? Graphs without one, the cographs, are "
    "built from single vertices by unions and joins. Growing that construction a vertex at a time "
    "takes linear time, and ends in a P4 or in a [[cotree]] that proves there is none.",
    why=r"""
**A cotree rules out a P4.** Both a P4 and its complement are connected. So its four vertices cannot
be spread over the children of a union, nor over those of a join. They would have to lie in one
child, and so on down to a single leaf.

**A broken rule gives a P4.** Below a mixed node, $x$ sees some leaf $a$ and misses some leaf $b$ in
a different child. If the node is a join, $ab$ is an edge and its parent is a union; a neighbor $c$
of $x$ in another child of that union gives the path $c, x, a, b$. If the node is a union, its
parent is a join; a non-neighbor $c$ of $x$ in another child gives the path $x, a, c, b$.

**Otherwise $x$ fits.** Where the rule holds, $x$ treats everything outside the last mixed node just
as that node's own leaves do. Each child of the node is full or empty, so $x$ can be joined with the
full children of a union, or united with the empty children of a join.

**What it costs.** Marking starts at the $d(x)$ neighbors and visits $O(d(x))$ nodes, and only full
children are ever moved. All insertions together take $O(n + m)$ time.
""",
    citation="D. G. Corneil, Y. Perl and L. K. Stewart, A linear recognition algorithm for "
    "cographs, SIAM Journal on Computing 14 (1985)",
    examples=COGRAPH_EXAMPLES,
    tell=_tell,
    terms={
        "union": "Graphs side by side, with no edge between them.",
        "join": "Graphs side by side, with every edge between them.",
        "cotree": "A tree whose leaves are the vertices and whose inner nodes are unions and "
        "joins. Two vertices are adjacent exactly if their paths to the root meet at a join.",
        "full": "A node is full if the new vertex is adjacent to all of its leaves.",
        "empty": "A node is empty if the new vertex is adjacent to none of its leaves.",
        "mixed": "A node is mixed if the new vertex is adjacent to only some of its leaves.",
    },
)
