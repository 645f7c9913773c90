// What a Streamlit page needs besides its players: its address, storage and connection.
import { button } from "../player/js/dom.js";
import { current, STEPPED } from "../player/js/hosts.js";

const KEPT = "subgraph-explorer-graph";
/** @type {Record<string, string> | null} */
let described = null;
/** @type {string | undefined} The server's name for this tab. */
let user;
let pendingAddress = 0;
/** @type {MutationObserver | undefined} */
let connection;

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

/** @param {{data: {query: Record<string, string>, user: string}}} component */
export function showAddress({ data }) {
  user ??= data.user;
  described = data.user === user ? data.query : null;
  // The server has forgotten this tab, and Streamlit gave it the address at which the tab arrived.
  if (!described) location.reload();
  writeAddress();
}

/** Keep a graph that is too large for the address, for as long as this tab is open.
 * @param {{data: {name: string, graph: string}}} component */
export function keep({ data }) {
  if (!described) return; // A reload is under way, and needs the graph that is there.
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

/** Streamlit holds what was changed while the network was down until the page next runs, so it is
 * run when the connection is back.
 * @param {{setStateValue: (name: string, value: number) => void}} component */
export function catchUp({ setStateValue }) {
  const state = "data-test-connection-state";
  const app = /** @type {Element} */ (document.querySelector(`[${state}]`));
  connection?.disconnect();
  connection = new MutationObserver(() => {
    if (app.getAttribute(state) === "CONNECTED") setStateValue("connected", Date.now());
  });
  connection.observe(app, { attributeFilter: [state] });
}

/** Tell the server when this place comes into view. A screen reader finds a button there.
 * @param {{data: string, parentElement: Element, setStateValue: (name: string, value: number) => void}} component */
export function whenSeen({ data: words, parentElement, setStateValue }) {
  if (parentElement.querySelector("button")) return;
  const tell = () => setStateValue("seen", Date.now());
  const observer = new IntersectionObserver((all) => all.at(-1)?.isIntersecting && tell());
  observer.observe(parentElement.appendChild(button(words, tell)));
}

addEventListener(STEPPED, writeAddressSoon);
