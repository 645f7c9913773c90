// The markup of explorer/lessons/text.py. Names go in last, and only as text.
import { html } from "./dom.js";

/** @typedef {import("./types.js").Trace} Trace */

const SMALL_SET = /\{@\{\d+\}(?:, @\{\d+\}){1,4}\}[.,:;]?/.source;
const OPERAND = /(?:\$[^$]{1,40}\$|@\{\d+\}|\*\*[^*]{1,40}\*\*|[^\s$@*[\]])+/.source;
const TOKEN = new RegExp(
  [
    String.raw`(?<!\S)(?<left>(?:${OPERAND} [=≠<>≤≥] )+)(?<right>${SMALL_SET}[).,]*|${OPERAND})(?!\S)`,
    /\$(?<tex>[^$]+)\$/.source,
    /@\{(?<vertex>\d+)\}/.source,
    /\*\*(?<strong>.+?)\*\*/.source,
    /\[\[(?<term>[^\]|]+)(?:\|(?<words>[^\]]+))?\]\]/.source,
    `(?<set>${SMALL_SET})`,
  ].join("|"),
  "gs",
);
const VERTEX = /@\{(\d+)\}/g;
const LONGEST_NAME = 28;
/** @type {Map<string, HTMLElement>} */
const typesetBefore = new Map();

/** @param {string} text @param {number} most */
export function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** @param {Trace} trace @param {number | string} v */
export function nameOf(trace, v) {
  return shortened(trace.names[v] ?? "", LONGEST_NAME);
}

/** @param {string} name */
function nameInTex(name) {
  if (/^[A-Za-z]$/.test(name)) return `{\\mathsf{${name}}}`;
  const safe = name.replace(/[^A-Za-z0-9 ]/gu, (letter) => `\\char${letter.codePointAt(0)}{}`);
  return `{\\textsf{${safe}}}`;
}

/** @param {string} tex @param {Trace} trace @param {boolean} display @returns {HTMLElement} */
export function typeset(tex, trace, display = false) {
  const named = tex.replace(VERTEX, (_, v) => nameInTex(nameOf(trace, v)));
  const source = display ? `\\displaystyle ${named}` : named;
  let node = typesetBefore.get(source);
  if (!node) {
    if (typesetBefore.size > 2000) typesetBefore.clear();
    node = /** @type {HTMLElement} */ (html("span", { class: "math" }));
    katex.render(source, node, { throwOnError: false, strict: false, trust: false });
    typesetBefore.set(source, node);
  }
  return /** @type {HTMLElement} */ (node.cloneNode(true));
}

/** A small set, or both sides of a relation such as "S = {a, b}", stay on one line where they fit.
 * @param {string} left With its sign. @param {string} right @param {Trace} trace */
function together(left, right, trace) {
  // Without its brace a set is no unit of its own, so a line too short breaks at a comma.
  const brace = right.startsWith("{") ? "{" : "";
  const parts = [...rich(left, trace), brace, ...rich(right.slice(brace.length), trace)];
  return html("span", { class: "together" }, ...parts);
}

/** @param {string | number} markup @param {Trace} trace @returns {(Node | string)[]} */
export function rich(markup, trace) {
  if (typeof markup === "number") return [markup.toLocaleString("en-US").replace("-", "−")];
  /** @type {(Node | string)[]} */
  const parts = [];
  let done = 0;
  for (const match of markup.matchAll(TOKEN)) {
    const { left = "", right, tex, vertex, strong, term, words, set } = match.groups ?? {};
    parts.push(markup.slice(done, match.index).replace(/^–$/, "–\u2060")); // No break in "a–b".
    done = match.index + match[0].length;
    if (tex) {
      // Punctuation joins the formula, or it could start the next line.
      const mark = /^[.,:;?)]/.exec(markup.slice(done))?.[0] ?? "";
      const formula = typeset(tex, trace);
      if (tex.length < 32) formula.style.whiteSpace = "nowrap";
      const last = formula.querySelector(".katex-html")?.lastElementChild ?? formula;
      if (mark) last.append(html("span", { class: "punctuation" }, mark));
      done += mark.length;
      parts.push(formula);
    } else if (right || set) parts.push(together(left, right ?? set, trace));
    else if (vertex) {
      const name = nameOf(trace, vertex);
      // Isolating a name's direction slows the layout, so it is done only where it can matter.
      const tag = /^[ -~]*$/.test(name) ? "span" : "bdi";
      parts.push(html(tag, { class: "name", "data-vertex": vertex }, name));
    } else if (strong) parts.push(html("strong", {}, ...rich(strong, trace)));
    else {
      const attributes = { class: "term", tabindex: 0, "data-term": term };
      parts.push(html("span", attributes, ...rich(words ?? term, trace)));
    }
  }
  return [...parts, markup.slice(done)];
}

/** The text of some markup, for a canvas or an SVG. @param {string} markup @param {Trace} trace */
export function plainText(markup, trace) {
  return textOf(html("span", {}, ...rich(markup, trace)));
}

/** The text of an element that may hold formulas. @param {Element} element */
export function textOf(element) {
  const holder = /** @type {Element} */ (element.cloneNode(true));
  for (const spoken of holder.querySelectorAll(".katex-mathml")) spoken.remove();
  for (const index of holder.querySelectorAll(".msupsub")) {
    const digits = index.querySelector(".vlist-t2") ? "₀₁₂₃₄₅₆₇₈₉" : "⁰¹²³⁴⁵⁶⁷⁸⁹";
    index.textContent = index.textContent.replace(/\d/g, (/** @type {any} */ d) => digits[d]);
  }
  return holder.textContent.replaceAll("\u200b", "");
}

/** The vertices that some markup names. @param {string} markup */
export function mentioned(markup) {
  return [...markup.matchAll(VERTEX)].map((match) => Number(match[1]));
}
