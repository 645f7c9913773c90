"""The builder through which a lesson turns events into frames."""

import json
import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import chain, combinations
from typing import Any, TypeAlias

from algorithms import verify
from algorithms.events import Observer, Run
from algorithms.graph import Array
from algorithms.patterns import pattern_named
from explorer import limits
from explorer.edits import Draft
from explorer.lessons.glossary import GLOSSARY
from explorer.lessons.marks import Group, Question, Role
from explorer.lessons.panels import Chart, Panel, Sketches, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.plain import plain
from explorer.lessons.scenes import Scenes
from explorer.lessons.text import VERTEX
from sample_graphs import DrawnGraph

__all__ = ["Story", "Trace"]

Trace: TypeAlias = dict[str, Any]  # Plain JSON, described in docs/architecture.md.
Vertices: TypeAlias = Collection[int] | Array
Pairs: TypeAlias = Iterable[Sequence[int]]


class Story:
    """The frames of one lesson on one graph.

    A lesson calls `outline`, runs its algorithm with `watch(observer)`, calls `frame` for the
    events worth a step, and ends with `found` or with a frame that has a `verdict`.
    """

    def __init__(self, drawn: DrawnGraph, run: Run) -> None:
        self.graph = drawn.graph
        self._run = run
        self._scenes = Scenes(drawn)
        self._phases: list[str] = []
        self._pseudocode: dict[str, str] = {}
        self._frames: list[dict[str, Any]] = []
        self._roles: dict[Role, int] = {}
        self._panels: dict[str, int] = {}
        self._below: list[Chart | Table] = []
        self._draft_names: list[str] = []
        self._asked: Counter[str] = Counter()
        self._skipped: Counter[str] = Counter()
        self._dropped = 0
        self._gave_up = False

    @property
    def started(self) -> bool:
        return bool(self._frames)

    @property
    def positions(self) -> Array:
        """Where each vertex is drawn; empty if the graph is too large to be drawn whole."""
        return self._scenes.positions

    def outline(self, phases: Sequence[str], pseudocode: Mapping[str, str]) -> None:
        """Name up to six phases, and give up to ten short lines of pseudocode under keys.

        Each two leading spaces indent a line by one level.
        """
        self._phases, self._pseudocode = list(phases), dict(pseudocode)

    def watch(self, observe: Observer | None) -> Run:
        """Return the run to hand to the algorithm, on the lesson's budget."""
        self._run.observe = observe
        return self._run

    def shows(self, loop: str, most: int) -> bool:
        """Return True for the first `most` rounds of a loop; `skipped` counts the others."""
        self._asked[loop] += 1
        self._skipped[loop] += self._asked[loop] > most
        return self._asked[loop] <= most

    def skipped(self, loop: str) -> int:
        """Return the number of rounds of a loop not shown since this was last asked."""
        return self._skipped.pop(loop, 0)

    def redraw(self, draft: Draft) -> None:
        """Draw later frames on an edited graph. The graph must be within the drawing limits."""
        self._draft_names = draft.names
        self._scenes.redraw(draft)

    def frame(
        self,
        phase: str,
        line: str | None,
        caption: str,
        *,
        vertices: Mapping[Role, Vertices] | None = None,
        pairs: Mapping[Role, Pairs] | None = None,
        arcs: Mapping[Role, Pairs] | None = None,
        groups: Sequence[Group] = (),
        badges: Mapping[int, str | int] | None = None,
        shades: Mapping[int, float] | None = None,
        dim: bool = False,
        about: Iterable[int] = (),
        panels: Sequence[Panel] = (),
        beside: Sequence[Panel] = (),
        question: Question | None = None,
        verdict: verify.Verdict | None = None,
    ) -> None:
        """Add a step.

        Args:
            phase: One of the outline's phases.
            line: The key of the pseudocode line at work.
            caption: What happens to these vertices and why, in under 260 characters of markup.
            vertices: The vertices in each role. A vertex in several takes the last.
            pairs: The pairs in each role: drawn solid if they are edges, dashed if they are not.
            arcs: Like `pairs`, as arrows from the first vertex to the second.
            groups: Shaded patches.
            badges: A few characters of plain text beside a vertex.
            shades: A value from 0 to 1 that sizes and tints a vertex.
            dim: Whether to fade all that has no role and is in no group or marked pair.
            about: The vertices to draw first, where the graph is too large to be drawn whole.
            panels: One or two panels, under the caption.
            beside: One or two large panels that share the stage with the drawing.
            question: Asked in "predict" mode on the previous picture, before this step is shown.
            verdict: What `algorithms.verify` says of the answer that this step states.
        """
        self._run.spend(0)
        if len(self._frames) == limits.FRAMES:  # The newest frame stays: the last is the answer.
            self._frames.pop()
            self._dropped += 1
        roles = sorted((vertices or {}).values(), key=len)
        marked = {role: list(listed) for role, listed in (pairs or {}).items()}
        arrows = {role: list(listed) for role, listed in (arcs or {}).items()}
        ends = (v for listed in chain(marked.values(), arrows.values()) for p in listed for v in p)
        small = (role for role in roles if len(role) <= limits.PART_VERTICES)
        needed = chain(about, _mentioned(caption), *small, ends, *(g.vertices for g in groups))
        self._scenes.bring_into_view(needed, chain(*roles))
        seen = self._scenes.on_view
        frame = {
            "phase": self._phases.index(phase),
            "line": None if line is None else list(self._pseudocode).index(line),
            "caption": caption,
            "scene": len(self._scenes.all) - 1,
            "vertices": self._by_role({r: _among(seen, vs) for r, vs in (vertices or {}).items()}),
            "pairs": self._by_role({r: _inside(seen, ps) for r, ps in marked.items()}),
            "arcs": self._by_role({r: _inside(seen, ps) for r, ps in arrows.items()}),
            "groups": [
                Group(inside, g.label, g.look)
                for g in groups
                if (inside := _among(seen, g.vertices))
            ],
            "badges": [[v, str(badges[v])] for v in sorted(seen) if v in badges] if badges else [],
            "shades": [[v, shades[v]] for v in sorted(seen) if v in shades] if shades else [],
            "dim": dim,
            "panels": [self._panel(panel) for panel in panels],
            "beside": [self._panel(panel) for panel in beside],
            "question": question if self._scenes.whole else None,
            "verdict": verdict,
        }
        self._frames.append(plain(frame))

    def found(
        self,
        phase: str,
        line: str | None,
        caption: str,
        pattern: str,
        copy: Sequence[int],
        panels: Sequence[Panel] = (),
    ) -> None:
        """Add the step that shows an induced copy, beside the pattern and with its verdict."""
        H = pattern_named(pattern)
        every = list(combinations(map(int, copy), 2))
        edges = [pair for pair in every if self.graph.has_edge(*pair)]
        sketch = pattern_sketch(H.name, H.arrange(self.graph, copy) or (), caption="")
        self.frame(
            phase,
            line,
            caption,
            vertices={Role(f"the {H.name}", "red"): copy},
            pairs={
                Role("its edges", "red"): edges,
                Role("its missing edges", "purple"): [p for p in every if p not in edges],
            },
            dim=True,
            panels=[Sketches(f"The pattern: {H.name}", [sketch]), *panels],
            verdict=verify.induced_copy(self.graph, H.name, self.graph.named(copy)),
        )

    def below(self, part: Chart | Table) -> None:
        """Add a whole-run chart or a browsable table (`limits.LISTING_ROWS`) under the player.

        Such a table's cells may name vertices, but hold no other markup.
        """
        self._below.append(part)

    def give_up(self, caption: str) -> None:
        """End the frames so far with one that says why there is no answer."""
        self._gave_up = True
        self._run = Run()
        self.frame(self._phases[self._frames[-1]["phase"]], None, caption)

    def trace(
        self, lesson: Mapping[str, str], settings: Settings, terms: Mapping[str, str]
    ) -> Trace:
        """Return everything that a player or an export needs."""
        trace = {
            "lesson": dict(lesson),
            "settings": plain(settings),
            "n": self.graph.n,
            "m": self.graph.m,
            "whole": self._scenes.whole,
            "phases": self._phases,
            "pseudocode": list(self._pseudocode.values()),
            "roles": [{"label": role.label, "look": role.look} for role in self._roles],
            "scenes": self._scenes.all,
            "panels": [json.loads(panel) for panel in self._panels],
            "frames": self._frames,
            "below": plain(self._below),
            "dropped": self._dropped,
            "gave_up": self._gave_up,
            "operations": plain(self._run.operations),
        }
        # A verdict's reason is plain text that holds the user's names, so it is not searched.
        markup = [frame | {"verdict": None} for frame in self._frames]
        text = json.dumps(trace | {"scenes": None, "frames": markup}, ensure_ascii=False)
        defined = GLOSSARY | dict(terms)
        used = re.findall(r"\[\[([A-Za-z][^\]|]*)", text)
        trace["terms"] = {term: defined[term] for term in used}
        trace["names"] = {str(v): self._name(v) for v in sorted(self._named_in(text, trace))}
        return trace

    def _named_in(self, text: str, trace: Trace) -> set[int]:
        drawn = (scene["vertices"] for scene in trace["scenes"])
        axes = (p["rows"] + p["columns"] for p in trace["panels"] if p["kind"] == "Matrix")
        return set(chain(_mentioned(text), *drawn, *axes))

    def _name(self, v: int) -> str:
        return str((self._draft_names or self.graph.labels)[v])

    def _by_role(self, members: Mapping[Role, list[Any]]) -> list[list[Any]]:
        return [
            [self._roles.setdefault(role, len(self._roles)), listed]
            for role, listed in members.items()
            if listed
        ]

    def _panel(self, panel: Panel) -> int:
        """Store a panel once, however many frames show it."""
        return self._panels.setdefault(json.dumps(plain(panel)), len(self._panels))


def _mentioned(markup: str) -> list[int]:
    return [int(v) for v in VERTEX.findall(markup)]


def _among(seen: set[int], vertices: Any) -> list[int]:
    listed = vertices.tolist() if hasattr(vertices, "tolist") else vertices
    return sorted(seen.intersection(listed))


def _inside(seen: set[int], pairs: Pairs) -> list[tuple[int, int]]:
    return [(u, v) for u, v in pairs if u in seen and v in seen]
