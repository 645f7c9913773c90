// The panels that are small drawings: sketches of graphs, and trees.
import { clamp, html, svg } from "../dom.js";
import { bounds, outline, spacing } from "../geometry.js";
import { plainText, rich, shortened } from "../markup.js";
import { tinted } from "../theme.js";
import { linked } from "./linked.js";

/** @typedef {import("../types.js").Context} Context */
/** @typedef {import("../types.js").Point} Point */
/** @typedef {import("../types.js").Size} Size */
/** @typedef {{x: number, y: number, width: number, height: number}} Box By its center. */
/** @typedef {Box & {text: string, side: number}} Name `side` is -1 left of its vertex, 1 right. */

const NAME_SIZE = 11.5;
const NAME_LENGTHS = [16, 10, 6];
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [0.75, 0.75],
  [-0.75, 0.75],
  [0.75, -0.75],
  [-0.75, -0.75],
];
/** @type {CanvasRenderingContext2D | undefined} */
let ruler;

/** Exported pages use the system's font, and the app's own is narrower. @param {string} text */
function nameWidth(text) {
  if (!ruler) {
    ruler = /** @type {CanvasRenderingContext2D} */ (html("canvas").getContext("2d"));
    ruler.font = `600 ${NAME_SIZE}px system-ui, sans-serif`;
  }
  return ruler.measureText(text).width;
}

/** @param {Box} a @param {Box} b */
function overlap(a, b) {
  return (
    Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height
  );
}

/** @param {Box} box @param {Point} p @param {Point} q */
function crosses(box, p, q) {
  const [dx, dy] = [q[0] - p[0], q[1] - p[1]];
  const span = { x: p[0] + dx / 2, y: p[1] + dy / 2, width: Math.abs(dx), height: Math.abs(dy) };
  const across = Math.abs(dx * (box.y - p[1]) - dy * (box.x - p[0]));
  return overlap(box, span) && across * 2 < span.width * box.height + span.height * box.width;
}

/** Put each name where it covers no name or vertex: off the lines, facing outward, and widening
 * the drawing least. A name without such a place is cut shorter, and at last left out.
 * @param {string[]} labels @param {Point[]} at Around the origin. @param {number} r
 * @param {number[][]} lines @returns {(Name | undefined)[]} */
function placeNames(labels, at, r, lines) {
  const taken = at.map(([x, y]) => ({ x, y, width: 2 * r, height: 2 * r }));
  const edge = bounds(at).width / 2;
  const avoided = lines.length < 80 ? lines : [];
  const bestPlace = (/** @type {string} */ text, /** @type {Point} */ [x, y]) => {
    const [width, height] = [nameWidth(text) + 4, NAME_SIZE + 3];
    let [best, least] = /** @type {[Name | undefined, number]} */ ([undefined, Infinity]);
    for (const [dx, dy] of SIDES) {
      const side = Math.sign(dx);
      const center = {
        x: x + dx * (r + 2) + (side * width) / 2,
        y: y + dy * (r + 2) + (Math.sign(dy) * height) / 2,
      };
      const name = { ...center, width, height, text, side };
      if (taken.some((other) => overlap(name, other))) continue;
      const cost =
        avoided.filter(([i, j]) => crosses(name, at[i], at[j])).length +
        Math.max(0, Math.abs(name.x) + width / 2 - edge) / 100 -
        (dx * x + dy * y) / (4 * Math.hypot(x, y) || 1);
      if (cost < least) [best, least] = [name, cost];
    }
    return best;
  };
  return at.map((point, i) => {
    for (const most of labels[i] ? NAME_LENGTHS : []) {
      const name = bestPlace(shortened(labels[i], most), point);
      if (!name) continue;
      taken.push(name);
      return name;
    }
    return undefined;
  });
}

/** Where the vertices and names of a sketch go, and the box that holds them.
 * @param {any} sketch @param {Context} context @param {number} room The longer side, in pixels. */
function arranged(sketch, context, room) {
  const box = bounds(sketch.positions);
  /** @type {string[]} */
  const labels = sketch.labels.map((/** @type {string} */ l) => plainText(l, context.trace));
  const long = labels.some((label) => label.length > 2);
  const gap = spacing(sketch.positions);
  const scale = Math.min(room / box.width, (room * 0.8) / box.height, 130 / gap) || 1;
  const r = clamp(gap * scale * 0.33, 3, labels.length && !long ? (room > 150 ? 14 : 11) : 7);
  /** @type {Point[]} */
  const at = sketch.positions.map((/** @type {Point} */ [x, y]) => [
    (x - box.x - box.width / 2) * scale,
    (y - box.y - box.height / 2) * scale,
  ]);
  const names = long ? placeNames(labels, at, r, [...sketch.edges, ...sketch.pairs]) : [];
  const boxes = [
    ...at.map(([x, y]) => ({ x, y, width: 2 * r + 10, height: 2 * r + 10 })),
    ...names.filter((name) => name !== undefined),
  ];
  const { x, y, width, height } = bounds(
    boxes.flatMap((b) => [-0.5, 0.5].map((half) => [b.x + half * b.width, b.y + half * b.height])),
  );
  const frame = { x: x + width / 2, y: y + height / 2, width, height };
  return { sketch, labels, long, r, at, names, frame };
}

/** @param {Name} name */
function nameBeside({ x, y, width, text, side }) {
  const style = `text-anchor:${["end", "middle", "start"][side + 1]}`;
  const place = { x: x - side * (width / 2 - 2), y };
  return svg("text", { ...place, class: "beside", "font-size": NAME_SIZE, style }, text);
}

/** @param {ReturnType<typeof arranged>} plan @param {Context} context
 * @param {Size} size At least that of the plan's frame. */
function drawing({ sketch, labels, long, r, at, names, frame }, context, { width, height }) {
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
    const name = names[i];
    return svg(
      "g",
      { style: tinted(look), ...linked(context, sketch.vertices[i], { focusable: false }) },
      svg("path", {
        class: look === "gone" ? "vertex gone" : "vertex",
        d: outline(LOOKS[look] ?? null, [x, y], r),
      }),
      name && nameBeside(name),
      !long && labels[i] && svg("text", { x, y, "font-size": r * 1.2 }, labels[i]),
      long && name?.text !== labels[i] && svg("title", {}, labels[i]),
    );
  };
  return svg(
    "svg",
    {
      viewBox: `${frame.x - width / 2} ${frame.y - height / 2} ${width} ${height}`,
      style: `width:${width / 14}em`,
      "aria-hidden": "true",
    },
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
  /** @type {ReturnType<typeof arranged>[]} */
  const plans = panel.sketches.map((/** @type {any} */ sketch) => arranged(sketch, context, room));
  // Tiles of one size shrink alike, so their captions stay level.
  const tile = {
    width: Math.max(...plans.map((plan) => plan.frame.width)),
    height: Math.max(...plans.map((plan) => plan.frame.height)),
  };
  const figure = (/** @type {ReturnType<typeof arranged>} */ plan) =>
    html(
      "figure",
      {},
      drawing(plan, context, columns ? tile : plan.frame),
      plan.sketch.caption && html("figcaption", {}, ...rich(plan.sketch.caption, context.trace)),
    );
  return html(
    "div",
    {
      class: `sketches ${count === 1 ? "single" : columns ? "tiles" : ""}`,
      style: `--columns:${columns}`,
    },
    ...plans.map(figure),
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
