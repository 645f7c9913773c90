// The player: holds all frames of a lesson and steps through them without asking the server.
import { Controls } from "./controls.js";
import { AfterPaint, button, clamp, html } from "./dom.js";
import { CanvasInput } from "./input.js";
import { handleKey } from "./keys.js";
import { rich, textOf } from "./markup.js";
import { Definitions, vertexCard } from "./notes.js";
import { Picture } from "./picture.js";
import { Quiz } from "./question.js";
import { Slides } from "./slides.js";
import { Stage } from "./stage.js";
import { applyTheme } from "./theme.js";

/** @typedef {import("./types.js").Payload} Payload */

const DRAWING_HELP = "The graph. Up and Down go through its vertices; Enter clicks one.";

export class Player {
  /** @param {import("./types.js").Host} host */
  constructor(host) {
    this.host = host;
    this.step = 0;
    /** @type {1 | -1} The way that the user is likely to go on. */
    this.heading = 1;
    this.afterPaint = new AfterPaint(() => this.lookAhead());
    /** @type {Payload} */
    this.payload = /** @type {any} */ (null);
    /** @type {Quiz | null} */
    this.quiz = null;
    /** @type {CanvasInput | null} */
    this.input = null;
    /** @type {number | undefined} The vertex whose card is open. */
    this.cursor = undefined;
    this.stage = new Stage({
      click: (hit) => this.click(hit),
      moved: (moved) => this.host.state?.("moved", { graph: this.payload.graph, moved }),
    });
    this.controls = new Controls(this);
    this.slides = new Slides();
    this.root = this.build();
    this.definitions = new Definitions(this.root, () => this.trace);
    this.root.append(this.definitions.element);
    // A frame later, since refreshing may itself change the size.
    new ResizeObserver(() => requestAnimationFrame(() => this.refresh())).observe(this.root);
    document.fonts.addEventListener("loadingdone", () => this.refresh());
  }

  build() {
    this.title = html("h2");
    this.claim = html("p", { class: "claim" });
    this.spoken = html("p", { class: "spoken", "aria-live": "polite", "aria-atomic": "true" });
    this.card = html("div", { class: "card", role: "status", hidden: true });
    this.note = html("p", { class: "note" });
    this.toolbar = html("div");
    const drawing = { tabindex: 0, role: "application", "aria-label": DRAWING_HELP };
    for (const [name, value] of Object.entries(drawing))
      this.stage.element.setAttribute(name, value);
    const zoom = html(
      "div",
      { class: "zoom" },
      button("+", () => this.stage.zoom(1.25), { "aria-label": "Zoom in" }),
      button("−", () => this.stage.zoom(0.8), { "aria-label": "Zoom out" }),
      button("Fit", () => this.stage.fit(), { title: "Fit the graph to the view (0)" }),
    );
    const foot = html("div", { class: "foot" }, ...this.slides.legends, zoom);
    const stage = html(
      "div",
      { class: "stage" },
      this.toolbar,
      this.stage.element,
      this.card,
      this.note,
      foot,
    );
    const pointAt = (/** @type {any} */ event) => {
      const v = event.target.closest?.("[data-vertex]")?.dataset.vertex;
      this.stage.ring("named", v ? [Number(v)] : []);
    };
    return html(
      "div",
      {
        class: "player",
        "data-testid": "player",
        role: "region",
        tabindex: -1,
        onkeydown: (/** @type {KeyboardEvent} */ event) => handleKey(this, event),
        onpointerover: pointAt,
        onpointerdown: (/** @type {any} */ event) => {
          if (event.target.closest(".canvas")) this.root.focus({ preventScroll: true });
        },
      },
      html("div", { class: "heading" }, this.title, this.claim),
      this.controls.phases,
      html("div", { class: "body" }, stage, ...this.slides.elements),
      this.controls.element,
      this.spoken,
    );
  }

  get trace() {
    return this.payload.trace;
  }

