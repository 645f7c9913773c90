"""What the user has chosen on the page, read back from options that a link may have changed."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from algorithms import PATTERNS, Graph
from explorer import limits
from explorer.lessons.parameters import SEED

__all__ = ["MOST_SELECTED", "PREFIX", "VIEWS", "Choices", "first_present"]

PREFIX = "inspect."
MOST_SELECTED = 4
VIEWS = {
    "copies": "Copies",
    "selection": "Selection",
    "vertices": "By vertex",
    "profile": "Profile",
    "chance": "Against chance",
    "search": "Any pattern",
}
_MOST_TELLING = ("diamond", "claw", "paw", "C4", "K4", "P4", *reversed(PATTERNS))


@dataclass(frozen=True)
class Choices:
    """The options of the page. A value that makes no sense gives way to the default.

    Attributes:
        view: A key of `VIEWS`.
        pattern: The chosen card, if one was chosen.
        vertices: The selected vertices, by number.
        copy: The copy on view, counted from 0.
        close_up: Whether to draw just the surroundings of what is shown.
        entry: The chosen card of the profile; the profile checks it.
        samples: The number of random graphs.
        seed: The seed of the first of them.
        sought: The name of the pattern to search for, or a drawing; the search checks it.
    """

    view: str
    pattern: str | None
    vertices: tuple[int, ...]
    copy: int
    close_up: bool
    entry: Any
    samples: int
    seed: int
    sought: Any

    @classmethod
    def read(cls, options: Mapping[str, Any], graph: Graph) -> "Choices":
        def among(name: str, allowed: Any, default: Any) -> Any:
            value = options.get(PREFIX + name)
            kind = int if isinstance(allowed, range | tuple) else str
            return value if type(value) is kind and value in allowed else default

        given = options.get(PREFIX + "vertices")
        listed = given if isinstance(given, list) else []
        vertices = dict.fromkeys(v for v in listed if type(v) is int and 0 <= v < graph.n)
        few, usual, _ = limits.INSPECT_SAMPLES
        return cls(
            view=among("view", VIEWS, "copies"),
            pattern=among("pattern", PATTERNS, None),
            vertices=tuple(vertices)[-MOST_SELECTED:],
            copy=among("copy", range(limits.LISTING_ROWS), 0),
            close_up=bool(among("close-up", (0, 1), graph.n > limits.INSPECT_WHOLE_VERTICES)),
            entry=options.get(PREFIX + "entry"),
            samples=among(
                "samples", limits.INSPECT_SAMPLES, few if graph.m > limits.LISTING_ROWS else usual
            ),
            seed=among("seed", range(SEED.bounds(graph)[1] + 1), 0),
            sought=options.get(PREFIX + "sought"),
        )


def first_present(counts: Mapping[str, int]) -> str:
    """Return the card to open on, so that a newcomer sees a copy at once."""
    return next((name for name in _MOST_TELLING if counts[name]), _MOST_TELLING[0])
