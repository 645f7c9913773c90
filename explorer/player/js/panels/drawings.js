// The panels that are small drawings: sketches of graphs, and trees.
import { clamp, html, svg } from "../dom.js";
import { bounds, outline, spacing } from "../geometry.js";
import { plainText, rich, shortened } from "../markup.js";
import { tinted } from "../theme.js";
import { linked } from "./linked.js";

/** @typedef {import("../types.js").Context} Context */
/** @typedef {import("../types.js").Point} Point */
/** @typedef {import("../types.js").Size} Size */

/** @param {any} sketch @param {Context} context @param {number} room The longer side, in pixels. */
function drawing(sketch, context, room) {
  const box = bounds(sketch.positions);
  const labels = sketch.labels.map((/** @type {string} */ l) => plainText(l, context.trace));
  const long = labels.some((/** @type {string} */ label) => label.length > 2);
  const scale =
    Math.min(room / box.width, (room * 0.8) / box.height, 130 / spacing(sketch.positions)) || 1;
  const r = clamp(
    spacing(sketch.positions) * scale * 0.33,
    3,
    labels.length && !long ? (room > 150 ? 14 : 11) : 7,
  );
  const [padX, padY] = long ? [38, r + 15] : [r + 5, r + 5];
  /** @type {Point[]} */
  const at = sketch.positions.map((/** @type {Point} */ [x, y]) => [
    (x - box.x) * scale + padX,
    (y - box.y) * scale + padY,
  ]);
  const [width, height] = [box.width * scale + 2 * padX, box.height * scale + 2 * padY];
  const key = (/** @type {any[]} */ [i, j]) => `${Math.min(i, j)} ${Math.max(i, j)}`;
  const line = (/** @type {any[]} */ [i, j]) => `M${at[i].join(" ")}L${at[j].join(" ")}`;
  const [edges, marked] = [new Set(sketch.edges.map(key)), new Set(sketch.pairs.map(key))];
  const pair = (/** @type {any[]} */ p) =>
    svg("path", {
      d: line(p),
      style: tinted(p[2]),
      class: edges.has(key(p)) ? "pair" : "pair missing",
      "stroke-width": edges.has(key(p)) ? Math.min(LOOKS[p[2]].width, 4) : 2,
    });
  const vertex = (/** @type {Point} */ [x, y], /** @type {number} */ i) => {
    const look = sketch.looks[i] ?? null;
    const shift = long ? (y < height / 2 - 1 ? -r - 7 : r + 8) : 0;
    const text = {
      x,
      y: y + shift,
      class: long ? "beside" : null,
      "font-size": long ? 11.5 : r * 1.2,
    };
    return svg(
      "g",
      { style: tinted(look), ...linked(context, sketch.vertices[i], { focusable: false }) },
      svg("path", {
        class: look === "gone" ? "vertex gone" : "vertex",
        d: outline(LOOKS[look] ?? null, [x, y], r),
      }),
      labels[i] && svg("text", text, shortened(labels[i], 12)),
    );
  };
  return svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, style: `width:${width / 14}em`, "aria-hidden": "true" },
    svg("path", {
      class: "edges",
      d: sketch.edges
        .filter((/** @type {any} */ e) => !marked.has(key(e)))
        .map(line)
        .join(""),
    }),
    ...sketch.pairs.map(pair),
    ...at.map(vertex),
  );
}

/** The largest drawing of which a box holds some number, with their margins and captions.
 * @param {number} count @param {Size} size */
function roomFor(count, { width, height }) {
  const rooms = Array.from({ length: count }, (_, i) =>
    Math.min(width / (i + 1) - 40, (height / Math.ceil(count / (i + 1)) - 56) / 0.8),
  );
  const best = Math.max(...rooms);
  return { room: clamp(best, 36, count > 1 ? 170 : 400), columns: rooms.indexOf(best) + 1 };
}

/** @param {any} panel @param {Context} context @param {Size | null} large */
export function sketches(panel, context, large) {
  const count = panel.sketches.length;
  const most = Math.max(0, ...panel.sketches.map((/** @type {any} */ s) => s.positions.length));
  const small = most > 6 ? 230 / Math.sqrt(count) : ([120, 120, 90, 66][count] ?? 44);
  const { room, columns } = large ? roomFor(count, large) : { room: small, columns: 0 };
  const figure = (/** @type {any} */ sketch) =>
    html(
      "figure",
      {},
      drawing(sketch, context, room),
      sketch.caption && html("figcaption", {}, ...rich(sketch.caption, context.trace)),
    );
  return html(
    "div",
    {
      class: `sketches ${count === 1 ? "single" : columns ? "tiles" : ""}`,
      style: `--columns:${columns}`,
    },
    ...panel.sketches.map(figure),
  );
}

/** Each subtree gets a strip as wide as it needs, with its root above the middle.
 * @param {any} panel @param {Context} context @param {Size | null} large */
export function tree({ nodes }, context, large) {
  /** @type {any[]} */
  const boxes = nodes.map((/** @type {any} */ node) => {
    const label = shortened(plainText(node.label, context.trace), 30);
    return { ...node, label, width: Math.max(24, label.length * 7 + 14), children: [] };
  });
  const forest = { width: 0, children: boxes.filter((box) => box.parent === null) };
  for (const box of boxes) boxes[box.parent]?.children.push(box);
  const measure = (/** @type {any} */ box) => {
    box.below = box.children.reduce(
      (/** @type {number} */ sum, /** @type {any} */ c) => sum + measure(c),
      0,
    );
    box.strip = Math.max(box.width + 8, box.below);
    return box.strip;
  };
  const place = (/** @type {any} */ box, /** @type {number} */ left, /** @type {number} */ y) => {
    Object.assign(box, { x: left + box.strip / 2, y });
    let next = left + (box.strip - box.below) / 2;
    for (const child of box.children) {
      place(child, next, y + (large ? 44 : 36));
      next += child.strip;
    }
  };
  const width = measure(forest);
  place(forest, 0, large ? -30 : -22);
  const height = Math.max(14, ...boxes.map((box) => box.y)) + 14;
  const links = boxes.flatMap((box) =>
    box.children.map((/** @type {any} */ c) => `M${box.x} ${box.y}L${c.x} ${c.y}`),
  );
  const node = (/** @type {any} */ box) =>
    svg(
      "g",
      {
        style: tinted(box.look),
        role: "img",
        "aria-label": box.label,
        ...linked(context, box.vertices),
      },
      svg("rect", {
        class: "vertex",
        x: box.x - box.width / 2,
        y: box.y - 12,
        width: box.width,
        height: 24,
        rx: 9,
      }),
      svg("text", { x: box.x, y: box.y, "font-size": 14 }, box.label),
    );
  const style = `width:${width / (large ? 11.5 : 14)}em`;
  return html(
    "div",
    { class: "tree" },
    svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, style },
      svg("path", { class: "edges", d: links.join("") }),
      ...boxes.map(node),
    ),
  );
}
