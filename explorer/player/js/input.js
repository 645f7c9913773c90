// Clicks and edits on the canvas. The browser owns the list and sends all of it after each change,
// so a message that is overtaken by the next loses nothing.
import { button, html } from "./dom.js";
import { rich } from "./markup.js";

/** @typedef {import("./types.js").Scene} Scene */

// For editing everything, and for editing edges only.
const HINTS = {
  Draw: [
    "Click empty space for a vertex. Click two vertices to join or part them.",
    "Click two vertices to join or part them.",
  ],
  Erase: ["Click a vertex or an edge to remove it.", "Click an edge to remove it."],
};

export class CanvasInput {
  /** @param {import("./types.js").Input} input @param {import("./types.js").Trace} trace
   * @param {import("./stage.js").Stage} stage @param {(value: any[]) => void} changed */
  constructor(input, trace, stage, changed) {
    Object.assign(this, { input, trace, stage, changed });
    /** @type {any[]} */
    this.value = trace.settings[input.name];
    /** @type {any[][]} Earlier values. What came with the trace can be undone entry by entry. */
    this.past = this.value.map((_, i) => this.value.slice(0, i));
    /** @type {any[][]} */
    this.future = [];
    /** @type {number | undefined} */
    this.selected = undefined;
    /** @type {keyof typeof HINTS} */
    this.tool = "Draw";
    const tools = this.edits ? /** @type {(keyof typeof HINTS)[]} */ (Object.keys(HINTS)) : [];
    this.tools = tools.map((tool) => button(tool, () => this.use(tool)));
    this.undoButton = button("Undo", () => this.undo(), { title: "Ctrl + Z" });
    this.redoButton = button("Redo", () => this.redo(), { title: "Ctrl + Shift + Z" });
    this.clearButton = button(input.kind === "set" ? "Clear" : "Start over", () => this.set([]));
    this.hint = html("span", { class: "hint" });
    const buttons = [...this.tools, this.undoButton, this.redoButton, this.clearButton];
    this.element = html("div", { class: "tools" }, ...buttons, this.hint);
    this.refresh();
  }

  get edits() {
    return this.input.kind === "edits";
  }

  /** Whether the trace on view was told for the present value. */
  get settled() {
    return JSON.stringify(this.trace.settings[this.input.name]) === JSON.stringify(this.value);
  }

  /** @param {keyof typeof HINTS} tool */
  use(tool) {
    this.tool = tool;
    this.select(undefined);
    this.refresh();
  }

  /** @param {number | undefined} v */
  select(v) {
    this.selected = v;
    this.stage.ring("selected", v === undefined ? [] : [v]);
  }

  /** @param {import("./stage.js").Hit} hit */
  click({ vertex, edge, place }) {
    if (this.edits) this.edit({ vertex, edge, place });
    else if (vertex === undefined) return;
    else if (this.input.kind === "set" && this.value.includes(vertex)) {
      this.set(this.value.filter((v) => v !== vertex));
    } else this.append(vertex);
  }

  /** @param {import("./stage.js").Hit} hit */
  edit({ vertex, edge, place }) {
    const first = this.selected;
    this.select(undefined);
    if (this.tool === "Erase") {
      if (vertex !== undefined) this.append(["remove-vertex", vertex]);
      else if (edge) this.append(["remove-edge", ...edge]);
    } else if (vertex === undefined) this.append(["add-vertex", ...place]);
    else if (first === undefined) this.select(vertex);
    else if (first !== vertex) {
      const { edges } = this.drafted();
      const joined = edges.some((ends) => ends.includes(first) && ends.includes(vertex));
      this.append([joined ? "remove-edge" : "add-edge", first, vertex]);
    }
  }

  /** @param {any} entry */
  append(entry) {
    if (this.input.edges_only && entry[0].endsWith("vertex")) return;
    if (this.value.length < this.input.most) this.set([...this.value, entry]);
  }

  /** @param {any[]} value */
  set(value) {
    this.past.push(this.value);
    this.future = [];
    this.adopt(value);
  }

  undo() {
    this.travel(this.past, this.future);
  }

  redo() {
    this.travel(this.future, this.past);
  }

  /** @param {any[][]} from @param {any[][]} to */
  travel(from, to) {
    const value = from.pop();
    if (!value) return;
    to.push(this.value);
    this.select(undefined);
    this.adopt(value);
  }

  /** @param {any[]} value */
  adopt(value) {
    this.value = value;
    this.refresh();
    this.changed(value);
  }

  refresh() {
    for (const tool of this.tools)
      tool.setAttribute("aria-pressed", tool.textContent === this.tool);
    this.undoButton.setAttribute("aria-disabled", !this.past.length);
    this.redoButton.setAttribute("aria-disabled", !this.future.length);
    this.clearButton.setAttribute("aria-disabled", !this.value.length);
    const full = this.value.length >= this.input.most;
    const hint = this.edits ? HINTS[this.tool].at(this.input.edges_only ? 1 : 0) : this.input.label;
    const limit = `The limit of ${this.input.most} changes is reached.`;
    this.hint.replaceChildren(...rich(full ? limit : hint, this.trace));
  }

  /** The edited graph, without waiting for the server. Mirrors explorer/edits.py.
   * @returns {Scene} */
  drafted() {
    const base = this.trace.scenes[0];
    const places = new Map(base.vertices.map((v, i) => [v, base.positions[i]]));
    let [edges, fresh] = [base.edges, this.trace.n];
    for (const [kind, a, b] of this.value) {
      if (kind === "add-vertex") places.set(fresh++, [a, b]);
      else if (kind === "remove-vertex") places.delete(a);
      else edges = edges.filter((ends) => !(ends.includes(a) && ends.includes(b)));
      if (kind === "add-edge") edges.push([Math.min(a, b), Math.max(a, b)]);
    }
    edges = edges.filter((ends) => ends.every((v) => places.has(v)));
    return { vertices: [...places.keys()], positions: [...places.values()], edges, degrees: [] };
  }
}
