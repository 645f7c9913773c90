// The link from a part of a panel to the drawing.

/** Attributes that light some vertices while the pointer or the focus is on an element.
 * @param {import("../types.js").Context} context @param {number[] | undefined} vertices
 * @param {{common?: boolean, focusable?: boolean}} options */
export function linked({ light }, vertices, { common = false, focusable = true } = {}) {
  if (!vertices?.length) return {};
  const [on, off] = [() => light(vertices, common), () => light([])];
  const events = { onpointerenter: on, onpointerleave: off, onfocus: on, onblur: off };
  return { ...events, "data-vertices": vertices.join(" "), tabindex: focusable ? 0 : null };
}
