// Names, badges and group labels, placed so that they cover neither each other nor a vertex.
import { clamp } from "./dom.js";
import { distanceToSegment } from "./geometry.js";
import { nameOf, shortened } from "./markup.js";

/** @typedef {import("./paint.js").Easel} Easel */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */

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
const CORNERS_FIRST = [...SIDES.slice(6), ...SIDES.slice(4, 6), ...SIDES.slice(0, 4)];
const MOST_OUTSIDE = 80;

/** @param {Box} a @param {Box} b */
function overlap(a, b) {
  return (
    Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height
  );
}

/** Keeps track of the space that is used up. Boxes are given by their centers. */
class Sheet {
  /** @param {Easel} easel */
  constructor(easel) {
    this.easel = easel;
    /** @type {Box[]} */
    this.texts = [];
    this.vertices = easel.picture.scene.vertices.map((v) => {
      const [[x, y], side] = [easel.at(v), easel.radiusOf(v) * 1.7];
      return { x, y, width: side, height: side };
    });
  }

  /** Find the best place beside one of some vertices; `insist` accepts covering a vertex.
   * @param {number[]} anchors @param {number} width @param {number} height
   * @param {{sides?: number[][], gap?: number, insist?: boolean}} options */
  place(anchors, width, height, { sides = SIDES, gap = 3, insist = false }) {
    const { at, radiusOf, picture, ...canvas } = this.easel;
    const edges = picture.scene.edges.length < 80 ? picture.scene.edges : [];
    let [best, least] = /** @type {[Box | null, number]} */ ([null, insist ? Infinity : 50]);
    for (const v of anchors) {
      for (const [dx, dy] of sides) {
        const reach = radiusOf(v) + gap;
        const x = at(v)[0] + dx * reach + (Math.sign(dx) * width) / 2;
        const y = at(v)[1] + dy * reach + (Math.sign(dy) * height) / 2;
        const box = { x, y, width, height };
        const out =
          x < width / 2 ||
          x > canvas.width - width / 2 ||
          y < height / 2 ||
          y > canvas.height - height / 2;
        let cost = (out ? 200 : 0) + (this.texts.some((other) => overlap(box, other)) ? 400 : 0);
        if (cost < least && this.vertices.some((other) => overlap(box, other))) cost += 100;
        if (cost >= least) continue;
        cost += edges.filter(([a, b]) => distanceToSegment([x, y], at(a), at(b)) < height).length;
        if (cost < least) [best, least] = [box, cost];
        if (least === 0) break;
      }
    }
    if (best) this.texts.push(best);
    return best;
  }
}

/** @param {Easel} easel */
export function paintLabels(easel) {
  const { context, picture, radius, theme } = easel;
  context.textAlign = "center";
  context.textBaseline = "middle";
  const sheet = new Sheet(easel);
  const outside = picture.scene.vertices.filter((v) => picture.wordy || !paintNameInside(easel, v));
  const ringed = new Set(easel.rings.flatMap((ring) => ring.vertices));
  const pressing = (/** @type {number} */ v) => ringed.has(v) || picture.named.has(v);
  const rank = (/** @type {number} */ v) =>
    (pressing(v) ? 2e6 : 0) +
    (picture.isFaint(v) ? -1e6 : 0) +
    (picture.neighbors.get(v)?.size ?? 0);
  outside.sort((u, v) => rank(v) - rank(u));
  const size = clamp(radius * 1.1, 11.5 * theme.unit, 15 * theme.unit);
  const name = (/** @type {number} */ v) => paintNameOutside(easel, sheet, v, size, pressing(v));
  outside.filter(pressing).slice(0, MOST_OUTSIDE).forEach(name);
  for (const [v, text] of picture.frame.badges.slice(0, 2 * MOST_OUTSIDE)) {
    if (picture.neighbors.has(v)) paintBadge(easel, sheet, v, text, size * 0.93);
  }
  for (const group of picture.groups.slice(0, 20)) paintGroupLabel(easel, sheet, group, size);
  const others = outside.filter(
    (v) => !pressing(v) && (outside.length < 30 || !picture.isDimmed(v)),
  );
  others.slice(0, picture.scene.vertices.length > 200 ? 25 : MOST_OUTSIDE).forEach(name);
}

/** Return false if the name does not fit. @param {Easel} easel @param {number} v */
function paintNameInside({ context, picture, at, radiusOf, theme }, v) {
  const name = nameOf(picture.trace, v);
  const size = Math.floor(radiusOf(v) * ([0, 1.2, 1.1, 0.85][name.length] ?? 0));
  if (size < 9) return !name;
  const look = picture.lookOf(v);
  context.font = `600 ${size}px ${theme.font}`;
  context.fillStyle = (look && LOOKS[look].ink) || theme.text;
  context.globalAlpha = picture.isFaint(v) ? 0.45 : 1;
  context.fillText(name, at(v)[0], at(v)[1] + size * 0.04, radiusOf(v) * 1.8);
  context.globalAlpha = 1;
  return true;
}

/** @param {Easel} easel @param {Sheet} sheet @param {number} v @param {number} size
 * @param {boolean} insist */
function paintNameOutside(easel, sheet, v, size, insist) {
  const { context, picture, theme } = easel;
  const name = shortened(nameOf(picture.trace, v), 16);
  context.font = `${insist ? 700 : 400} ${size}px ${theme.font}`;
  const box = sheet.place([v], context.measureText(name).width + 2, size, { insist });
  context.globalAlpha = picture.isFaint(v) && !insist ? 0.45 : 1;
  if (box) paintWithHalo(easel, name, box, theme.text);
  context.globalAlpha = 1;
}

/** @param {Easel} easel @param {Sheet} sheet @param {number} v @param {string} text
 * @param {number} size */
function paintBadge({ context, theme, picture }, sheet, v, text, size) {
  context.font = `600 ${size}px ${theme.font}`;
  const [width, height] = [Math.max(context.measureText(text).width + 8, size + 4), size + 4];
  const insist = picture.scene.vertices.length < 40 || picture.named.has(v);
  const box = sheet.place([v], width, height, { sides: CORNERS_FIRST, gap: -1, insist });
  if (!box) return;
  context.fillStyle = theme.text;
  context.beginPath();
  context.roundRect(box.x - width / 2, box.y - height / 2, width, height, 5);
  context.fill();
  context.fillStyle = theme.background;
  context.fillText(text, box.x, box.y + 0.5);
}

/** @param {Easel} easel @param {Sheet} sheet @param {import("./types.js").Group} group
 * @param {number} size */
function paintGroupLabel(easel, sheet, group, size) {
  if (!group.label) return;
  const { context, theme, at, radius, color } = easel;
  context.font = `700 ${size}px ${theme.font}`;
  const anchors = [...group.vertices].sort((u, v) => at(u)[1] - at(v)[1]).slice(0, 6);
  const options = { sides: [SIDES[1], ...SIDES], gap: radius * 0.45 + 6, insist: true };
  const box = sheet.place(anchors, context.measureText(group.label).width + 4, size, options);
  if (box) paintWithHalo(easel, group.label, box, color(group.look));
}

/** @param {Easel} easel @param {string} text @param {Box} box @param {string} ink */
function paintWithHalo({ context, theme }, text, box, ink) {
  context.strokeStyle = theme.background;
  context.lineWidth = 3.5;
  context.strokeText(text, box.x, box.y);
  context.fillStyle = ink;
  context.fillText(text, box.x, box.y);
}
