// Paints one picture on a canvas, in screen pixels, from the patches at the back to the labels.
import { detour } from "./detour.js";
import { distance, extent, hull, nearHull, outline, pairKey, segments } from "./geometry.js";
import { paintLabels } from "./labels.js";
import { dashes, FADED } from "./theme.js";

/** @typedef {import("./types.js").Point} Point */
/** @typedef {{context: CanvasRenderingContext2D, picture: import("./picture.js").Picture,
 *   theme: import("./types.js").Theme, at: (v: number) => Point, radius: number,
 *   radiusOf: (v: number) => number, color: (look: string) => string, stroke: number,
 *   rings: {vertices: number[], dashed?: boolean}[], width: number, height: number}} Easel */
/** Where the groups and the marked pairs lie.
 * @typedef {{patches: ReturnType<typeof patchOf>[], courses: Point[][]}} Marks */

/** @param {Easel} easel */
export function paint(easel) {
  easel.context.lineJoin = "round";
  const patches = easel.picture.groups.map((group) => patchOf(easel, group));
  const pairs = visiblePairs(easel.picture);
  const courses = coursesOf(easel, pairs);
  for (const patch of patches) paintPatch(easel, patch);
  paintEdges(easel);
  const { behind, inFront } = layers(easel.picture);
  for (const v of behind) paintVertex(easel, v);
  for (const [i, pair] of pairs.entries()) paintPair(easel, pair, courses[i]);
  for (const arc of easel.picture.arcs) paintArc(easel, arc);
  for (const v of inFront) paintVertex(easel, v);
  paintRings(easel);
  paintLabels(easel, { patches, courses });
}

/** Marked lines pass over the vertices in their way, or an edge would look dashed. In front are
 * only their ends, and the vertices with a role that the caption names.
 * @param {Easel["picture"]} picture */
function layers({ scene, roleOf, named, pairs, arcs }) {
  const front = new Set([...named].filter((v) => roleOf.has(v)));
  for (const { u, v } of [...pairs, ...arcs]) front.add(u).add(v);
  const rolesLast = [
    ...scene.vertices.filter((v) => !roleOf.has(v)),
    ...scene.vertices.filter((v) => roleOf.has(v)),
  ];
  return {
    behind: rolesLast.filter((v) => !front.has(v)),
    inFront: rolesLast.filter((v) => front.has(v)),
  };
}

/** A hull, unless that would take in an outsider: then a band along the group's own edges.
 * @param {Easel} easel @param {import("./types.js").Group} group */
function patchOf({ picture, at, radius }, group) {
  const margin = radius * 1.45 + 3;
  const members = new Set(group.vertices);
  const corners = hull(group.vertices.map(at));
  const outsider = (/** @type {number} */ v) =>
    !members.has(v) && nearHull(corners, at(v), margin + radius * 0.6);
  const part = (/** @type {Point[]} */ [p, q], reach = margin) => ({ p, q, reach });
  if (corners.length > 1 && !picture.scene.vertices.some(outsider)) {
    const parts = segments([...corners, corners[0]]).map((side) => part(side));
    return { group, margin, corners, parts };
  }
  const inner = picture.scene.edges.filter(([u, v]) => members.has(u) && members.has(v));
  const bands = inner.slice(0, 300).map((edge) => part(edge.map(at), margin * 0.55));
  const spots = group.vertices.map(at).map((p) => part([p, p]));
  return { group, margin, corners: [], parts: [...bands, ...spots] };
}

/** @param {Easel} easel @param {Marks["patches"][0]} patch */
function paintPatch({ context, color, theme }, { group, margin, corners, parts }) {
  context.save();
  context.fillStyle = context.strokeStyle = color(group.look);
  context.globalAlpha = theme.dark ? 0.24 : 0.17;
  context.beginPath();
  if (!corners.length) {
    for (const { p, q, reach } of parts) {
      if (p !== q) roundedHull(context, [p, q], reach);
      else {
        context.moveTo(...p);
        context.arc(...p, reach, 0, 2 * Math.PI);
      }
    }
    context.fill();
  } else {
    roundedHull(context, corners, margin);
    context.fill();
    context.globalAlpha = 0.55;
    context.lineWidth = 1;
    context.stroke();
  }
  context.restore();
}

/** @param {CanvasRenderingContext2D} context @param {Point[]} corners @param {number} margin */
function roundedHull(context, corners, margin) {
  const normal = (/** @type {Point} */ p, /** @type {Point} */ q) =>
    Math.atan2(q[1] - p[1], q[0] - p[0]) - Math.PI / 2;
  corners.forEach((p, i) => {
    const from = normal(corners[(i + corners.length - 1) % corners.length], p);
    if (i === 0) context.moveTo(p[0] + margin * Math.cos(from), p[1] + margin * Math.sin(from));
    context.arc(...p, margin, from, normal(p, corners[(i + 1) % corners.length]));
  });
  context.closePath();
}

/** @param {Easel} easel */
function paintEdges({ context, picture, at, theme, stroke }) {
  const { edges } = picture.scene;
  const marked = new Set([...picture.pairs, ...picture.arcs].map(({ u, v }) => pairKey([u, v])));
  const crowded = edges.length > 300;
  // Many faint lines add up, so they fade more than few.
  const [full, faded] = crowded ? [0.42, 0.13] : edges.length > 70 ? [0.65, 0.26] : [1, FADED.edge];
  context.strokeStyle = theme.edge;
  // Hairlines take a much faster path through the rasterizer.
  context.lineWidth = crowded ? 1 : Math.max(1, 1.7 * stroke);
  for (const [u, v] of edges) {
    if (marked.size && marked.has(`${u} ${v}`)) continue;
    const faint = picture.isFaint(u) || picture.isFaint(v);
    context.globalAlpha = faint ? faded : full;
    context.beginPath();
    context.moveTo(...at(u));
    context.lineTo(...at(v));
    context.stroke();
  }
  context.globalAlpha = 1;
}

