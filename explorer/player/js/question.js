// A question that is asked before a step is shown.
import { button, html } from "./dom.js";
import { rich } from "./markup.js";

/** @param {number[]} vertices */
function listed(vertices) {
  const names = vertices.slice(0, 8).map((v) => `@{${v}}`);
  return names.join(", ") + (vertices.length > 8 ? ", …" : "");
}

export class Quiz {
  /** @param {import("./types.js").Question} question @param {import("./types.js").Trace} trace
   * @param {import("./stage.js").Stage} stage @param {() => void} reveal */
  constructor(question, trace, stage, reveal) {
    Object.assign(this, { question, trace, stage });
    /** @type {Set<number>} */
    this.picked = new Set();
    this.feedback = html("p", { class: "feedback", role: "status" });
    this.onward = button("Skip", reveal);
    const option = (/** @type {string} */ text, /** @type {number} */ i) =>
      html(
        "button",
        { type: "button", class: "option", onclick: () => this.choose(i) },
        ...rich(text, trace),
      );
    this.answers = this.picks
      ? [button("Check", () => this.check(), { class: "option" })]
      : question.options.map(option);
    this.element = html(
      "div",
      { class: "question" },
      html("p", {}, html("strong", {}, "Predict. "), ...rich(question.prompt, trace)),
      this.picks && html("p", { class: "hint" }, "Click vertices to pick them, then check."),
      html("div", { class: "answers" }, ...this.answers, this.onward),
      this.feedback,
    );
    stage.ring("asked", question.about, true);
  }

  get picks() {
    return this.question.kind === "PickVertices";
  }

  /** @param {number} v */
  toggle(v) {
    if (!this.picked.delete(v)) this.picked.add(v);
    this.stage.ring("picked", [...this.picked]);
  }

  check() {
    /** @type {number[]} */
    const answer = this.question.answer;
    const missed = answer.filter((v) => !this.picked.has(v));
    const extra = [...this.picked].filter((v) => !answer.includes(v));
    const faults = [
      missed.length && `You missed ${listed(missed)}.`,
      extra.length && `Leave out ${listed(extra)}.`,
    ];
    this.grade(faults.filter(Boolean).join(" "));
  }

  /** @param {number} chosen */
  choose(chosen) {
    const { answer, options } = this.question;
    this.answers.forEach((node, i) => {
      node.setAttribute("aria-pressed", i === chosen);
    });
    this.grade(chosen === answer ? "" : `The answer is: ${options[answer]}`);
  }

  /** @param {string} fault */
  grade(fault) {
    this.feedback.dataset.ok = !fault;
    this.feedback.replaceChildren(
      ...rich(fault ? `**Not quite.** ${fault}` : "**Right.**", this.trace),
    );
    this.onward.textContent = "See why";
  }

  close() {
    this.stage.ring("asked", []);
    this.stage.ring("picked", []);
  }
}
