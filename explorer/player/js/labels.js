// Names, badges and group labels, in the order in which they get a place.
import { clamp } from "./dom.js";
import { nameOf, shortened } from "./markup.js";
import { ABOVE_FIRST, CORNERS_FIRST, Sheet } from "./sheet.js";
import { FADED } from "./theme.js";

/** @typedef {import("./paint.js").Easel} Easel */
/** @typedef {import("./paint.js").Marks} Marks */
/** @typedef {import("./geometry.js").Box} Box */

const MOST_OUTSIDE = 80;

/** @param {Easel} easel @param {Marks} marks */
export function paintLabels(easel, marks) {
  const { context, picture, radius, theme } = easel;
  context.textAlign = "center";
  context.textBaseline = "middle";
  const sheet = new Sheet(easel, marks);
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
  for (const patch of marks.patches.slice(0, 20)) paintGroupLabel(easel, sheet, patch, size);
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
  context.globalAlpha = picture.isFaint(v) ? FADED.name : 1;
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
  context.globalAlpha = picture.isFaint(v) && !insist ? FADED.name : 1;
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
  context.beginPath();
  context.roundRect(box.x - width / 2, box.y - height / 2, width, height, 5);
  if (picture.isDimmed(v) && !picture.named.has(v)) {
    context.fillStyle = theme.background;
    context.fill();
    context.globalAlpha = FADED.badge;
  }
  context.fillStyle = theme.text;
  context.fill();
  context.globalAlpha = 1;
  context.fillStyle = theme.background;
  context.fillText(text, box.x, box.y + 0.5);
}

/** @param {Easel} easel @param {Sheet} sheet @param {Marks["patches"][0]} patch
 * @param {number} size */
function paintGroupLabel(easel, sheet, patch, size) {
  const { group } = patch;
  if (!group.label) return;
  const { context, theme, at, color } = easel;
  context.font = `700 ${size}px ${theme.font}`;
  const anchors = [...group.vertices].sort((u, v) => at(u)[1] - at(v)[1]);
  const options = { sides: ABOVE_FIRST, gap: 3, insist: true, patch };
  const width = context.measureText(group.label).width + 4;
  const box = sheet.place(anchors.slice(0, sheet.sparse ? 12 : 6), width, size, options);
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
