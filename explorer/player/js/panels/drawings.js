// The panels that are small drawings: sketches of graphs, and trees.
import { detour } from "../detour.js";
import { clamp, html, svg } from "../dom.js";
import {
  bounds,
  crosses,
  extent,
  outline,
  overlap,
  pairKey,
  segments,
  spacing,
} from "../geometry.js";
import { plainText, rich, shortened } from "../markup.js";
import { dashes, tinted } from "../theme.js";
import { linked } from "./linked.js";
import { textWidth } from "./ruler.js";
import { treeDrawing } from "./tree.js";

/** @typedef {import("../types.js").Context} Context */
/** @typedef {import("../types.js").Point} Point */
/** @typedef {import("../types.js").Size} Size */
/** @typedef {import("../geometry.js").Box} Box */
/** @typedef {Box & {text: string, side: number}} Name `side` is -1 left of its vertex, 1 right. */

const NAME_SIZE = 13;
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

/** Put each name where it covers no name or vertex: off the lines, facing outward, and widening
 * the drawing least. A name without such a place is cut shorter, and at last left out.
 * @param {string[]} labels @param {Point[]} at Around the origin. @param {number} r
 * @param {Point[][]} lines @returns {(Name | undefined)[]} */
function placeNames(labels, at, r, lines) {
  const taken = at.map(([x, y]) => ({ x, y, width: 2 * r, height: 2 * r }));
  const edge = bounds(at).width / 2;
  const avoided = lines.length < 80 ? lines.map(segments) : [];
  const bestPlace = (/** @type {string} */ text, /** @type {Point} */ [x, y]) => {
    const [width, height] = [textWidth(text, NAME_SIZE) + 4, NAME_SIZE + 3];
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
        avoided.filter((line) => line.some(([p, q]) => crosses(name, p, q))).length +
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

/** The points of each marked pair's line.
 * @param {any} sketch @param {Point[]} at @param {number} r @returns {Point[][]} */
function coursesOf({ edges, pairs, looks }, at, r) {
  const solid = new Set(edges.map(pairKey));
  const discs = at.map((point, i) => ({ at: point, reach: extent(LOOKS[looks[i]], r) }));
  return pairs.map((/** @type {any[]} */ [i, j]) =>
    solid.has(pairKey([i, j])) ? [at[i], at[j]] : detour(at[i], at[j], r, discs),
  );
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
  const [lettered, blank] = room > 150 ? [16, long ? 7 : 11] : [13, 7];
  const r = clamp(gap * scale * 0.33, 3, labels.length && !long ? lettered : blank);
  /** @type {Point[]} */
  const at = sketch.positions.map((/** @type {Point} */ [x, y]) => [
    (x - box.x - box.width / 2) * scale,
    (y - box.y - box.height / 2) * scale,
  ]);
  const courses = coursesOf(sketch, at, r);
  const edges = sketch.edges.map((/** @type {number[]} */ [i, j]) => [at[i], at[j]]);
  const names = long ? placeNames(labels, at, r, [...edges, ...courses]) : [];
  const boxes = [
    ...courses
      .flatMap((course) => course.slice(1, -1))
      .map(([x, y]) => ({ x, y, width: 4, height: 4 })),
    ...at.map(([x, y]) => ({ x, y, width: 2 * r + 10, height: 2 * r + 10 })),
    ...names.filter((name) => name !== undefined),
  ];
  const { x, y, width, height } = bounds(
    boxes.flatMap((b) => [-0.5, 0.5].map((half) => [b.x + half * b.width, b.y + half * b.height])),
  );
  const frame = { x: x + width / 2, y: y + height / 2, width, height };
  return { sketch, labels, long, r, at, courses, names, frame };
}

/** @param {Name} name */
function nameBeside({ x, y, width, text, side }) {
  const style = `text-anchor:${["end", "middle", "start"][side + 1]}`;
  const place = { x: x - side * (width / 2 - 2), y };
  return svg("text", { ...place, class: "beside", "font-size": NAME_SIZE, style }, text);
}

/** @param {ReturnType<typeof arranged>} plan @param {Context} context
 * @param {Size} size At least that of the plan's frame. */
function drawing(
  { sketch, labels, long, r, at, courses, names, frame },
  context,
  { width, height },
) {
  const line = (/** @type {any[]} */ [i, j]) => `M${at[i].join(" ")}L${at[j].join(" ")}`;
  const [edges, marked] = [new Set(sketch.edges.map(pairKey)), new Set(sketch.pairs.map(pairKey))];
  const plain = sketch.edges.filter((/** @type {any} */ e) => !marked.has(pairKey(e)));
  const fades = (/** @type {number[]} */ e) => e.some((i) => sketch.looks[i] === "gone");
  const lines = (/** @type {number[][]} */ list, /** @type {string} */ kind) =>
    list.length > 0 && svg("path", { class: kind, d: list.map(line).join("") });
  const pair = (/** @type {any[]} */ p, /** @type {number} */ i) =>
    svg("path", {
      d: `M${courses[i].join("L")}`,
      style: tinted(p[2]),
      class: "pair",
      "stroke-dasharray": !edges.has(pairKey(p)) && dashes(p[2], 0.65).join(" "),
      "stroke-width": edges.has(pairKey(p)) ? Math.min(LOOKS[p[2]].width, 4) : 2,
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
    lines(plain.filter(fades), "edges faded"),
    lines(
      plain.filter((/** @type {number[]} */ e) => !fades(e)),
      "edges",
    ),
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
  const small = most > 6 ? 230 / Math.sqrt(count) : ([135, 135, 96, 66][count] ?? 44);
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

/** @param {any} panel @param {Context} context @param {Size | null} large */
export function tree({ nodes }, context, large) {
  return html("div", { class: "tree" }, treeDrawing(nodes, context, large));
}
