// A small chart in SVG. plotly would make every step several times slower.
import { html, svg } from "../dom.js";
import { tinted } from "../theme.js";

const CLEAR = 12; // A logarithmic scale starts at its least value, this far from the other axis.

/** One notation for all ticks of an axis.
 * @param {number[]} ticks @param {boolean} log @returns {(tick: number) => (string | Element)[]} */
function notationFor(ticks, log) {
  const powers = ticks.map(Math.log10);
  const decades = log && powers.every((power) => Math.abs(power - Math.round(power)) < 1e-9);
  if (decades && powers.some((power) => power > 3.5 || power < -2.5)) {
    const exponent = (/** @type {number} */ tick) =>
      String(Math.round(Math.log10(tick))).replace("-", "−");
    return (tick) => ["10", svg("tspan", { dy: -5, "font-size": "0.85em" }, exponent(tick))];
  }
  const most = Math.max(...ticks.map(Math.abs));
  const notation = most >= 1e15 ? "scientific" : most >= 1e4 ? "compact" : "standard";
  const format = new Intl.NumberFormat("en-US", { notation, maximumSignificantDigits: 4 });
  return (tick) => [format.format(tick)];
}

/** A scale from values to pixels, with round ticks.
 * @param {number[]} values @param {boolean} log @param {number} from @param {number} to */
function axis(values, log, from, to) {
  const measure = (/** @type {number} */ value) => (log ? Math.log10(value) : value);
  const usable = values.map(measure).filter(Number.isFinite);
  let [low, high] = usable.length ? [Math.min(...usable), Math.max(...usable)] : [0, 1];
  if (low === high) [low, high] = [low - (log ? 1 : 0), high + 1];
  const rough = (high - low) / Math.max(4, Math.abs(to - from) / 42);
  const decade = 10 ** Math.floor(Math.log10(rough));
  let step = decade * ([1, 2, 5].find((k) => k * decade >= rough) ?? 10);
  if (log || (high - low >= 2 && values.every((v) => Number.isInteger(2 * v)))) {
    step = Math.max(1, step);
  }
  let ticks = [];
  for (let i = Math.ceil(low / step - 1e-9); i * step <= high + 1e-9; i++) {
    ticks.push(log ? 10 ** (i * step) : i * step + 0);
  }
  if (log && high - low < 1.7) {
    const near = [0, 1, 2].flatMap((i) => [1, 2, 5].map((k) => k * 10 ** (Math.floor(low) + i)));
    ticks = near.filter((t) => measure(t) >= low && measure(t) <= high);
  }
  const at = (/** @type {number} */ value) =>
    from + ((Math.max(measure(value), low) - low) / (high - low)) * (to - from);
  return { at, ticks, label: notationFor(ticks, log) };
}

/** @param {any} series @param {(x: number) => number} x @param {(y: number) => number} y
 * @param {{floor: number, slot: number, slots: number, gap: number}} bars */
function plot(series, x, y, { floor, slot, slots, gap }) {
  /** @type {number[][]} */
  const points = series.x
    .map((/** @type {number} */ value, /** @type {number} */ i) => [
      x(value),
      y(series.y[i] ?? NaN),
    ])
    .filter((/** @type {number[]} */ point) => point.every(Number.isFinite));
  const group = svg("g", { style: tinted(series.look), class: `series ${series.style}` });
  if (series.style === "bars") {
    const width = (gap * 0.8) / slots;
    for (const [px, py] of points) {
      const left = px + (slot - slots / 2) * width;
      group.append(svg("rect", { x: left, y: py, width, height: Math.max(0, floor - py) }));
    }
    return group;
  }
  if (series.style !== "points" && points.length) {
    const next = (/** @type {number[]} */ [px, py]) =>
      series.style === "steps" ? `H${px}V${py}` : `L${px} ${py}`;
    group.append(svg("path", { d: `M${points[0].join(" ")}${points.map(next).join("")}` }));
  }
  if (series.style === "points" || points.length === 1) {
    for (const [cx, cy] of points) group.append(svg("circle", { cx, cy, r: 3.4 }));
  }
  return group;
}

