// Finds the place for a label that covers the least of a drawing.
import { crosses, extent, nearHull, overlap, segments, touches } from "./geometry.js";

/** @typedef {import("./types.js").Point} Point */
/** @typedef {import("./geometry.js").Box} Box */
/** @typedef {import("./paint.js").Easel} Easel */
/** @typedef {import("./paint.js").Marks} Marks */
/** All within `reach` of the segment from p to q, and the cost of covering some of it.
 * @typedef {{p: Point, q: Point, reach: number, cost: number}} Obstacle */

const COST = {
  further: 0.3,
  faintEdge: 1,
  edge: 2,
  nearVertex: 3,
  patch: 5,
  marked: 8,
  arrowhead: 12,
  ownPatch: 20,
  vertex: 100,
  text: 400,
  outside: 600,
};
const BORDER = 5;
const MOST_EDGES = 80;
const MOST_MARKED = 150;

/** Some angles, then the others in steps of 15° clockwise from the right. @param {number[]} first */
function directions(first) {
  const angles = new Set([...first, ...Array.from({ length: 24 }, (_, i) => 15 * i)]);
  return [...angles].map((a) => [Math.cos((a * Math.PI) / 180), Math.sin((a * Math.PI) / 180)]);
}

export const BELOW_FIRST = directions([90, 270, 0, 180, 45, 135, 315, 225]);
export const ABOVE_FIRST = directions([270, 90, 0, 180, 315, 225, 45, 135]);
export const CORNERS_FIRST = directions([315, 225, 45, 135, 90, 270, 0, 180]);

/** The box in some direction from a point whose nearest part is `reach` away.
 * @param {Point} point @param {number[]} direction @param {number} reach
 * @param {number} width @param {number} height @returns {Box} */
function boxBeside([x, y], [dx, dy], reach, width, height) {
  const [a, b, u, v] = [width / 2, height / 2, Math.abs(dx), Math.abs(dy)];
  let far = Math.min((a + reach) / u, (b + reach) / v);
  if (far * u > a && far * v > b) {
    far = u * a + v * b + Math.sqrt(Math.max(reach ** 2 - (u * b - v * a) ** 2, 0));
  }
  return { x: x + far * dx, y: y + far * dy, width, height };
}

/** The edges, marked pairs and arcs, unless there are too many to keep clear of.
 * @param {Easel} easel @param {Marks} marks @returns {Obstacle[]} */
function linesOf({ picture, at, radiusOf, stroke }, { courses }) {
  const { scene, arcs } = picture;
  const line = (/** @type {Point[]} */ [p, q], /** @type {number} */ cost) => {
    return { p, q, reach: 3.5 * stroke, cost };
  };
  const edges = (scene.edges.length < MOST_EDGES ? scene.edges : []).map((edge) =>
    line(edge.map(at), edge.some((v) => picture.isFaint(v)) ? COST.faintEdge : COST.edge),
  );
  if (courses.length + arcs.length > MOST_MARKED) return edges;
  const arrow = (/** @type {{u: number, v: number}} */ { u, v }) => {
    const [p, q] = [at(u), at(v)];
    const share = (radiusOf(v) + 3 + 10 * stroke) / (Math.hypot(p[0] - q[0], p[1] - q[1]) || 1);
    /** @type {Point} */
    const head = [q[0] + (p[0] - q[0]) * share, q[1] + (p[1] - q[1]) * share];
    return [
      line([p, q], COST.marked),
      { p: head, q: head, reach: 9 * stroke, cost: COST.arrowhead },
    ];
  };
  const pairs = courses.flatMap(segments).map((ends) => line(ends, COST.marked));
  return [...edges, ...pairs, ...arcs.flatMap(arrow)];
}

