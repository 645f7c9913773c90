// Where the nodes of a tree go, so that their words are as large as some room allows.

/** @typedef {import("../types.js").Point} Point */
/** @typedef {import("../types.js").Size} Size */
/** @typedef {{text: string, width: number}} Word */
/** @typedef {{parent: number | null, words: Word[], padding: number}} Entry */
/** @typedef {import("../geometry.js").Box & {lines: string[], children: Node[]}} Node */
/** @typedef {Size & {nodes: Node[], branches: Point[][]}} Layout */

export const LINE = 16;
const SPACE = 5;
const GAP = 10;
const INDENT = 18;
const LINE_WIDTHS = [220, 150, 100, 60];
const READABLE = 1; // A layout that reaches this scale is not traded for a less usual one.

/** Nodes whose words are in lines of at most some width, and the roots among them.
 * @param {Entry[]} entries @param {number} most */
function wrapped(entries, most) {
  /** @type {Node[]} */
  const nodes = entries.map(({ words, padding }) => {
    /** @type {Word[]} */
    const lines = [];
    for (const { text, width } of words) {
      const last = lines.at(-1);
      if (last && last.width + SPACE + width <= most) {
        Object.assign(last, { text: `${last.text} ${text}`, width: last.width + SPACE + width });
      } else lines.push({ text, width });
    }
    const width = Math.max(10, ...lines.map((line) => line.width)) + 2 * padding;
    const height = Math.max(1, lines.length) * LINE + 8;
    return { x: 0, y: 0, width, height, lines: lines.map((line) => line.text), children: [] };
  });
  for (const [i, { parent }] of entries.entries()) nodes[parent]?.children.push(nodes[i]);
  return { nodes, roots: nodes.filter((_, i) => entries[i].parent === null) };
}

/** Each subtree gets a strip as wide as it needs, with its root above the middle.
 * @param {ReturnType<typeof wrapped>} forest @param {number} drop @returns {Layout} */
function layered({ nodes, roots }, drop) {
  const strips = new Map();
  /** @type {number[]} */
  const heights = [];
  /** @type {(row: Node[], depth: number) => number} */
  const measure = (row, depth) =>
    row.reduce((sum, node) => {
      heights[depth] = Math.max(heights[depth] ?? 0, node.height);
      strips.set(node, Math.max(node.width + GAP, measure(node.children, depth + 1)));
      return sum + strips.get(node);
    }, 0);
  /** @type {(row: Node[], depth: number, middle: number, top: number) => void} */
  const place = (row, depth, middle, top) => {
    let left = middle - row.reduce((sum, node) => sum + strips.get(node), 0) / 2;
    for (const node of row) {
      Object.assign(node, { x: left + strips.get(node) / 2, y: top + heights[depth] / 2 });
      place(node.children, depth + 1, node.x, top + heights[depth] + drop);
      left += strips.get(node);
    }
  };
  const width = Math.max(measure(roots, 0), GAP);
  place(roots, 0, width / 2, GAP / 2);
  /** @type {Point[][]} */
  const branches = nodes.flatMap(({ x, y, height, children }) =>
    children.map((c) => [
      [x, y + height / 2 - 12],
      [c.x, c.y - c.height / 2 + 6],
    ]),
  );
  const height = Math.max(0, ...nodes.map((node) => node.y + node.height / 2)) + GAP / 2;
  return { nodes, branches, width, height };
}

/** One node under the other, each indented from its parent.
 * @param {ReturnType<typeof wrapped>} forest @returns {Layout} */
function indented({ nodes, roots }) {
  let top = GAP / 2;
  const place = (/** @type {Node} */ node, /** @type {number} */ left) => {
    Object.assign(node, { x: left + node.width / 2, y: top + node.height / 2 });
    top += node.height + 6;
    for (const child of node.children) place(child, left + INDENT);
  };
  for (const root of roots) place(root, GAP / 2);
  /** @type {Point[][]} */
  const branches = nodes.flatMap(({ x, y, width, children }) => {
    const stem = x - width / 2 + INDENT / 2;
    return children.map((c) => [
      [stem, y],
      [stem, c.y],
      [c.x, c.y],
    ]);
  });
  const width = Math.max(0, ...nodes.map((node) => node.x + node.width / 2)) + GAP / 2;
  return { nodes, branches, width, height: top };
}

/** Layers of whole labels if these are readable; else labels in several lines, or an indented list.
 * @param {Entry[]} entries @param {Size} room @param {number} drop The space between two layers. */
export function treeLayout(entries, room, drop) {
  const scale = (/** @type {Size} */ { width, height }) =>
    Math.min(room.width / width, room.height / height);
  let best = layered(wrapped(entries, LINE_WIDTHS[0]), drop);
  for (const most of LINE_WIDTHS) {
    if (scale(best) >= READABLE) return best;
    const other = layered(wrapped(entries, most), 14);
    if (scale(other) > scale(best)) best = other;
  }
  const lists = [Infinity, ...LINE_WIDTHS].map((most) => indented(wrapped(entries, most)));
  const list = lists.reduce((a, b) => (scale(b) > scale(a) ? b : a));
  return scale(best) < READABLE && scale(list) > 1.15 * scale(best) ? list : best;
}
