// Building elements. Strings always become text nodes, so a user's text cannot become HTML.

/** @typedef {Record<string, any>} Attributes */
/** @typedef {Node | string | null | false | undefined} Child */

/** @template {Element} T @param {T} node @param {Attributes} attributes @param {Child[]} children */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== null && value !== undefined && value !== false) {
      node.setAttribute(name, value);
    }
  }
  for (const child of children) if (child) node.append(child);
  return node;
}

/** @param {string} tag @param {Attributes} attributes @param {...Child} children @returns {any} */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Attributes} attributes @param {...Child} children @returns {any} */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} text @param {() => void} onclick @param {Attributes} attributes */
export function button(text, onclick, attributes = {}) {
  return html("button", { type: "button", onclick, ...attributes }, text);
}

/** Scroll a box, and nothing around it, so that a child is in its middle.
 * @param {HTMLElement} box @param {Element | null | undefined} child */
export function centerOn(box, child) {
  if (!child || box.scrollHeight <= box.clientHeight) return;
  const outer = box.getBoundingClientRect();
  const inner = child.getBoundingClientRect();
  box.scrollTop += inner.top + inner.height / 2 - outer.top - outer.height / 2;
}

/** @param {number} value @param {number} low @param {number} high */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/** Runs a task once the next frame is out, however often it was asked for until then. */
export class AfterPaint {
  /** @param {() => void} task */
  constructor(task) {
    this.task = task;
    this.frame = this.timer = 0;
  }

  request() {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    this.frame = requestAnimationFrame(() => {
      // The first timer outlasts the frame's layout, and the second leaves the processor to the
      // threads that put the frame on the screen.
      this.timer = window.setTimeout(() => {
        this.timer = window.setTimeout(this.task, 8);
      });
    });
  }
}
