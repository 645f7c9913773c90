// The panels that are laid out as text: matrices, tables and equations.
import { html } from "../dom.js";
import { nameOf, rich, shortened, typeset } from "../markup.js";
import { tinted } from "../theme.js";
import { linked } from "./linked.js";

/** @typedef {import("../types.js").Context} Context */

/** @param {any} panel @param {Context} context @param {import("../types.js").Size | null} large */
export function matrix({ rows, columns, values, marks, common }, context, large) {
  const looks = new Map(marks.map((/** @type {any[]} */ [u, v, look]) => [`${u} ${v}`, look]));
  const heading = (/** @type {number} */ v, /** @type {string} */ scope) => {
    const name = nameOf(context.trace, v);
    const attributes = { scope, title: name, ...linked(context, [v], { focusable: false }) };
    return html("th", attributes, shortened(name, scope === "row" ? 9 : 4));
  };
  const entry = (/** @type {number} */ u, /** @type {number} */ v, /** @type {any} */ value) => {
    const look = /** @type {string} */ (looks.get(`${u} ${v}`));
    const link = linked(context, [u, v], { common, focusable: false });
    const kind = look ? "marked" : value === 0 ? "zero" : null;
    return html("td", { class: kind, style: tinted(look), ...link }, String(value));
  };
  const body = rows.map((/** @type {number} */ u, /** @type {number} */ i) =>
    html(
      "tr",
      {},
      heading(u, "row"),
      ...values[i].map((/** @type {any} */ x, /** @type {number} */ j) => entry(u, columns[j], x)),
    ),
  );
  const head = html(
    "tr",
    {},
    html("td"),
    ...columns.map((/** @type {number} */ v) => heading(v, "col")),
  );
  const side = Math.max(rows.length, columns.length);
  const size = large
    ? Math.min(1.9, large.height / (24 * (rows.length + 1)))
    : Math.max(Math.min(1.6, 7.7 / (side + 1)), Math.min(1.1, 0.45 + 4.4 / side));
  return html(
    "table",
    { class: "matrix", "data-fit": "", style: `font-size:${size}em` },
    html("thead", {}, head),
    html("tbody", {}, ...body),
  );
}

/** @param {any} panel @param {Context} context */
export function table({ header, rows, active }, context) {
  const numeric = (/** @type {number} */ j) =>
    rows.length && rows.every((/** @type {any} */ row) => /^[-−–\d,]*$/.test(row.cells[j] ?? ""));
  // Numbers in the first column, before one of words, only name their rows.
  const kinds = (rows[0]?.cells ?? header).map((/** @type {any} */ _, /** @type {number} */ j) =>
    numeric(j) && (j || numeric(1)) ? "number" : null,
  );
  const cells = (/** @type {string} */ tag, /** @type {any[]} */ list) =>
    list.map((text, j) =>
      html(text === "" ? "td" : tag, { class: kinds[j] }, ...rich(text, context.trace)),
    );
  const body = rows.map((/** @type {any} */ row, /** @type {number} */ i) => {
    const kind = `${i === active ? "active" : ""} ${row.look ? "marked" : ""}`;
    const link = linked(context, row.vertices);
    return html("tr", { class: kind, style: tinted(row.look), ...link }, ...cells("td", row.cells));
  });
  return html(
    "table",
    { class: "table", "data-fit": "" },
    header.length > 0 && html("thead", {}, html("tr", {}, ...cells("th", header))),
    html("tbody", {}, ...body),
  );
}

/** @param {any} panel @param {Context} context */
export function equations({ lines, active }, { trace }) {
  const line = (/** @type {string} */ tex, /** @type {number} */ i) =>
    html(
      "div",
      { class: i === active ? "equation active" : "equation" },
      html("div", { "data-fit": "" }, typeset(tex, trace, true)),
    );
  return html("div", { class: "equations" }, ...lines.map(line));
}