/** A non-edge with two roles shows the later one, or each would fill the other's gaps.
 * @param {Easel["picture"]} picture */
function visiblePairs({ pairs }) {
  const key = (/** @type {{u: number, v: number}} */ { u, v }) => pairKey([u, v]);
  const last = new Map(pairs.filter((pair) => !pair.edge).map((pair) => [key(pair), pair]));
  return pairs.filter((pair) => pair.edge || last.get(key(pair)) === pair);
}

/** The points of each pair's line.
 * @param {Easel} easel @param {Easel["picture"]["pairs"]} pairs @returns {Point[][]} */
function coursesOf({ picture, at, radius, radiusOf, width, height }, pairs) {
  const { vertices } = picture.scene;
  const discs = (vertices.length > 80 ? [] : vertices).map((v) => {
    return { at: at(v), reach: extent(LOOKS[picture.lookOf(v)], radiusOf(v)) };
  });
  const onView = (/** @type {Point} */ [x, y]) => Math.min(x, y, width - x, height - y) > 4;
  return pairs.map(({ u, v, edge }) => {
    const [p, q] = [at(u), at(v)];
    if (edge || !discs.length) return [p, q];
    return detour(p, q, radius, discs, onView(p) && onView(q) ? onView : undefined);
  });
}

/** @param {Easel} easel @param {{look: string, edge: boolean}} pair @param {Point[]} course */
function paintPair({ context, color, stroke, theme }, { look, edge }, course) {
  const width = Math.max(0.75, (edge ? LOOKS[look].width : 2.75) * stroke);
  context.beginPath();
  for (const point of course) context.lineTo(...point);
  context.setLineDash(edge ? [] : dashes(look, 0.85 * stroke + 0.15));
  context.strokeStyle = color(look);
  context.lineWidth = width;
  context.stroke();
  context.setLineDash([]);
  if (edge && look === "gold" && width > 3) {
    context.strokeStyle = theme.dark ? theme.background : LOOKS.gold.fill;
    context.lineWidth = width * 0.45;
    context.stroke();
  }
}

/** @param {Easel} easel @param {{u: number, v: number, look: string, edge: boolean}} arc */
function paintArc({ context, picture, at, radiusOf, color, stroke }, { u, v, look, edge }) {
  const [p, q] = [at(u), at(v)];
  const both = picture.arcs.length < 400 && picture.arcs.some((a) => a.u === v && a.v === u);
  const width = Math.max(1, Math.min(LOOKS[look].width, 3.5) * stroke);
  const [head, end] = [8 * stroke + 1.6 * width, distance(p, q) - radiusOf(v) - 3];
  context.save();
  context.translate(...p);
  context.rotate(Math.atan2(q[1] - p[1], q[0] - p[0]));
  context.translate(0, both ? 5 * stroke : 0);
  context.strokeStyle = context.fillStyle = color(look);
  context.lineWidth = width;
  context.setLineDash(edge ? [] : dashes(look, 0.85 * stroke + 0.15));
  context.stroke(new Path2D(`M0 0H${end - head * 0.8}`));
  context.fill(new Path2D(`M${end} 0l${-head} ${head * 0.45}v${-head * 0.9}Z`));
  context.restore();
}

/** @param {Easel} easel @param {number} v */
function paintVertex({ context, picture, at, radiusOf, color, stroke, theme }, v) {
  const name = picture.lookOf(v);
  const look = name ? LOOKS[name] : null;
  const shape = new Path2D(outline(look, at(v), radiusOf(v)));
  context.fillStyle = look?.fill || theme.background;
  context.fill(shape);
  if (!look && picture.shades.has(v)) {
    context.globalAlpha = 0.1 + 0.8 * (picture.shades.get(v) ?? 0);
    context.fillStyle = theme.dark ? LOOKS.blue.light : LOOKS.blue.fill;
    context.fill(shape);
  }
  context.globalAlpha = picture.isDimmed(v) ? FADED.outline : 1;
  context.strokeStyle = name ? color(name) : theme.edge;
  context.lineWidth = Math.max(1, 1.9 * stroke);
  if (name === "gone") context.setLineDash([3, 3]);
  context.stroke(shape);
  if (name === "gone") context.setLineDash([]);
  if (look?.ring) context.stroke(new Path2D(outline(look, at(v), radiusOf(v) + 2 + 2 * stroke)));
  context.globalAlpha = 1;
}

/** Rings mark what the user points at or has picked, whatever its role. @param {Easel} easel */
function paintRings({ context, picture, at, radiusOf, rings, theme, stroke }) {
  context.strokeStyle = theme.text;
  for (const { vertices, dashed } of rings) {
    context.lineWidth = Math.max(1.5, (dashed ? 2 : 3.5) * stroke);
    context.setLineDash(dashed ? [4, 4] : []);
    for (const v of vertices.filter((w) => picture.neighbors.has(w))) {
      context.stroke(new Path2D(outline(null, at(v), radiusOf(v) * 1.3 + 4)));
    }
  }
  context.setLineDash([]);
}
