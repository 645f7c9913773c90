// The drawing. It is painted on a canvas of our own, so a step never waits for vis-network.
import { clamp, html } from "./dom.js";
import { bounds, distance, distanceToSegment, spacing } from "./geometry.js";
import { Handles } from "./handles.js";
import { paint } from "./paint.js";

/** @typedef {import("./types.js").Point} Point */
/** @typedef {{vertex?: number, edge?: number[], place: Point}} Hit */

const WORLD = 800; // vis-network limits the zoom, so positions are scaled to about this extent.

export class Stage {
  /** @param {{click: (hit: Hit) => void, moved: (moved: Record<string, Point>) => void}} on */
  constructor(on) {
    this.handles = new Handles(this, () => on.moved({ ...this.moved }));
    this.canvas = html("canvas", { class: "picture" });
    this.sheet = new OffscreenCanvas(1, 1);
    this.element = html("div", { class: "canvas" }, this.handles.element, this.canvas);
    /** @type {import("./picture.js").Picture | null} */
    this.picture = null;
    /** @type {import("./types.js").Theme | null} */
    this.theme = null;
    /** @type {Map<number, Point>} Positions in the trace's own units. */
    this.places = new Map();
    /** @type {Record<string, Point>} */
    this.moved = {};
    /** @type {Record<string, {vertices: number[], dashed?: boolean}>} */
    this.rings = {};
    /** @type {{picture: import("./picture.js").Picture, bitmap: ImageBitmap} | null} */
    this.ahead = null;
    this.size = { width: 0, height: 0 };
    this.view = { x: 0, y: 0, scale: 1 };
    this.factor = 0;
    this.spacing = Infinity;
    this.steered = false;
    this.roomy = false;
    this.followClicks(on.click);
    new ResizeObserver(() => this.resize()).observe(this.element);
  }

  /** Take what a gesture has changed.
   * @param {[number, Point][]} dragged @param {{x: number, y: number, scale: number}} view */
  follow(dragged, view) {
    for (const [v, place] of dragged) {
      this.places.set(v, place);
      if (this.picture?.trace.whole) this.moved[v] = place;
    }
    this.steered ||= !dragged.length;
    this.view = view;
    requestAnimationFrame(() => this.paint());
  }

  /** vis-network merges quick clicks into double clicks, which would lose edits.
   * @param {(hit: Hit) => void} onClick */
  followClicks(onClick) {
    /** @type {{at: Point, hit: Hit} | undefined} The page may shift while the button is down. */
    let down;
    const listen = (/** @type {string} */ type, /** @type {(e: PointerEvent) => void} */ call) =>
      this.element.addEventListener(type, call, true);
    listen("pointerdown", ({ clientX: x, clientY: y }) => {
      const { left, top } = this.canvas.getBoundingClientRect();
      down = { at: [x, y], hit: this.hit([x - left, y - top]) };
    });
    listen("pointerup", ({ button, clientX: x, clientY: y }) => {
      if (button !== 0 || !down || distance(down.at, [x, y]) >= 6) return;
      this.steered ||= this.roomy; // What is being drawn stays where it was put.
      onClick(down.hit);
    });
  }

  /** Start on another graph. `roomy` leaves space to draw in.
   * @param {Record<string, Point>} moved @param {boolean} roomy */
  reset(moved, roomy) {
    Object.assign(this, { moved: { ...moved }, roomy, factor: 0, steered: false, picture: null });
  }

  /** @param {import("./picture.js").Picture} picture */
  show(picture) {
    const changed = picture.scene !== this.picture?.scene;
    this.picture = picture;
    if (changed) this.arrange(picture);
    this.paint(this.ahead?.picture === picture ? this.ahead.bitmap : undefined);
  }

  /** Paint a picture that may be shown next. Any other painting discards it.
   * @param {import("./picture.js").Picture} picture */
  prepare(picture) {
    if (picture.scene !== this.picture?.scene || !this.size.width || !this.theme) return;
    this.ahead?.bitmap.close();
    this.ahead = { picture, bitmap: this.painted(picture) };
  }

