// The words and panels of a step. Laying them out can take longer than a frame lasts, so the next
// step is painted unseen while the user reads this one, and a key only uncovers it.
import { centerOn, html } from "./dom.js";
import { legend } from "./legend.js";
import { rich } from "./markup.js";
import { Shelf } from "./panels/shelf.js";
import { Picture } from "./picture.js";

/** @typedef {import("./types.js").Context} Context */
/** @typedef {import("./types.js").Trace} Trace */

/** @param {Trace} trace @param {number} step */
function captionOf(trace, step) {
  const { caption, verdict } = trace.frames[step];
  const parts = [html("p", {}, ...rich(caption, trace))];
  if (verdict) {
    const word = html("strong", {}, verdict.ok ? "✓ Verified. " : "✗ Rejected. ");
    parts.push(
      html("p", { class: "verdict", "data-ok": String(verdict.ok) }, word, verdict.reason),
    );
  }
  if (step === trace.frames.length - 1 && trace.dropped) {
    const left = `${trace.dropped.toLocaleString("en-US")} steps before this one are left out.`;
    parts.push(html("p", { class: "hint" }, `${left} The answer comes from the whole run.`));
  }
  return parts;
}

class Slide {
  constructor() {
    this.caption = html("div", { class: "caption" });
    this.code = html("ol", { class: "pseudocode", "aria-label": "Pseudocode", tabindex: 0 });
    this.panels = new Shelf("panels", false);
    this.beside = new Shelf("beside", true);
    this.aside = html("div", { class: "aside" }, this.caption, this.panels.element, this.code);
    this.legend = html("ul", { class: "legend", "aria-label": "Legend" });
    /** @type {Picture | null} */
    this.picture = null;
    /** @type {Trace | null} */
    this.trace = null;
    /** @type {number | null} The step that it holds, ready to be shown. */
    this.step = null;
  }

  /** @param {Context} context @param {number} step */
  fill(context, step) {
    const { trace } = context;
    if (trace !== this.trace) {
      const line = (/** @type {string} */ text) =>
        html("li", { style: `--depth:${text.search(/\S/) / 2}` }, ...rich(text.trim(), trace));
      this.code.replaceChildren(...trace.pseudocode.map(line));
      this.code.hidden = !trace.pseudocode.length;
    }
    const { panels, beside, line, scene } = trace.frames[step];
    this.picture = new Picture(trace, trace.frames[step], trace.scenes[scene]);
    this.legend.replaceChildren(...legend(this.picture));
    // A place that other frames need for large panels is not left empty.
    const promoted = !beside.length && trace.frames.some((frame) => frame.beside.length);
    this.beside.show(promoted ? panels : beside, context);
    this.panels.show(promoted ? [] : panels, context);
    this.caption.replaceChildren(...captionOf(trace, step));
    [...this.code.children].forEach((item, i) => {
      item.classList.toggle("active", i === line);
    });
    this.settle();
    Object.assign(this, { trace, step });
  }

  settle() {
    this.panels.settle();
    this.beside.settle();
    centerOn(this.code, this.code.querySelector(".active"));
  }

  get parts() {
    return [this.legend, this.beside.element, this.aside];
  }

  /** @param {boolean} spare */
  setSpare(spare) {
    for (const part of this.parts) {
      part.classList.toggle("spare", spare);
      part.setAttribute("aria-hidden", spare);
    }
  }
}

/** Three slides in one place: the step on view, the one before, and the one to come. */
export class Slides {
  constructor() {
    this.shown = new Slide();
    this.spares = [new Slide(), new Slide()];
    for (const slide of this.spares) slide.setSpare(true);
    const all = [this.shown, ...this.spares];
    this.legends = all.map((slide) => slide.legend);
    this.elements = all.flatMap((slide) => [slide.beside.element, slide.aside]);
    this.shutSpares();
  }

  /** @param {Trace} trace @param {number} step */
  spareWith(trace, step) {
    return this.spares.find((slide) => slide.trace === trace && slide.step === step);
  }

  /** @param {Context} context @param {number} step */
  show(context, step) {
    const [before, ready] = [this.shown, this.spareWith(context.trace, step)];
    if (!ready) return before.fill(context, step);
    const scrolled = new Map([...before.panels.scrolled(), ...before.beside.scrolled()]);
    before.setSpare(true);
    ready.setSpare(false);
    for (const shelf of [ready.panels, ready.beside]) shelf.scroll(scrolled);
    this.shown = ready;
    this.spares = [...this.spares.filter((slide) => slide !== ready), before];
  }

  /** Lay out a step on the slide that has been out of view the longest.
   * @param {Context} context @param {number} step @returns {Slide} */
  prepare(context, step) {
    const ready = this.spareWith(context.trace, step);
    if (ready) return ready;
    const [slide] = this.spares;
    slide.fill(context, step);
    return slide;
  }

  /** Keep the pointer, the keyboard and a search to the slide on view. This restyles the slides,
   * so it waits until the step is on the screen. */
  shutSpares() {
    for (const slide of [this.shown, ...this.spares]) {
      for (const part of slide.parts) part.inert = slide !== this.shown;
    }
  }

  /** Show something else in the caption's place, until the next `show`. @param {Element} element */
  interject(element) {
    this.shown.caption.replaceChildren(element);
    this.shown.step = null;
  }

  /** After a change of size or fonts. */
  refresh() {
    this.shown.beside.showAgain();
    this.shown.settle();
    for (const slide of this.spares) slide.step = null;
  }
}