/** Keeps track of the space that is used up. */
export class Sheet {
  /** @param {Easel} easel @param {Marks} marks */
  constructor(easel, marks) {
    const { picture, at, radiusOf } = easel;
    this.easel = easel;
    this.patches = marks.patches;
    /** @type {Box[]} */
    this.texts = [];
    this.lines = linesOf(easel, marks);
    this.vertices = picture.scene.vertices.map((v) => {
      const p = at(v);
      return {
        v,
        p,
        q: p,
        reach: extent(LOOKS[picture.lookOf(v)], radiusOf(v)),
        cost: COST.vertex,
      };
    });
    /** Whether there is time and room to try many places for each label. */
    this.sparse = this.vertices.length < 40;
  }

  /** Take the best place beside one of some vertices; `insist` accepts covering a vertex.
   * The label of a `patch` stands outside it.
   * @param {number[]} anchors @param {number} width @param {number} height
   * @param {{sides?: number[][], gap?: number, insist?: boolean, patch?: Marks["patches"][0]}} options */
  place(anchors, width, height, { sides = BELOW_FIRST, gap = 2, insist = false, patch }) {
    const { at, radiusOf, picture } = this.easel;
    const steps = this.sparse ? [0, 1, 2] : [0];
    let [best, least] = /** @type {[Box | null, number]} */ ([
      null,
      insist ? Infinity : COST.vertex,
    ]);
    for (const v of anchors) {
      if (!least) break;
      const reach = (patch?.margin ?? extent(LOOKS[picture.lookOf(v)], radiusOf(v))) + gap;
      const [[x, y], around] = [at(v), reach + (this.sparse ? height : 0)];
      const area = { x, y, width: 2 * (around + width), height: 2 * (around + height) };
      const obstacles = this.obstaclesIn(area, v, patch);
      const texts = this.texts.filter((text) => overlap(area, text));
      for (const step of steps) {
        for (const side of this.sparse ? sides : sides.slice(0, 8)) {
          if (step * COST.further >= least) break;
          const box = boxBeside([x, y], side, reach + step * 0.35 * height, width, height);
          let cost = step * COST.further + (this.holds(box) ? 0 : COST.outside);
          if (texts.some((text) => overlap(box, text))) cost += COST.text;
          if (patch && this.isOnPatch(box)) cost += COST.patch;
          for (const { p, q, reach: clear, cost: price } of obstacles) {
            if (cost >= least) break;
            if (touches(box, p, q, clear)) cost += price;
          }
          if (cost < least) [best, least] = [box, cost];
        }
      }
    }
    if (best) this.texts.push({ ...best, width: width + 2, height: height + 2 });
    return best;
  }

  /** What a label of a vertex or a patch should keep clear of.
   * @param {Box} area @param {number} v @param {Marks["patches"][0]} [patch] @returns {Obstacle[]} */
  obstaclesIn(area, v, patch) {
    const here = (/** @type {Obstacle} */ { p, q, reach }) => crosses(area, p, q, reach);
    const others = this.vertices.filter((other) => here(other) && other.v !== v);
    // Close to another vertex, a label would seem to belong to that.
    const halos = (this.sparse ? others : []).map((other) => {
      return { ...other, reach: other.reach + 8, cost: COST.nearVertex };
    });
    const patches = (patch ? this.patches.slice(0, 20) : []).flatMap((each) => {
      const cost = each === patch ? COST.ownPatch : COST.patch;
      return each.parts.map((part) => ({ ...part, reach: part.reach + 2, cost }));
    });
    return [...others, ...halos, ...patches.filter(here), ...this.lines.filter(here)];
  }

  /** @param {Box} box */
  holds({ x, y, width, height }) {
    const room = this.easel;
    return (
      Math.min(x, room.width - x) >= width / 2 + BORDER &&
      Math.min(y, room.height - y) >= height / 2 + BORDER
    );
  }

  /** @param {Box} box */
  isOnPatch({ x, y }) {
    return this.sparse && this.patches.some(({ corners }) => nearHull(corners, [x, y], 0));
  }
}