  /** @param {import("./picture.js").Picture} picture */
  arrange({ scene, trace }) {
    this.places = new Map(scene.vertices.map((v, i) => [v, this.moved[v] ?? scene.positions[i]]));
    const fresh = !this.factor || !trace.whole;
    if (fresh) {
      const { width, height } = bounds(scene.positions);
      this.factor = WORLD / (Math.max(width, height) || 8);
    }
    this.spacing = spacing(scene.positions) * this.factor;
    this.handles.outdate();
    if (fresh) this.fit();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height || (width === this.size.width && height === this.size.height)) return;
    const growth = Math.min(width / this.size.width, height / this.size.height);
    this.size = { width, height };
    this.sheet.width = Math.round(width * devicePixelRatio);
    this.sheet.height = Math.round(height * devicePixelRatio);
    // Stretched by a fraction of a pixel, the picture would blur.
    Object.assign(this.canvas.style, { width: `${width}px`, height: `${height}px` });
    if (this.steered && Number.isFinite(growth)) {
      this.look({ ...this.view, scale: this.view.scale * growth });
    } else this.fit();
  }

  fit() {
    if (!this.size.width || !this.factor) return;
    // An edited graph has several scenes, which share one view.
    const scenes = this.picture?.trace.whole ? this.picture.trace.scenes : [];
    const others = scenes.flatMap((s) => s.vertices.map((v, i) => this.moved[v] ?? s.positions[i]));
    const { x, y, width, height } = bounds([...this.places.values(), ...others]);
    const unit = this.theme?.unit ?? 1;
    const margin = (this.places.size > 30 ? 26 : 46) * unit * (this.roomy ? 1.5 : 1);
    const room = (/** @type {number} */ side) => Math.max(side - 2 * margin, side / 2);
    const scale = Math.min(
      room(this.size.width) / (width * this.factor),
      room(this.size.height) / (height * this.factor),
      Number.isFinite(this.spacing) ? (190 * unit) / this.spacing : 1,
    );
    this.steered = false;
    this.look({ x: (x + width / 2) * this.factor, y: (y + height / 2) * this.factor, scale });
  }

  /** @param {number} by */
  zoom(by) {
    this.steered = true;
    this.look({ ...this.view, scale: clamp(this.view.scale * by, 0.02, 10) });
  }

  /** @param {{x: number, y: number, scale: number}} view */
  look(view) {
    this.view = view;
    this.handles.outdate();
    this.paint();
  }

  get radius() {
    const [share, most] = this.picture?.wordy ? [0.23, 12] : [0.36, 17];
    return clamp(this.spacing * this.view.scale * share, 3, most * (this.theme?.unit ?? 1));
  }

  /** Where a vertex is on the canvas. @param {number} v @returns {Point} */
  at(v) {
    const [x, y] = this.places.get(v) ?? [0, 0];
    return [
      (x * this.factor - this.view.x) * this.view.scale + this.size.width / 2,
      (y * this.factor - this.view.y) * this.view.scale + this.size.height / 2,
    ];
  }

  /** What lies under a point of the canvas. @param {Point} point @returns {Hit} */
  hit(point) {
    const away = (/** @type {number} */ v) => distance(this.at(v), point);
    const near = [...this.places.keys()].filter((v) => away(v) < this.radius * 1.15 + 4);
    const onEdge = (/** @type {number[]} */ [u, v]) =>
      distanceToSegment(point, this.at(u), this.at(v)) < 7;
    const coordinate = (/** @type {number} */ offset, /** @type {number} */ center) =>
      Number(((offset / this.view.scale + center) / this.factor).toPrecision(5));
    return {
      vertex: near.sort((u, v) => away(u) - away(v))[0],
      edge: this.picture?.scene.edges.find(onEdge),
      place: [
        coordinate(point[0] - this.size.width / 2, this.view.x),
        coordinate(point[1] - this.size.height / 2, this.view.y),
      ],
    };
  }

  /** Ring some vertices, replacing those ringed for the same purpose.
   * @param {string} purpose @param {number[]} vertices @param {boolean} dashed */
  ring(purpose, vertices, dashed = false) {
    if (!vertices.length && !this.rings[purpose]?.vertices.length) return;
    this.rings[purpose] = { vertices, dashed };
    this.paint();
  }

  /** @param {ImageBitmap} [bitmap] The picture, if it is painted already. */
  paint(bitmap) {
    if (!this.picture || !this.theme || !this.size.width) return;
    this.canvas
      .getContext("bitmaprenderer")
      .transferFromImageBitmap(bitmap ?? this.painted(this.picture));
    this.ahead?.bitmap.close();
    this.ahead = null;
  }

  /** @param {import("./picture.js").Picture} picture @returns {ImageBitmap} */
  painted(picture) {
    const context = this.sheet.getContext("2d");
    context.reset();
    const { theme, radius } = this;
    context.scale(devicePixelRatio, devicePixelRatio);
    const points = new Map(picture.scene.vertices.map((v) => [v, this.at(v)]));
    const few = picture.involved.size <= 30;
    paint({
      context,
      picture,
      theme,
      radius,
      ...this.size,
      at: (v) => points.get(v) ?? [0, 0],
      // On a crowded drawing the few vertices that matter are enlarged.
      radiusOf: (v) =>
        Math.max(radius, picture.roleOf.has(v) && (few || picture.named.has(v)) ? 7 : 0) *
        (picture.shades.has(v) ? 0.72 + 0.6 * (picture.shades.get(v) ?? 0) : 1),
      color: (look) => (theme.dark ? LOOKS[look].dark : LOOKS[look].light),
      stroke: Math.max(radius / 17, 0.5),
      rings: Object.values(this.rings),
    });
    return this.sheet.transferToImageBitmap();
  }
}
