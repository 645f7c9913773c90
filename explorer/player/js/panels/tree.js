// The drawing of a tree. A node has the shape of its look, drawn out to hold its words.
import { svg } from "../dom.js";
import { plainText, shortened } from "../markup.js";
import { tinted } from "../theme.js";
import { linked } from "./linked.js";
import { textWidth } from "./ruler.js";
import { LINE, treeLayout } from "./tree-layout.js";

/** @typedef {import("../types.js").Look} Look */

const SIZE = 14;
const CAP = 12; // Half the height of a node with one line.
const ASIDE = { width: 370, height: 220 };
const [SMALLEST, LARGEST] = [0.7, 1.75];

/** The look's polygon or circle, cut along its axes and pulled apart to fill a box.
 * @param {Look | undefined} look @param {import("../geometry.js").Box} box @param {number} grow */
function stretched(look, { x, y, width, height }, grow) {
  const [count, turn] = look?.corners ? [look.corners, look.turn] : [32, 180 / 32];
  const angles = Array.from(
    { length: count },
    (_, i) => ((turn + (360 * i) / count) * Math.PI) / 180,
  );
  const unit = (/** @type {number[]} */ values) => {
    const [high, low] = [Math.max(...values), -Math.min(...values)];
    return values.map((value) => (Math.abs(value) < 1e-9 ? 0 : value / (value > 0 ? high : low)));
  };
  const [xs, ys] = [unit(angles.map(Math.cos)), unit(angles.map(Math.sin))];
  const points = xs.flatMap((u, i) => {
    const down = y + ys[i] * (CAP + grow) + Math.sign(ys[i]) * (height / 2 - CAP);
    const sides = u ? [Math.sign(u)] : [Math.sign(ys[i]), -Math.sign(ys[i])];
    return sides.map((side) => [x + u * (CAP + grow) + side * (width / 2 - CAP), down]);
  });
  return `M${points.map((point) => point.map((value) => value.toFixed(1))).join("L")}Z`;
}

/** @param {any[]} nodes @param {import("../types.js").Context} context
 * @param {import("../types.js").Size | null} large */
export function treeDrawing(nodes, context, large) {
  const entries = nodes.map(({ parent, label, look }) => {
    const words = label.split(" ").map((/** @type {string} */ markup) => {
      const text = shortened(plainText(markup, context.trace), 18);
      return { text, width: textWidth(text, SIZE) };
    });
    return { parent, words, padding: LOOKS[look]?.corners ? 9 : 7 };
  });
  const layout = treeLayout(entries, large ?? ASIDE, large ? 20 : 14);
  const node = (/** @type {import("./tree-layout.js").Node} */ box, /** @type {number} */ i) => {
    const { look, vertices } = nodes[i];
    const line = (/** @type {string} */ text, /** @type {number} */ k) => {
      const y = box.y + (k - (box.lines.length - 1) / 2) * LINE;
      return svg("text", { x: box.x, y, "font-size": SIZE }, text);
    };
    return svg(
      "g",
      {
        style: tinted(look),
        role: "img",
        "aria-label": box.lines.join(" "),
        ...linked(context, vertices),
      },
      svg("path", {
        class: look === "gone" ? "vertex gone" : "vertex",
        d: stretched(LOOKS[look], box, 0),
      }),
      LOOKS[look]?.ring && svg("path", { class: "ring", d: stretched(LOOKS[look], box, 2.8) }),
      ...box.lines.map(line),
    );
  };
  const { width, height, branches } = layout;
  const ems = (/** @type {number} */ length) => `${length / SIZE}em`;
  // The page shrinks the drawing to its panel, which scrolls rather than show unreadable words.
  const style = large
    ? `width:${ems(width * LARGEST)};min-width:${ems(width * SMALLEST)};min-height:${ems(height * SMALLEST)}`
    : `width:${ems(width * 1.1)}`;
  return svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, style },
    svg("path", { class: "edges", d: branches.map((points) => `M${points.join("L")}`).join("") }),
    ...layout.nodes.map(node),
  );
}
