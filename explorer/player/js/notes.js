// The two things that pop up: a vertex's card, and a term's definition.
import { clamp, html } from "./dom.js";
import { rich } from "./markup.js";

/** The degree, neighbors and present role of a vertex.
 * @param {import("./picture.js").Picture} picture @param {number} v @returns {HTMLElement[]} */
export function vertexCard(picture, v) {
  const { trace, scene, roleOf, groups } = picture;
  const neighbors = [...(picture.neighbors.get(v) ?? [])].sort((a, b) => a - b);
  const degree = scene.degrees[scene.vertices.indexOf(v)] ?? neighbors.length;
  const names = neighbors.slice(0, 14).map((w) => `@{${w}}`);
  const more =
    degree > names.length ? ` and ${(degree - names.length).toLocaleString("en-US")} more` : "";
  const role = roleOf.get(v);
  const within = groups
    .filter((g) => g.label && g.vertices.includes(v))
    .map((g) => `, in ${g.label}`);
  const now = role === undefined ? ["no role at this step"] : rich(trace.roles[role].label, trace);
  return [
    html(
      "p",
      {},
      html("bdi", { class: "name" }, trace.names[v] ?? ""),
      ` · degree ${degree.toLocaleString("en-US")}`,
    ),
    html(
      "p",
      {},
      ...rich(`Neighbors: ${names.join(", ") || (more ? "none drawn" : "none")}${more}`, trace),
    ),
    html("p", {}, "Now: ", ...now, ...within),
  ];
}

/** Shows the definition of a term while the pointer or the focus is on it. */
export class Definitions {
  /** @param {HTMLElement} root @param {() => import("./types.js").Trace} trace */
  constructor(root, trace) {
    this.element = html("div", {
      class: "definition",
      role: "tooltip",
      id: "definition",
      hidden: true,
    });
    const show = (/** @type {any} */ event) => {
      const term = event.target.closest?.("[data-term]");
      this.element.hidden = !term;
      if (!term) return;
      term.setAttribute("aria-describedby", "definition");
      this.element.replaceChildren(...rich(trace().terms[term.dataset.term], trace()));
      const [outer, inner] = [root.getBoundingClientRect(), term.getBoundingClientRect()];
      const left = clamp(inner.left - outer.left, 0, outer.width - this.element.offsetWidth - 4);
      Object.assign(this.element.style, {
        left: `${left}px`,
        top: `${inner.bottom - outer.top + 6}px`,
      });
    };
    for (const type of ["pointerover", "focusin"]) root.addEventListener(type, show);
    for (const type of ["pointerleave", "focusout"]) root.addEventListener(type, () => this.hide());
  }

  hide() {
    this.element.hidden = true;
  }
}
