// A place for panels. A panel that the next frame shows again is left alone.
import { centerOn, html } from "../dom.js";
import { rich } from "../markup.js";
import { chart } from "./chart.js";
import { sketches, tree } from "./drawings.js";
import { equations, matrix, table } from "./tables.js";

/** @type {Record<string, (panel: any, context: any, large: import("../types.js").Size | null) => Element>} */
const KINDS = {
  Matrix: matrix,
  Table: table,
  Equations: equations,
  Chart: chart,
  Tree: tree,
  Sketches: sketches,
};

export class Shelf {
  /** @param {string} name @param {boolean} large */
  constructor(name, large) {
    this.element = html("div", { class: name });
    this.large = large;
    /** @type {Map<any, HTMLElement>} */
    this.shown = new Map();
    /** The room that those panels were built for. */
    this.room = "";
    this.showAgain = () => {};
  }

  /** @param {number[]} numbers @param {import("../types.js").Context} context */
  show(numbers, context) {
    const panels = numbers.map((number) => context.trace.panels[number]);
    const room = this.roomEach(panels.length);
    const kept = JSON.stringify(room) === this.room ? this.shown : new Map();
    const before = [...this.shown.values()];
    const built = (/** @type {any} */ panel) => kept.get(panel) ?? this.build(panel, context, room);
    this.shown = new Map(panels.map((panel) => [panel, built(panel)]));
    this.room = JSON.stringify(room);
    this.showAgain = () => this.show(numbers, context);
    const after = [...this.shown.values()];
    if (before.length === after.length && after.every((node, i) => node === before[i])) return;
    this.element.replaceChildren(...after);
  }

  /** How far each panel is scrolled, if at all. @returns {[any, number][]} */
  scrolled() {
    return [...this.shown]
      .map(([panel, node]) => [panel, node.lastElementChild.scrollTop])
      .filter(([, top]) => top > 0);
  }

  /** Keep the reader's place in the panels that stay. @param {Map<any, number>} tops */
  scroll(tops) {
    for (const [panel, node] of this.shown) {
      if (tops.has(panel)) node.lastElementChild.scrollTop = tops.get(panel);
    }
  }

  /** The room for one of some large panels, in pixels at the usual type size.
   * @param {number} count */
  roomEach(count) {
    if (!this.large) return null;
    const { fontSize, flexDirection } = getComputedStyle(this.element);
    const unit = Number.parseFloat(fontSize) / 16 || 1;
    // Stacked in one column, the shelf is as tall as its panels, so its height is no guide.
    if (flexDirection === "column") {
      return { width: Math.max(this.element.clientWidth / unit - 30, 200), height: 300 };
    }
    const width = this.element.clientWidth / unit / count - 30;
    return {
      width: Math.max(width, 260),
      height: Math.max(this.element.clientHeight / unit - 40, 220),
    };
  }

  /** @param {any} panel @param {import("../types.js").Context} context
   * @param {import("../types.js").Size | null} room */
  build(panel, context, room) {
    return html(
      "section",
      { class: "panel", "data-kind": panel.kind },
      panel.title && html("h3", {}, ...rich(panel.title, context.trace)),
      html("div", { class: "content", tabindex: 0 }, KINDS[panel.kind](panel, context, room)),
    );
  }

  /** Once laid out: shrink what is too wide, and scroll to what is active. */
  settle() {
    for (const content of this.element.querySelectorAll(".content")) {
      const parts = [...content.querySelectorAll("[data-fit]")];
      for (const part of parts) if (part.style.zoom) part.style.zoom = "";
      // A table fills the width of its own accord; the others keep a margin.
      const margin = content.querySelector(".table") ? -1 : 16;
      const ratios = parts.map((part) => (content.clientWidth - margin) / part.offsetWidth);
      parts.forEach((part, i) => {
        if (ratios[i] < 1) part.style.zoom = Math.max(ratios[i], 0.55);
      });
      centerOn(content, content.querySelector(".active") ?? content.querySelector("td.marked"));
    }
  }
}
