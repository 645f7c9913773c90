// The panels of fields.py. Streamlit drops a message that the next one overtakes, so each message
// repeats the changes that the server has not yet confirmed.
import { button, html } from "../player/js/dom.js";
import { current } from "../player/js/hosts.js";
import { handleKey } from "../player/js/keys.js";

/** @typedef {{kind: string, name: string, label: string, value: any, help?: string,
 *   options: [any, string, string][], low: number, high: number, slider?: boolean,
 *   disabled?: boolean, bare?: boolean, style?: string}} Field */
/** @typedef {{parts: Element[], show: (value: any) => void, shown?: Element}} Control */
/** @typedef {(field: Field, id: string, send: (value: any) => void) => Control} Builder */

/** @type {WeakMap<Element, Panel>} */
const panels = new WeakMap();
let lastChange = 0;
let lastId = 0;

/** After a choice with the pointer, the arrow keys step through the lesson again.
 * @param {HTMLElement} element */
function releasingKeys(element) {
  let pointed = false;
  element.addEventListener("pointerdown", () => {
    pointed = true;
  });
  element.addEventListener("keydown", () => {
    pointed = false;
  });
  element.addEventListener("change", (event) => {
    if (pointed) /** @type {HTMLElement} */ (event.target).blur();
  });
  return element;
}

/** A clicker always works the player, and so do the keys for which a button has no use.
 * @param {KeyboardEvent} event */
function routeKey(event) {
  const player = current();
  const onButton = /** @type {Element} */ (event.target).matches("button");
  if (player && (onButton || event.key.startsWith("Page"))) handleKey(player, event);
  // Streamlit would rerun the page on the "r" with which one looks for a menu's entry.
  else if (event.key.length === 1) event.stopPropagation();
}

/** @type {Builder} */
function menu({ options }, id, send) {
  const select = html("select", { id, onchange: () => send(options[select.selectedIndex][0]) });
  let group = select;
  for (const [, words, heading] of options) {
    if (heading && heading !== group.label) {
      group = select.appendChild(html("optgroup", { label: heading }));
    }
    group.append(html("option", {}, words));
  }
  const show = (/** @type {any} */ value) => {
    select.selectedIndex = options.findIndex((option) => option[0] === value);
    select.title = select.value; // A long one is cut short.
  };
  return { parts: [html("div", { class: "menu" }, releasingKeys(select))], show };
}

/** @type {Builder} */
function radios({ label, options }, id, send) {
  const inputs = options.map(([value]) =>
    html("input", { type: "radio", name: id, onchange: () => send(value) }),
  );
  const labels = inputs.map((input, i) => html("label", {}, input, options[i][1]));
  const row = html("div", { class: "options", role: "radiogroup", "aria-label": label }, ...labels);
  const show = (/** @type {any} */ value) => {
    for (const [i, input] of inputs.entries()) input.checked = options[i][0] === value;
  };
  return { parts: [releasingKeys(row)], show };
}

/** @type {Builder} */
function buttons({ label, options }, _, send) {
  const all = options.map(([value, words]) => button(words, () => send(value)));
  const row = html("div", { class: "buttons", role: "group", "aria-label": label }, ...all);
  return { parts: [row], show: () => {} };
}

/** @type {Builder} */
function slider({ low: min, high: max }, id, send) {
  const shown = html("span", { class: "value", "aria-hidden": "true" });
  const input = html("input", {
    id,
    type: "range",
    min,
    max,
    oninput: () => show(input.valueAsNumber),
    onchange: () => send(input.valueAsNumber),
  });
  const show = (/** @type {number} */ value) => {
    input.value = shown.textContent = value;
  };
  const ends = [min, max].map((end) => html("span", { "aria-hidden": "true" }, String(end)));
  return {
    parts: [html("div", { class: "slider" }, ends[0], releasingKeys(input), ends[1])],
    show,
    shown,
  };
}

