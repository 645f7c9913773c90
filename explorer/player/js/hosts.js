// The two places where the player lives: a Streamlit page, and an exported file.
import { html } from "./dom.js";
import { handleKey } from "./keys.js";
import { Player } from "./player.js";

/** @type {Map<string, Player>} Kept here, as Streamlit remounts a component that moves. */
const players = new Map();
/** The window's event for a player that has another step, or has come into view. */
export const STEPPED = "subgraph-explorer-stepped";

/** @param {Player} player @param {HTMLElement | ShadowRoot} parent */
function attach(player, parent) {
  if (player.root.parentNode === parent) return;
  parent.replaceChildren(html("style", {}, STYLES), player.root);
  if (document.activeElement === document.body) player.root.focus({ preventScroll: true });
}

/** Mount or update the player of a Streamlit component. @param {any} component */
export function inStreamlit({ data, parentElement, setStateValue, setTriggerValue }) {
  const player = players.get(data.name) ?? new Player({});
  players.set(data.name, player);
  const stepped = () => dispatchEvent(new Event(STEPPED));
  player.host = {
    state: setStateValue,
    action: (name, step) => setTriggerValue("action", { name, step }),
    step: stepped,
  };
  player.root.style.setProperty("--above", `${data.above}px`);
  attach(player, parentElement);
  player.load(data);
  stepped();
}

/** @param {HTMLElement} parent @param {import("./types.js").Payload} payload */
export function inFile(parent, payload) {
  const player = new Player({});
  players.set("file", player);
  player.root.classList.add("standalone");
  attach(player, parent);
  const step = Number.parseInt(new URLSearchParams(location.search).get("step") ?? "", 10);
  player.load({ ...payload, step: Number.isNaN(step) ? payload.step : step });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.refresh());
}

/** The player on view. */
export function current() {
  return [...players.values()].find((player) => player.root.isConnected);
}

// The keys work before anything has been clicked.
document.addEventListener("keydown", (event) => {
  const player = current();
  const idle = /** @type {HTMLElement} */ (event.target).matches("body, [data-testid=stMain]");
  if (player && idle) handleKey(player, event);
});
