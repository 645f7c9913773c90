// The phase strip and the bar of buttons.
import { button, html, svg } from "./dom.js";
import { rich } from "./markup.js";

const ICONS = {
  first: "M5 5h2v14H5zM19 5v14L8 12z",
  back: "M15.5 4.5 17 6l-6 6 6 6-1.5 1.5L8 12z",
  next: "M8.5 4.5 7 6l6 6-6 6 1.5 1.5L16 12z",
  phase: "M4.5 5 3 6.5 8.5 12 3 17.5 4.5 19l7-7zM12.5 5 11 6.5l5.5 5.5-5.5 5.5 1.5 1.5 7-7z",
  last: "M17 5h2v14h-2zM5 5v14l11-7z",
  play: "M7 4v16l13-8z",
  pause: "M6 5h4v14H6zM14 5h4v14h-4z",
};
const SECONDS_PER_STEP = 3;

/** @param {keyof typeof ICONS} name */
function icon(name) {
  return svg(
    "svg",
    { viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { d: ICONS[name] }),
  );
}

export class Controls {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    this.timer = 0;
    const control = (
      /** @type {keyof typeof ICONS} */ name,
      /** @type {string} */ label,
      /** @type {string} */ key,
      /** @type {() => void} */ onclick,
    ) =>
      html(
        "button",
        {
          type: "button",
          class: `icon ${name}`,
          "aria-label": label,
          title: `${label} (${key})`,
          onclick,
        },
        icon(name),
      );
    this.backward = [
      control("first", "First step", "Home", () => player.go(0)),
      control("back", "Previous step", "←", () => player.go(player.step - 1)),
    ];
    this.forward = [
      control("next", "Next step", "→", () => player.next()),
      control("phase", "Next phase", "Shift + →", () => player.jumpPhase(1)),
      control("last", "Last step", "End", () => player.go(Infinity)),
    ];
    this.forward[0].prepend("Next");
    this.play = control("play", "Play", "Space", () => this.setPlaying(!this.timer));
    const speeds = [0.5, 1, 2, 4, 8].map((value) =>
      html("option", { value, selected: value === 1 }, `${value}×`),
    );
    this.speed = html(
      "select",
      { "aria-label": "Speed", onchange: () => this.setPlaying(this.timer > 0) },
      ...speeds,
    );
    this.scrubber = html("input", {
      type: "range",
      min: 0,
      "aria-label": "Step",
      oninput: () => player.go(Number(this.scrubber.value)),
    });
    this.counter = html("span", { class: "counter" });
    this.predict = html("input", {
      type: "checkbox",
      role: "switch",
      onchange: () => player.go(player.step),
    });
    this.predictLabel = html(
      "label",
      { class: "switch", title: "Pause before key steps and ask me" },
      this.predict,
      "Predict",
    );
    this.present = button("Present", () => player.togglePresenting(), { title: "Full screen (F)" });
    this.actions = html("span", { class: "actions" });
    this.phases = html("nav", { class: "phases", "aria-label": "Phases" });
    this.element = html(
      "div",
      { class: "controls" },
      html("span", { class: "stepping" }, ...this.backward, ...this.forward),
      this.play,
      this.speed,
      this.scrubber,
      this.counter,
      this.predictLabel,
      this.present,
      this.actions,
    );
  }

  /** @param {import("./types.js").Payload} payload */
  load({ trace, actions }) {
    const { player } = this;
    const chip = (/** @type {string} */ name, /** @type {number} */ phase) => {
      const start = trace.frames.findIndex((frame) => frame.phase === phase);
      const title = start < 0 ? "This run does not reach this phase" : null;
      const attributes = {
        type: "button",
        disabled: start < 0,
        title,
        onclick: () => player.go(start),
      };
      return html("button", attributes, ...rich(name, trace));
    };
    this.phases.replaceChildren(...trace.phases.map(chip));
    this.phases.hidden = trace.phases.length < 2;
    this.scrubber.max = trace.frames.length - 1;
    this.counter.style.setProperty("--digits", String(trace.frames.length).length);
    this.predictLabel.hidden = !trace.frames.some((frame) => frame.question);
    this.offer(actions);
  }

  /** @param {string[]} actions */
  offer(actions) {
    const { player } = this;
    this.actions.replaceChildren(
      ...actions.map((name) =>
        button(name, () => player.host.action?.(name, player.step), { "data-action": name }),
      ),
    );
  }

  /** @param {number} step @param {number} steps @param {number} phase */
  show(step, steps, phase) {
    this.scrubber.value = step;
    this.scrubber.setAttribute("aria-valuetext", `${step + 1} of ${steps}`);
    this.counter.textContent = `${step + 1} / ${steps}`;
    // Not `disabled`, which would drop the keyboard focus.
    for (const control of this.backward) control.setAttribute("aria-disabled", step === 0);
    for (const control of this.forward) control.setAttribute("aria-disabled", step === steps - 1);
    if (this.player.payload.onward) this.forward[0].setAttribute("aria-disabled", false);
    [...this.phases.children].forEach((chip, i) => {
      if (i === phase) chip.setAttribute("aria-current", "step");
      else chip.removeAttribute("aria-current");
    });
    if (step === steps - 1 && this.timer) this.setPlaying(false);
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    clearInterval(this.timer);
    this.timer = 0;
    if (playing && this.player.atEnd) this.player.go(0);
    if (playing && !this.player.atEnd) {
      const wait = (1000 * SECONDS_PER_STEP) / Number(this.speed.value);
      this.timer = window.setInterval(() => this.player.next(), wait);
    }
    this.play.setAttribute("aria-label", this.timer ? "Pause" : "Play");
    this.play.replaceChildren(icon(this.timer ? "pause" : "play"));
  }
}
