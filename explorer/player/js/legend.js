// The legend of the roles on view.
import { html, svg } from "./dom.js";
import { outline } from "./geometry.js";
import { rich } from "./markup.js";
import { dashes, tinted } from "./theme.js";

/** @param {string} look */
function vertexSign(look) {
  const shape = (/** @type {number} */ r, /** @type {string} */ kind) =>
    svg("path", { d: outline(LOOKS[look], [10, 10], r), class: kind });
  const body = shape(LOOKS[look].ring ? 5.5 : 7, look === "gone" ? "vertex gone" : "vertex");
  return svg("svg", { viewBox: "0 0 20 20" }, body, LOOKS[look].ring && shape(8.5, "ring"));
}

/** @param {string} look @param {boolean} solid @param {boolean} arrow */
function pairSign(look, solid, arrow) {
  const width = solid ? Math.min(LOOKS[look].width, arrow ? 3 : 6) : 2.5;
  const line = { d: `M0 10H${arrow ? 22 : 30}`, "stroke-width": width };
  return svg(
    "svg",
    { viewBox: "0 0 30 20", class: "long" },
    svg("path", {
      ...line,
      class: "pair",
      "stroke-dasharray": !solid && dashes(look, 0.7).join(" "),
    }),
    solid && !arrow && look === "gold" && svg("path", { d: line.d, class: "core" }),
    arrow && svg("path", { d: "M30 10l-10 5v-10Z", class: "head" }),
  );
}

/** @param {import("./picture.js").Picture} picture @returns {HTMLElement[]} */
export function legend({ trace, roleOf, pairs, arcs }) {
  /** @type {Map<number, Map<string, () => Element>>} */
  const signs = new Map();
  const add = (/** @type {number} */ role, /** @type {string} */ kind, /** @type {any} */ make) =>
    signs.set(role, (signs.get(role) ?? new Map()).set(kind, make));
  for (const role of new Set(roleOf.values())) {
    add(role, "vertex", () => vertexSign(trace.roles[role].look));
  }
  for (const { role, look, edge } of pairs) add(role, `${edge}`, () => pairSign(look, edge, false));
  for (const { role, look, edge } of arcs) add(role, "arc", () => pairSign(look, edge, true));
  return [...signs]
    .sort(([a, x], [b, y]) => Number(y.has("vertex")) - Number(x.has("vertex")) || a - b)
    .map(([role, kinds]) =>
      html(
        "li",
        { style: tinted(trace.roles[role].look) },
        html(
          "span",
          { class: "sign", "aria-hidden": "true" },
          ...[...kinds.values()].map((f) => f()),
        ),
        html("span", {}, ...rich(trace.roles[role].label, trace)),
      ),
    );
}
