"""A row of cards, one of which is chosen."""

import base64
import re
from collections.abc import Callable, Mapping
from functools import cache

import numpy as np
import streamlit as st

from algorithms import PATTERNS
from explorer.inspector.words import compact
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.thumbnails import thumbnail_svg
from explorer.ui.inspect.common import choose
from sample_graphs import DrawnGraph

__all__ = ["card", "card_row", "count_cards", "pattern_cards", "pattern_pictures"]

_BOLD = "<style>path{stroke-width:5.5}path+path{stroke-width:18}</style></svg>"


def card_row(name: str) -> st.delta_generator.DeltaGenerator:
    return st.container(key=f"cards-{name}", horizontal=True, gap=None)


def card(name: str, value: str, chosen: bool, on_click: Callable[[], None], tone: str = "") -> None:
    """Draw a card. Its name and value are Markdown, so they must be words of our own."""
    st.button(
        f"{name}\n\n**{value}**",
        key=f"card-{tone}-{_slug(name)}",
        type="primary" if chosen else "secondary",
        on_click=on_click,
    )


def count_cards(counts: Mapping[str, int], chosen: str | None, **also: object) -> None:
    """Draw the census. A click chooses that pattern, and sets the options in `also`."""
    values = {name: compact(count) for name, count in counts.items()}
    pattern_cards(values, {name: "" if n else "none" for name, n in counts.items()}, chosen, **also)


def pattern_cards(
    values: Mapping[str, str], tones: Mapping[str, str], chosen: str | None, **also: object
) -> None:
    def opening(name: str) -> Callable[[], None]:
        return lambda: choose(pattern=name, copy=0, **also)

    with card_row("patterns"):
        for name in PATTERNS:
            card(name, values[name], name == chosen, opening(name), tones[name])


@cache
def pattern_pictures() -> str:
    """Return the style sheet that puts each pattern's drawing on its card."""
    rules = []
    for name, H in PATTERNS.items():
        picture = thumbnail_svg(DrawnGraph(H.graph, np.array(pattern_sketch(name).positions)))
        data = base64.b64encode(picture.replace("</svg>", _BOLD).encode()).decode()
        selectors = ",".join(
            f".st-key-card-{tone}-{_slug(name)}" for tone in ("", "none", "more", "fewer")
        )
        rules.append(f"{selectors}{{--picture:url(data:image/svg+xml;base64,{data})}}")
    return f"<style>{''.join(rules)}</style>"


def _slug(name: str) -> str:
    return re.sub(r"\W", "-", name)
