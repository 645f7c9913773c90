// The way of a non-edge around the vertices that it would otherwise seem to touch.
import { distance } from "./geometry.js";

/** @typedef {import("./types.js").Point} Point */
/** @typedef {{at: Point, reach: number}} Disc */

const BENDS = [8, 12, 16, 20, 25, 30, 36, 43, 50].flatMap((degrees) => [degrees, -degrees]);
const BULGE = 0.2936; // The height of TikZ's bent line, for a length and a sine of 1.
const PIECES = 16;

/** A parabola over a line of some length, which leaves a radius from either end at an angle.
 * @param {number} length @param {number} r @param {number} bend */
function parabola(length, r, bend) {
  const angle = (bend * Math.PI) / 180;
  const start = r * Math.cos(angle);
  const span = Math.max(length - 2 * start, 1);
  return { start, span, lift: r * Math.sin(angle), height: BULGE * span * Math.sin(angle) };
}

/** The points of the flattest line from p to q that clears all discs, or else cuts them least.
 * @param {Point} p @param {Point} q @param {number} r The radius of the vertices at p and q.
 * @param {Disc[]} discs Those at p and q do not count.
 * @param {(top: Point) => boolean} allowed Whether the line may bulge as far as a point.
 * @returns {Point[]} */
export function detour(p, q, r, discs, allowed = () => true) {
  const length = distance(p, q);
  if (length <= 2 * r) return [p, q];
  const [ux, uy] = [(q[0] - p[0]) / length, (q[1] - p[1]) / length];
  /** @type {(along: number, left: number) => Point} */
  const point = (along, left) => [p[0] + along * ux + left * uy, p[1] + along * uy - left * ux];
  /** @type {{along: number, left: number, reach: number}[]} */
  const between = [];
  for (const { at, reach } of discs) {
    const along = (at[0] - p[0]) * ux + (at[1] - p[1]) * uy;
    const left = (at[0] - p[0]) * uy - (at[1] - p[1]) * ux;
    if (along > 1 && along < length - 1 && Math.abs(left) < length / 4 + r + reach) {
      between.push({ along, left, reach: reach + 0.3 * r + 1 });
    }
  }
  const cut = (/** @type {ReturnType<typeof parabola>} */ { start, span, lift, height }) => {
    let sum = 0;
    for (const { along, left, reach } of between) {
      const t = (along - start) / span;
      const slope = (4 * height * (1 - 2 * t)) / span;
      const away = Math.abs(lift + 4 * height * t * (1 - t) - left) / Math.sqrt(1 + slope * slope);
      if (away < reach) sum += (reach - away) ** 2;
    }
    return sum;
  };
  let [best, least] = [0, cut(parabola(length, r, 0))];
  for (const bend of BENDS) {
    if (!least) break;
    const curve = parabola(length, r, bend);
    const depth = cut(curve);
    if (depth < least && allowed(point(length / 2, curve.lift + curve.height))) {
      [best, least] = [bend, depth];
    }
  }
  if (!best) return [p, q];
  const { start, span, lift, height } = parabola(length, r, best);
  const ts = Array.from({ length: PIECES + 1 }, (_, i) => i / PIECES);
  return [p, ...ts.map((t) => point(start + t * span, lift + 4 * height * t * (1 - t))), q];
}
