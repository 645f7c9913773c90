"""Generating a graph, with a form built from the generator's description."""

from functools import partial

import streamlit as st

from explorer import building
from explorer.ui import forms, session
from explorer.ui.text import plain
from sample_graphs.generators import GENERATORS

__all__ = ["generate_dialog"]


@st.dialog("Generate a graph", width="medium", on_dismiss=forms.forget_request)
def generate_dialog() -> None:
    forms.use_styles()
    # The form opens as it was left, so that another seed is one click away.
    kept = st.session_state.setdefault("generating", {"id": next(iter(GENERATORS)), "values": {}})
    generator = GENERATORS[kept["id"]]
    values = kept["values"].setdefault(generator.id, dict(generator.defaults))
    form, preview = st.columns([5, 3])
    with form:
        st.selectbox(
            "Kind of graph",
            list(GENERATORS),
            format_func=lambda id: GENERATORS[id].title,
            **session.bound("generator", generator.id, forms.setter(kept, "id")),
        )
        plain(generator.about, "small")
        forms.show_form(generator.parameters, values, f"generate-{generator.id}")
    call = partial(building.generate, generator.id, dict(values), session.allowance())
    if built := forms.offer("Open this graph", call, generator.size(values), preview):
        settings = ", ".join(f"{name} = {value}" for name, value in values.items())
        session.open_graph(built.drawn, [f"Generated with {settings}."], built.original)
        st.rerun()
