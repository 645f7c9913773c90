// The two places where the player lives: a Streamlit page, and an exported file.
import { button, html } from "./dom.js";
import { handleKey } from "./keys.js";
import { Player } from "./player.js";

/** @type {Map<string, Player>} Kept here, as Streamlit remounts a component that moves. */
const players = new Map();
const KEPT = "subgraph-explorer-graph";
/** @type {Record<string, string> | null} */
let described = null;
let pendingAddress = 0;

/** Show the server's description of the page with the player's own step, without a reload, a
 * history entry or a message to the server. */
function writeAddress() {
  if (!described) return;
  const query = new URLSearchParams(described);
  const player = current();
  const field = player?.payload.address;
  if (player && field) query.set(field.name, String(field.first + player.step));
  if (`?${query}` !== location.search) history.replaceState(history.state, "", `?${query}`);
}

/** Browsers limit how often the address may change. */
function writeAddressSoon() {
  clearTimeout(pendingAddress);
  pendingAddress = window.setTimeout(writeAddress, 120);
}

/** @param {{data: Record<string, string>}} component */
export function showAddress({ data }) {
  described = data;
  writeAddress();
}

/** Keep a graph that is too large for the address, for as long as this tab is open.
 * @param {{data: {name: string, graph: string}}} component */
export function keep({ data }) {
  try {
    sessionStorage.setItem(KEPT, JSON.stringify(data));
  } catch {
    // Storage is full or off. After a reload the page then asks for the file.
  }
}

/** @param {{data: string, setStateValue: (name: string, value: string) => void}} component */
export function fetchKept({ data: name, setStateValue }) {
  let graph = "";
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEPT) ?? "{}");
    if (kept.name === name) graph = kept.graph;
  } finally {
    setStateValue("graph", graph);
  }
}

/** Tell the server when this place comes into view. A screen reader finds a button there.
 * @param {{data: string, parentElement: Element, setStateValue: (name: string, value: number) => void}} component */
export function whenSeen({ data: words, parentElement, setStateValue }) {
  if (parentElement.querySelector("button")) return;
  const tell = () => setStateValue("seen", Date.now());
  const observer = new IntersectionObserver((all) => all.at(-1)?.isIntersecting && tell());
  observer.observe(parentElement.appendChild(button(words, tell)));
}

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
  player.host = {
    state: setStateValue,
    action: (name, step) => setTriggerValue("action", { name, step }),
    step: writeAddressSoon,
  };
  player.root.style.setProperty("--above", `${data.above}px`);
  attach(player, parentElement);
  player.load(data);
  writeAddressSoon();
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
