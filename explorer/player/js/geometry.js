// Plane geometry for the drawing.

/** @typedef {import("./types.js").Point} Point */
/** @typedef {import("./types.js").Look} Look */
/** @typedef {{x: number, y: number, width: number, height: number}} Box By its center. */

/** @param {Point} p @param {Point} q */
export function distance(p, q) {
  return Math.hypot(p[0] - q[0], p[1] - q[1]);
}

/** @param {Point} p @param {Point} a @param {Point} b */
export function distanceToSegment(p, a, b) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const along = ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return distance(p, [a[0] + t * dx, a[1] + t * dy]);
}

/** @param {Point[]} points */
export function bounds(points) {
  if (!points.length) return { x: 0, y: 0, width: 0, height: 0 };
  const [xs, ys] = [points.map((p) => p[0]), points.map((p) => p[1])];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** How close the more crowded points are to their nearest neighbor. @param {Point[]} points */
export function spacing(points) {
  const nearest = points.map((p, i) => {
    let least = Infinity;
    for (let j = 0; j < points.length; j++) {
      const [dx, dy] = [p[0] - points[j][0], p[1] - points[j][1]];
      if (j !== i) least = Math.min(least, dx * dx + dy * dy);
    }
    return Math.sqrt(least);
  });
  return nearest.sort((a, b) => a - b)[Math.floor(points.length / 8)] || Infinity;
}

/** @param {Point} o @param {Point} a @param {Point} b */
function turn(o, a, b) {
  return (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0]);
}

/** The convex hull, clockwise on the screen. @param {Point[]} points */
export function hull(points) {
  const sorted = [...points].sort((p, q) => p[0] - q[0] || p[1] - q[1]);
  const half = (/** @type {Point[]} */ list) => {
    /** @type {Point[]} */
    const chain = [];
    for (const p of list) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], p) <= 0) {
        chain.pop();
      }
      chain.push(p);
    }
    return chain.slice(0, -1);
  };
  return sorted.length < 2 ? sorted : [...half(sorted), ...half(sorted.reverse())];
}

/** Whether a point is inside a hull or within a margin of it.
 * @param {Point[]} corners @param {Point} p @param {number} margin */
export function nearHull(corners, p, margin) {
  const sides = corners.map((a, i) => [a, corners[(i + 1) % corners.length]]);
  return (
    (corners.length > 2 && sides.every(([a, b]) => turn(a, b, p) >= 0)) ||
    sides.some(([a, b]) => distanceToSegment(p, a, b) < margin)
  );
}

/** @param {Box} a @param {Box} b */
export function overlap(a, b) {
  return (
    Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height
  );
}

/** Whether a segment meets a box that is grown by a margin.
 * @param {Box} box @param {Point} p @param {Point} q */
export function crosses({ x, y, width, height }, p, q, margin = 0) {
  const dx = q[0] - p[0];
  const dy = q[1] - p[1];
  const wide = width + 2 * margin;
  const high = height + 2 * margin;
  return (
    Math.abs(p[0] + q[0] - 2 * x) < wide + Math.abs(dx) &&
    Math.abs(p[1] + q[1] - 2 * y) < high + Math.abs(dy) &&
    2 * Math.abs(dx * (y - p[1]) - dy * (x - p[0])) <= Math.abs(dx) * high + Math.abs(dy) * wide
  );
}

/** Whether a segment comes within some distance of a box.
 * @param {Box} box @param {Point} p @param {Point} q @param {number} reach */
export function touches(box, p, q, reach) {
  if (!crosses(box, p, q, reach)) return false;
  if (crosses(box, p, q)) return true;
  const [a, b] = [box.width / 2, box.height / 2];
  const near = (/** @type {Point} */ [x, y]) =>
    Math.hypot(Math.max(Math.abs(x - box.x) - a, 0), Math.max(Math.abs(y - box.y) - b, 0)) < reach;
  if (near(p) || near(q)) return true;
  const corner = (/** @type {number} */ x, /** @type {number} */ y) =>
    distanceToSegment([box.x + x, box.y + y], p, q) < reach;
  return p !== q && (corner(a, b) || corner(a, -b) || corner(-a, b) || corner(-a, -b));
}

/** The segments of a line through some points. @param {Point[]} points @returns {Point[][]} */
export function segments(points) {
  return points.slice(1).map((q, i) => [points[i], q]);
}

/** Of the regular polygon that has the area of a circle. @param {number} corners @param {number} r */
function circumradius(corners, r) {
  const step = (2 * Math.PI) / corners;
  return r * Math.sqrt(step / Math.sin(step));
}

/** How far a vertex extends from its center, with its corners and its ring.
 * @param {Look | null | undefined} look @param {number} r */
export function extent(look, r) {
  const outer = look?.ring ? r + 4 : r;
  return look?.corners ? circumradius(look.corners, outer) : outer;
}

/** The SVG path of a vertex. Polygons get the area of the circle.
 * @param {Look | null} look @param {Point} center @param {number} r */
export function outline(look, [x, y], r) {
  if (!look?.corners)
    return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
  const step = (2 * Math.PI) / look.corners;
  const reach = circumradius(look.corners, r);
  const corners = Array.from({ length: look.corners }, (_, i) => {
    const angle = (look.turn * Math.PI) / 180 + i * step;
    return `${x + reach * Math.cos(angle)} ${y + reach * Math.sin(angle)}`;
  });
  return `M${corners.join("L")}Z`;
}

/** The same key for a pair in either order. @param {any[]} pair */
export function pairKey([u, v]) {
  return u < v ? `${u} ${v}` : `${v} ${u}`;
}