  /** Where the player goes after a click or an edit. */
  get answerStep() {
    return this.payload.input?.opens === "first" ? 0 : Infinity;
  }

  /** @returns {import("./types.js").Context} */
  get context() {
    return { trace: this.trace, light: (vertices, common) => this.light(vertices, common) };
  }

  get atEnd() {
    return this.step === this.trace.frames.length - 1;
  }

  /** Take a new trace, keeping the view on the same graph and the step on the same visit.
   * @param {Payload} payload */
  load(payload) {
    const before = this.payload;
    const sameVisit = before?.visit === payload.visit;
    if (sameVisit && before.key === payload.key) {
      this.payload = { ...payload, trace: before.trace };
      if (String(before.actions) !== String(payload.actions)) this.controls.offer(payload.actions);
      return this.refresh();
    }
    const wasAtEnd = sameVisit && this.step > 0 && this.atEnd;
    const answersInput = sameVisit && this.input && !this.input.settled;
    this.payload = payload;
    if (before?.graph !== payload.graph) {
      this.stage.reset(payload.moved, payload.input?.kind === "edits");
      this.cursor = undefined;
    }
    if (sameVisit && this.input && this.input.input.name === payload.input?.name)
      this.input.trace = payload.trace;
    else this.takeInput(payload);
    if (!sameVisit) this.controls.timer && this.controls.setPlaying(false);
    this.describe(payload.trace);
    this.controls.load(payload);
    this.stage.theme = applyTheme(this.root);
    if (answersInput || wasAtEnd) this.go(this.answerStep);
    else this.go(sameVisit ? this.step : payload.step);
  }

  /** @param {Payload} payload */
  takeInput({ input, trace, visit }) {
    this.input?.select(undefined);
    const changed = (/** @type {any[]} */ value) => {
      this.host.state?.("input", { visit, name: input?.name, value });
      this.go(this.answerStep);
    };
    this.input = input && new CanvasInput(input, trace, this.stage, changed);
    this.toolbar.replaceChildren(this.input?.element ?? "");
  }

  /** Fill in what stays the same through all steps. @param {import("./types.js").Trace} trace */
  describe(trace) {
    const { lesson, frames } = trace;
    this.root.setAttribute("aria-label", lesson.title);
    this.root.dataset.lesson = lesson.id;
    this.root.dataset.steps = frames.length;
    this.root.dataset.beside = Math.max(...frames.map((frame) => frame.beside.length));
    this.root.classList.toggle("still", frames.length === 1);
    this.title.textContent = lesson.title;
    this.claim.replaceChildren(...rich(lesson.claim, trace));
  }

  /** After a change of size, theme or fonts. */
  refresh() {
    if (!this.payload || !this.root.isConnected) return;
    const upright = innerHeight > innerWidth;
    this.root.classList.toggle("narrow", this.root.offsetWidth < (upright ? 830 : 660));
    this.controls.present.textContent = this.root.matches(":fullscreen") ? "Exit" : "Present";
    this.stage.theme = applyTheme(this.root);
    this.stage.resize();
    this.stage.paint();
    this.slides.refresh();
    this.afterPaint.request();
  }

  /** @param {number} step */
  go(step) {
    const { trace } = this;
    this.heading = step === this.step - 1 ? -1 : 1;
    this.step = clamp(step, 0, trace.frames.length - 1);
    const frame = trace.frames[this.step];
    const waiting = this.input !== null && !this.input.settled;
    // Hiding the focused element would send the keys elsewhere.
    const focused = this.root.getRootNode().activeElement?.closest(".aside, .beside, .legend");
    if (focused) this.root.focus({ preventScroll: true });
    this.quiz?.close();
    this.quiz = null;
    this.light([]);
    this.definitions.hide();
    this.stage.ring("pending", waiting && this.input?.input.kind === "set" ? this.input.value : []);
    this.slides.show(this.context, this.step);
    const drafted = waiting && this.input?.edits && this.input.drafted();
    const picture = drafted ? new Picture(trace, frame, drafted) : this.slides.shown.picture;
    this.stage.show(picture);
    this.note.textContent = trace.whole
      ? ""
      : `Showing ${picture.scene.vertices.length} of ${trace.n.toLocaleString("en-US")} vertices`;
    this.controls.show(this.step, trace.frames.length, frame.phase);
    this.inspect(this.cursor);
    this.root.dataset.step = this.step;
    this.root.dataset.waiting = waiting;
    this.host.step?.(this.step);
    this.afterPaint.request();
  }