/** @type {Builder} */
function number({ label, low: min, high: max, disabled }, id, send) {
  const commit = () => input.reportValidity() && send(input.valueAsNumber);
  const attributes = { id, type: "number", min, max, disabled, required: true, onchange: commit };
  const input = html("input", attributes);
  const stepper = (/** @type {string} */ sign, /** @type {number} */ by) => {
    const step = () => {
      input.stepUp(by);
      commit();
    };
    const words = `${by > 0 ? "Raise" : "Lower"} ${label}`;
    return button(sign, step, { "aria-label": words, tabindex: -1, disabled });
  };
  const show = (/** @type {number} */ value) => {
    input.value = value;
  };
  return {
    parts: [html("div", { class: "number" }, input, stepper("−", -1), stepper("+", 1))],
    show,
  };
}

/** @type {Builder} */
function text({ style }) {
  const paragraph = html("p", { class: `plain ${style}` });
  return { parts: [paragraph], show: (value) => paragraph.replaceChildren(value) };
}

/** @type {Record<string, Builder>} */
const BUILDERS = { Menu: menu, Switch: radios, Buttons: buttons, Number: number, Text: text };

/** A field's label, and its help, which a button unfolds.
 * @param {Field} field @param {string} id @param {Element} [shown] @returns {Element[]} */
function heading({ kind, label, bare, help }, id, shown) {
  if (bare || kind === "Buttons" || kind === "Text") return [];
  const row = html("div", { class: "label" }, html("label", { for: id }, label), shown);
  if (!help) return [row];
  const words = html("p", { class: "plain small", hidden: true }, help);
  const unfold = () => ask.setAttribute("aria-expanded", !words.toggleAttribute("hidden"));
  const about = { title: help, "aria-label": `About ${label}`, "aria-expanded": "false" };
  const ask = row.appendChild(button("?", unfold, about));
  return [row, words];
}

class Panel {
  /** @param {Element} parent */
  constructor(parent) {
    this.element = parent.appendChild(html("div", { class: "fields", onkeydown: routeKey }));
    /** @type {Map<string, {element: Element, show: Control["show"], value?: any}>} By all but
     * the value, so that a field which stays keeps its focus and what is being typed. */
    this.rows = new Map();
    /** @type {[number, string, any][]} */
    this.pending = [];
    /** @type {(name: string, value: any) => void} */
    this.tell = () => {};
  }

  /** @param {Field} field */
  build(field) {
    const id = `field-${++lastId}`;
    const send = (/** @type {any} */ value) => {
      row.value = value;
      this.pending = [...this.pending, [++lastChange, field.name, value]];
      this.tell("changes", this.pending);
    };
    const { parts, show, shown } = (field.slider ? slider : BUILDERS[field.kind])(field, id, send);
    const attributes = { class: "field", "data-name": field.name };
    const element = html("div", attributes, ...heading(field, id, shown), ...parts);
    const row = { element, show, value: undefined };
    return row;
  }

  /** @param {{fields: Field[], done: number}} data */
  update({ fields, done }) {
    this.pending = this.pending.filter(([change]) => change > done);
    const before = this.rows;
    this.rows = new Map();
    for (const field of fields) {
      const shape = JSON.stringify({ ...field, value: null });
      const row = before.get(shape) ?? this.build(field);
      const awaited = before.has(shape) && this.pending.some(([, name]) => name === field.name);
      if (!awaited && row.value !== field.value) {
        row.value = field.value;
        row.show(field.value);
      }
      this.rows.set(shape, row);
    }
    for (const [shape, { element }] of before) if (!this.rows.has(shape)) element.remove();
    for (const [i, { element }] of [...this.rows.values()].entries()) {
      const there = this.element.children[i] ?? null;
      if (there !== element) this.element.insertBefore(element, there);
    }
  }
}

/** Mount or update the panel of a Streamlit component. @param {any} component */
export function showFields({ data, parentElement, setStateValue }) {
  const panel = panels.get(parentElement) ?? new Panel(parentElement);
  panels.set(parentElement, panel);
  panel.tell = setStateValue;
  panel.update(data);
}
