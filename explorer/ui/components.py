"""The browser components. The player's code is sent once; each component only calls into it."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from algorithms import InvalidInput
from explorer import player
from explorer.ui import session
from explorer.workspace.document import checked_moves

__all__ = ["calling", "install", "keep_moves", "seen", "show_player"]

# One text for all components, as a browser fetches and compiles each different one.
_CALL = """
export default function (component) {
  const call = () => globalThis.subgraphExplorer[component.name.split("_").at(-1)](component);
  if (globalThis.subgraphExplorer) call();
  else addEventListener("subgraph-explorer-ready", call, { once: true });
}
"""


@st.cache_resource(show_spinner=False)
def calling(function: str, isolated: bool = True) -> Callable[..., Any]:
    """Return the component that calls a function of hosts.js, page.js or fields.js.

    The page's style sheets do not reach into an `isolated` one.
    """
    name = f"subgraph_explorer_{function}"
    return st.components.v2.component(name, js=_CALL, isolate_styles=isolated)


@st.cache_resource(show_spinner=False)
def _code() -> Callable[..., Any]:
    source = (
        player.script("ui/page.js", "ui/fields.js") + "export default subgraphExplorer.catchUp;\n"
    )
    return st.components.v2.component("subgraph_explorer_code", js=source)


def install() -> None:
    """Send the player's code. It never changes, so the browser's message cache takes over."""
    _code()(key="code", on_connected_change=lambda: None)


def seen(name: str, words: str) -> bool:
    """Return whether the place has been on the screen. Until then it holds a button."""
    if st.session_state.get("seen") == name:
        return True
    calling("whenSeen", isolated=False)(
        key="unread", data=words, on_seen_change=lambda: st.session_state.update(seen=name)
    )
    return False


def show_player(
    name: str,
    payload: Mapping[str, Any],
    *,
    above: int = 18,
    on_input: Callable[[str, list[Any]], None] | None = None,
    on_moved: Callable[[dict[int, tuple[float, float]]], None] | None = None,
) -> tuple[str, int] | None:
    """Show a player, and return (action, step) in the run after one of its actions was chosen.

    Args:
        name: Players of different names keep their own view and step.
        payload: From `explorer.player.payload`.
        above: The pixels of the window's height that the player leaves to others.
        on_input: Takes the name and the unchecked value of a parameter worked on the canvas.
        on_moved: Takes the positions of all dragged vertices.
    """
    key = f"player-{name}"

    def input_changed() -> None:
        match st.session_state[key].get("input"):
            case {"visit": visit, "name": str(name), "value": list(value)}:
                if on_input and visit == payload["visit"]:
                    on_input(name, value)

    def moved_changed() -> None:
        match st.session_state[key].get("moved"):
            case {"graph": graph, "moved": dict(moved)} if on_moved and graph == payload["graph"]:
                try:
                    on_moved(checked_moves(moved))
                except InvalidInput as error:
                    st.session_state["message"] = str(error)

    state = calling("inStreamlit")(
        key=key,
        data={**payload, "name": name, "above": above},
        on_input_change=input_changed,
        on_moved_change=moved_changed,
        on_action_change=lambda: None,
    )
    match state.get("action"):
        case {"name": str(action), "step": int(step)}:
            return action, step
    return None


def keep_moves(moved: dict[int, tuple[float, float]]) -> None:
    """The usual `on_moved`: dragged positions become part of the workspace."""
    session.update(moved=moved)