/** @param {any} panel @param {unknown} _context @param {import("../types.js").Size | null} large */
export function chart({ series, marks, x_label, y_label, log_x, log_y }, _context, large) {
  const [width, height] = large ? [large.width * 0.88, (large.height - 24) * 0.88] : [380, 158];
  const [left, right, top, floor] = [52, width - 12, 8, height - 33];
  const bars = series.filter((/** @type {any} */ s) => s.style === "bars");
  const along = (/** @type {string} */ name) =>
    [
      ...series.flatMap((/** @type {any} */ s) => s[name]),
      ...marks
        .filter((/** @type {any} */ m) => m.axis === name)
        .map((/** @type {any} */ m) => m.value),
    ].filter(Number.isFinite);
  const barRoom = log_x
    ? []
    : bars.flatMap((/** @type {any} */ s) =>
        s.x.flatMap((/** @type {number} */ v) => [v - 0.5, v + 0.5]),
      );
  const x = axis([...along("x"), ...barRoom], log_x, left + (log_x ? CLEAR : 4), right);
  const base = log_y && !bars.length ? floor - CLEAR : floor;
  // The labels of upright rules stand above the bars.
  const uprights = bars.length && marks.filter((/** @type {any} */ m) => m.axis === "x").length;
  const ceiling = top + 4 + 13 * uprights;
  const y = axis([...along("y"), log_y ? (bars.length ? 0.5 : NaN) : 0], log_y, base, ceiling);
  /** @type {number[]} */
  const stands = bars.flatMap((/** @type {any} */ s) => s.x.map(x.at));
  const places = [...new Set(stands)].sort((a, b) => a - b);
  const grouped = places.length < stands.length;
  const gap = Math.min(44, ...places.slice(1).map((place, i) => place - places[i]));
  const text = (/** @type {string} */ words, /** @type {object} */ where) =>
    svg("text", where, words);
  const rule = (/** @type {any} */ mark, /** @type {number} */ i) => {
    const upright = mark.axis === "x";
    const at = (upright ? x : y).at(mark.value);
    if (!Number.isFinite(at)) return null;
    const flip = !upright || at > right - 7 * mark.label.length;
    const where = upright
      ? { x: at + (flip ? -4 : 4), y: top + 10 + 13 * i }
      : { x: right, y: at < top + 16 ? at + 13 : at - 4 };
    return svg(
      "g",
      { class: "mark", style: tinted(mark.look) },
      svg("path", { d: upright ? `M${at} ${top}V${floor}` : `M${left} ${at}H${right}` }),
      text(mark.label, { ...where, "text-anchor": flip ? "end" : "start" }),
    );
  };
  const picture = svg(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": `${y_label} against ${x_label}`,
    },
    ...y.ticks.flatMap((t) => [
      svg("path", { class: "grid", d: `M${left} ${y.at(t)}H${right}` }),
      svg("text", { x: left - 5, y: y.at(t) + 4, "text-anchor": "end" }, ...y.label(t)),
    ]),
    ...x.ticks.map((t) =>
      svg("text", { x: x.at(t), y: floor + 15, "text-anchor": "middle" }, ...x.label(t)),
    ),
    svg("path", { class: "axis", d: `M${left} ${top}V${floor}H${right}` }),
    text(x_label, { x: (left + right) / 2, y: height - 4, "text-anchor": "middle" }),
    text(y_label, {
      transform: `translate(11 ${(top + floor) / 2}) rotate(-90)`,
      "text-anchor": "middle",
    }),
    ...series.map((/** @type {any} */ s) =>
      plot(s, x.at, y.at, {
        floor,
        slot: grouped ? bars.indexOf(s) : 0,
        slots: grouped ? bars.length : 1,
        gap,
      }),
    ),
    ...marks.map(rule),
  );
  const key = (/** @type {any} */ s) =>
    s.label && html("li", { class: s.style, style: tinted(s.look) }, s.label);
  return html(
    "div",
    { class: "chart" },
    picture,
    series.length > 1 && html("ul", {}, ...series.map(key)),
  );
}