  /** What can wait until the step is on the screen. */
  lookAhead() {
    const { trace, step } = this;
    this.slides.shutSpares();
    const words = [...this.slides.shown.caption.querySelectorAll("p")].map(textOf).join(" ");
    if (this.spoken.textContent !== words) this.spoken.textContent = words;
    // One column grows with its content, and has no fixed place for a spare slide.
    if (!this.root.isConnected || this.root.classList.contains("narrow")) return;
    if (!trace.frames[step + this.heading]) return;
    this.stage.prepare(this.slides.prepare(this.context, step + this.heading).picture);
  }

  /** Go one step on, asking first if that step has a question. */
  next() {
    const { onward } = this.payload;
    if (this.atEnd && onward) return this.host.action?.(onward, this.step);
    const question = this.trace.frames[this.step + 1]?.question;
    if (!question || !this.controls.predict.checked || this.quiz) return this.go(this.step + 1);
    this.controls.setPlaying(false);
    this.inspect(undefined);
    this.quiz = new Quiz(question, this.trace, this.stage, () => this.next());
    this.slides.interject(this.quiz.element);
    this.afterPaint.request();
    // The question may be about a vertex that this step has dimmed.
    const { frame, scene } = /** @type {Picture} */ (this.stage.picture);
    this.stage.show(new Picture(this.trace, { ...frame, dim: false }, scene));
  }

  back() {
    this.go(this.quiz ? this.step : this.step - 1);
  }

  /** Go to where the next phase starts, or back to where this or the last one did.
   * @param {1 | -1} direction */
  jumpPhase(direction) {
    const { frames } = this.trace;
    let step = this.step + direction;
    while (step > 0 && step < frames.length && frames[step].phase === frames[step - 1].phase) {
      step += direction;
    }
    this.go(step);
  }

  /** @param {import("./stage.js").Hit} hit */
  click(hit) {
    if (this.quiz?.picks) hit.vertex !== undefined && this.quiz.toggle(hit.vertex);
    else if (this.input) this.input.click(hit);
    else this.inspect(hit.vertex === this.cursor ? undefined : hit.vertex);
  }

  /** Open the card of a vertex, or close it. @param {number | undefined} v */
  inspect(v) {
    const { picture } = this.stage;
    this.cursor = v !== undefined && picture?.neighbors.has(v) ? v : undefined;
    this.card.hidden = this.cursor === undefined;
    this.stage.ring("cursor", this.cursor === undefined ? [] : [this.cursor]);
    if (!picture || this.cursor === undefined) return;
    this.card.replaceChildren(...vertexCard(picture, this.cursor));
    this.card.classList.toggle("right", this.stage.at(this.cursor)[0] < this.stage.size.width / 2);
  }

  /** @param {number[]} vertices @param {boolean} common Whether to ring their common neighbors. */
  light(vertices, common = false) {
    const { picture } = this.stage;
    const shared = (/** @type {number} */ w) =>
      picture?.lookOf(w) !== "gone" && vertices.every((v) => picture?.joins(v, w));
    this.stage.ring("pointed", vertices);
    this.stage.ring("common", common ? (picture?.scene.vertices.filter(shared) ?? []) : [], true);
  }

  dismiss() {
    this.definitions.hide();
    this.inspect(undefined);
    this.input?.select(undefined);
  }

  togglePresenting() {
    if (this.root.matches(":fullscreen")) document.exitFullscreen();
    else
      this.root.requestFullscreen?.().then(
        () => this.root.focus(),
        () => {},
      );
  }
}
