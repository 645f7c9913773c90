// The page's colors, read once per change, and the looks of explorer/looks.py as CSS variables.

/** @typedef {import("./types.js").Theme} Theme */

/** The strength of what does not matter now: enough for a weak projector, and no more. */
export const FADED = { edge: 0.5, outline: 0.62, name: 0.64, badge: 0.64 };

/** @param {HTMLElement} root @returns {Theme} */
export function applyTheme(root) {
  const style = getComputedStyle(root);
  const [red, green, blue] = (style.backgroundColor.match(/[\d.]+/g) ?? []).map(Number);
  const dark = 0.3 * red + 0.59 * green + 0.11 * blue < 128;
  root.dataset.theme = dark ? "dark" : "light";
  for (const [name, look] of Object.entries(LOOKS)) {
    root.style.setProperty(`--line-${name}`, dark ? look.dark : look.light);
    root.style.setProperty(`--fill-${name}`, look.fill || "var(--background)");
    root.style.setProperty(`--ink-${name}`, look.ink || "var(--muted)");
  }
  return {
    dark,
    text: style.color,
    background: style.backgroundColor,
    edge: dark ? "#8891A0" : "#7C8594",
    font: style.fontFamily,
    unit: Number.parseFloat(style.fontSize) / 16,
  };
}

/** An inline style that gives an element the colors of a look. @param {string | null} look */
export function tinted(look) {
  return look
    ? `--line:var(--line-${look});--fill:var(--fill-${look});--ink:var(--ink-${look})`
    : null;
}

/** The dashes of a look's non-edges. @param {string} look @param {number} scale @returns {number[]} */
export function dashes(look, scale) {
  return LOOKS[look].dash.map((/** @type {number} */ length) => length * scale);
}
