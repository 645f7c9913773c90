"""The view that sets the counts against those of random graphs with the same degrees."""

from collections.abc import Iterable
from functools import partial

import streamlit as st

from explorer import limits
from explorer.inspector.chance import Contrast, chance_chart, chance_code, contrasts, random_counts
from explorer.inspector.choices import Choices, first_present
from explorer.inspector.tables import chance_table
from explorer.inspector.words import compact
from explorer.lessons.parameters import SEED
from explorer.lessons.plain import plain as plain_json
from explorer.ui import session
from explorer.ui.charts import show_chart
from explorer.ui.controls import fields_for
from explorer.ui.fields import Menu, as_written, show_fields
from explorer.ui.inspect import common
from explorer.ui.inspect.cards import count_cards, pattern_cards
from explorer.ui.text import plain

__all__ = ["body", "sidebar"]

_TONES = {"above all": "more", "below all": "fewer"}
_HEADER = ("Pattern", "This graph", "Random mean", "Deviation", "z", "Among them")


def sidebar(chosen: Choices) -> None:
    sizes = as_written(limits.INSPECT_SAMPLES)
    size = Menu(
        "samples", "Random graphs", chosen.samples, lambda k: common.choose(samples=k), sizes
    )
    graph, settings = session.workspace().drawn.graph, {SEED.name: chosen.seed}
    seed = fields_for([SEED], settings, graph, lambda _, seed: common.choose(seed=seed))
    show_fields("chance", [size, *seed])


def body(chosen: Choices) -> common.Takeaway | None:
    if (counts := common.counts()) is None:
        return None
    pattern, cards = chosen.pattern or first_present(counts), st.empty()
    with cards:  # Until the cards replace it, which takes a while on a large graph.
        plain(f"Making {chosen.samples} random graphs of the same degrees, and counting in each.")
    samples = common.computed(
        "Counting in random graphs",
        partial(random_counts, session.workspace().drawn.graph, chosen.samples, chosen.seed),
        lambda done: len(done) == chosen.samples,
        0.8 * session.allowance().job_seconds,
    )
    if samples is None:
        with cards:
            count_cards(counts, pattern)
        return None
    by_name = contrasts(counts, samples)
    with cards:
        tones = {name: _TONES.get(c.standing, "") for name, c in by_name.items()}
        pattern_cards({name: _ratio(c) for name, c in by_name.items()}, tones, pattern)
    with st.container(key="chance", gap="xsmall"):
        st.subheader(f"Against {len(samples)} random graphs of the same degrees", anchor=False)
        short = f"Time ran out after {len(samples)} of {chosen.samples}. "
        plain(
            (short if len(samples) < chosen.samples else "")
            + "Each comes from this graph by trying ten random switches per edge. A card shows the "
            "count divided by their mean; z is the distance from that mean in standard deviations.",
            "small",
        )
        left, right = st.columns([11, 9])
        left.html(_table(by_name.values(), pattern))
        with right:
            show_chart(plain_json(chance_chart(by_name[pattern], chosen.seed)), "chance-chart", 460)
    code = chance_code(pattern, len(samples), chosen.seed)
    return common.Takeaway(code, partial(chance_table, by_name, chosen.seed))


def _ratio(contrast: Contrast) -> str:
    if (ratio := contrast.ratio) is None:
        return "only here" if contrast.count else "none"
    return f"×{ratio:,.0f}" if ratio >= 100 else f"×{ratio:#.3g}" if ratio else "×0"


def _table(rows: Iterable[Contrast], chosen: str) -> str:
    def rounded(value: float) -> str:
        return f"{value:,.1f}" if value < 1000 else compact(round(value))

    lines = ["<tr>" + "".join(f'<th scope="col">{title}</th>' for title in _HEADER) + "</tr>"]
    for c in rows:
        z = "–" if c.z is None else f"{c.z:+,.1f}".replace("-", "−")
        cells = [compact(c.count), rounded(float(c.mean)), rounded(c.deviation), z, c.standing]
        kind = f"{_TONES.get(c.standing, '')} {'chosen' if c.pattern == chosen else ''}"
        data = "".join(f"<td>{cell}</td>" for cell in cells)
        lines.append(f'<tr class="{kind}"><th scope="row">{c.pattern}</th>{data}</tr>')
    return f'<div class="contrasts" tabindex="0"><table>{"".join(lines)}</table></div>'
