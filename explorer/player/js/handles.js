// Panning, zooming and dragging: vis-network works on invisible handles under the picture.
// Starting and updating it would slow down lessons and steps, so both wait for a pointer.
import { html } from "./dom.js";

const OPTIONS = {
  autoResize: false,
  physics: false,
  layout: { improvedLayout: false },
  nodes: { shape: "dot", borderWidth: 0, chosen: false, color: "rgba(0,0,0,0)" },
  interaction: { zoomSpeed: 0.5 },
};

export class Handles {
  /** @param {import("./stage.js").Stage} stage @param {() => void} onDropped */
  constructor(stage, onDropped) {
    Object.assign(this, { stage, onDropped });
    this.element = html("div", { class: "handles", "aria-hidden": "true" });
    /** @type {any} */
    this.network = null;
    /** @type {unknown} The stage's places, as the handles have them. */
    this.places = null;
    this.current = false;
    // A pointer need not move before it presses or scrolls.
    for (const type of ["pointermove", "pointerdown", "wheel"]) {
      this.element.addEventListener(type, (event) => this.meet(event), {
        capture: true,
        passive: type !== "wheel",
      });
    }
  }

  /** The stage has other places, another view or another size. */
  outdate() {
    this.current = false;
  }

  /** Get ready for an event, and hand it over if it came before vis-network's own element.
   * @param {Event} event */
  meet(event) {
    if (this.current || !this.stage.factor) return;
    const first = !this.network;
    if (first) this.start();
    this.update();
    if (!first || event.type === "pointermove") return;
    const copy = new /** @type {any} */ (event.constructor)(event.type, event);
    if (!this.element.querySelector("canvas").dispatchEvent(copy)) event.preventDefault();
  }

  start() {
    const { DataSet, Network } = loadVis();
    this.nodes = new DataSet();
    const network = new Network(this.element, { nodes: this.nodes }, OPTIONS);
    this.network = network;
    this.element.firstChild.removeAttribute("tabindex");
    const follow = (/** @type {any} */ event) => {
      const { factor } = this.stage;
      const dragged = (event.nodes ?? []).map((/** @type {number} */ v) => {
        const { x, y } = network.getPosition(v);
        return [v, [x / factor, y / factor]];
      });
      this.stage.follow(dragged, { ...network.getViewPosition(), scale: network.getScale() });
    };
    // vis-network announces a drag before it moves anything.
    network.on("dragging", (/** @type {any} */ event) => queueMicrotask(() => follow(event)));
    network.on("zoom", follow);
    network.on("dragEnd", (/** @type {any} */ event) => {
      follow(event);
      network.unselectAll();
      if (event.nodes.length) this.onDropped();
    });
  }

  update() {
    const { places, factor, size, view, radius } = this.stage;
    if (places !== this.places) {
      this.nodes.clear();
      this.nodes.add([...places].map(([id, [x, y]]) => ({ id, x: x * factor, y: y * factor })));
    }
    this.network.setSize(`${size.width}px`, `${size.height}px`);
    this.network.setOptions({ nodes: { size: (radius + 2) / view.scale } });
    this.network.moveTo({ position: { x: view.x, y: view.y }, scale: view.scale });
    this.network.redraw(); // It finds a handle by the box that it last drew.
    Object.assign(this, { places, current: true });
  }
}
