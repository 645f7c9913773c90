"""The kinds of export, and the one function that writes any of them."""

import json
from dataclasses import dataclass
from typing import Literal

from algorithms.errors import InvalidInput, unknown
from algorithms.events import ProgressCallback
from explorer.export.beamer import to_beamer
from explorer.export.html import to_html
from explorer.export.picture import Moved
from explorer.export.png import to_png
from explorer.export.svg import to_svg
from explorer.export.tikz import to_tikz
from explorer.lessons.story import Trace

__all__ = ["FORMAT_VERSION", "KINDS", "Kind", "exported", "kind_for"]

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Kind:
    title: str
    suffix: str
    media_type: str
    holds: Literal["the whole lesson", "one step", "a range of steps"]


KINDS = {
    "html": Kind("HTML", ".html", "text/html", "the whole lesson"),
    "svg": Kind("SVG", ".svg", "image/svg+xml", "one step"),
    "png": Kind("PNG", ".png", "image/png", "one step"),
    "tikz": Kind("TikZ", ".tex", "application/x-tex", "one step"),
    "beamer": Kind("Beamer", ".tex", "application/x-tex", "a range of steps"),
    "json": Kind("JSON", ".json", "application/json", "a range of steps"),
}


def kind_for(suffix: str, one_step: bool = False) -> str:
    """Return the key in `KINDS` for a file's suffix; `.tex` is TikZ for one step, else Beamer."""
    by_suffix = {kind.suffix: name for name, kind in KINDS.items()}
    if suffix.lower() not in by_suffix:
        raise unknown("suffix of the output file", suffix, by_suffix)
    name = by_suffix[suffix.lower()]
    return "tikz" if name == "beamer" and one_step else name


def exported(
    trace: Trace,
    kind: str,
    *,
    step: int | None = None,
    steps: tuple[int, int] | None = None,
    moved: Moved | None = None,
    progress: ProgressCallback | None = None,
) -> bytes:
    """Return the content of a file.

    Args:
        trace: A played lesson.
        kind: A key of `KINDS`.
        step: Counted from 0. The step to show (by default the last), or at which HTML opens.
        steps: The first and the last step for Beamer or JSON; by default all.
        moved: The places to which vertices were dragged.
        progress: Told of each Beamer frame.
    """
    chosen = _chosen_steps(len(trace["frames"]), kind, step, steps)
    moved = moved if moved and trace["whole"] else {}
    match kind:
        case "html":
            return to_html(trace, chosen[0], moved).encode()
        case "svg":
            return to_svg(trace, chosen[-1], moved).encode()
        case "png":
            return to_png(trace, chosen[-1], moved)
        case "tikz":
            return to_tikz(trace, chosen[-1], moved).encode()
        case "beamer":
            return to_beamer(trace, chosen, moved, progress).encode()
    return _to_json(trace, chosen, moved)


def _chosen_steps(count: int, kind: str, step: int | None, steps: tuple[int, int] | None) -> range:
    if kind not in KINDS:
        raise unknown("kind of export", kind, KINDS)
    if step is not None and steps is not None:
        raise InvalidInput("give either one step or a range of steps, not both")
    if steps is not None and KINDS[kind].holds != "a range of steps":
        raise InvalidInput(
            f"{KINDS[kind].title} holds {KINDS[kind].holds}; "
            "a range of steps needs Beamer (.tex) or JSON (.json)"
        )
    first, last = (step, step) if step is not None else steps or (0, count - 1)
    for end in first, last:
        if not 0 <= end < count:
            raise InvalidInput(f"there is no step {end}; this lesson has steps 0 to {count - 1}")
    if first > last:
        raise InvalidInput(f"the range of steps {first}-{last} runs backwards")
    return range(first, last + 1)


def _to_json(trace: Trace, steps: range, moved: Moved) -> bytes:
    def placed(scene: Trace) -> Trace:
        places = zip(scene["vertices"], scene["positions"], strict=True)
        return scene | {"positions": [moved.get(v, place) for v, place in places]}

    content = {
        "format": "subgraph-explorer-frames",
        "version": FORMAT_VERSION,
        **{key: part for key, part in trace.items() if key != "seconds"},
        "scenes": [placed(scene) for scene in trace["scenes"]],
        "frames": [{"step": step, **trace["frames"][step]} for step in steps],
    }
    # A lone surrogate in a name becomes its JSON escape.
    return f"{json.dumps(content, ensure_ascii=False)}\n".encode(errors="backslashreplace")
