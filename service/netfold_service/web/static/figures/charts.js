// Line and bar charts, as SVG.
import { h, s } from "../common/dom.js";
import { number, shorten } from "../common/words.js";
import { COLOURS } from "../drawing/palette.js";

const DASHES = ["", "6 3", "2 3", "8 3 2 3"];

/**
 * `series` are `{name, values, intervals, colour, bold}`, with a value or null for each of `steps`.
 * `under(i, x, y)` draws beneath a step.
 * On a `log` axis zero has no place, and leaves a gap.
 */
export function lineChart({
  title,
  steps,
  series,
  xTitle,
  under,
  log = false,
  width = 400,
  height = 230,
}) {
  const [left, right, top, bottom] = [52, width - 24, 18, height - (under ? 72 : 40)];
  const drawn = (value) => value !== null && (!log || value > 0);
  const values = series.flatMap((each) => each.values).filter(drawn);
  const axis = (log ? logAxis : linearAxis)(values);
  const x = (i) => left + 18 + ((right - left - 18) * i) / Math.max(steps.length - 1, 1);
  const y = (value) => bottom - (bottom - top) * Math.min(Math.max(axis.share(value), 0), 1);
  const every = Math.ceil(steps.length / (width / 24));
  const labelled = steps.length <= 7 && series.length <= 2;

  /** Above its point, unless the other line is there; then below, or above both near the axis. */
  function labelHeight(n, i) {
    const [own, other] = [series[n], series[1 - n] ?? series[n]].map((each) => y(each.values[i]));
    if (own < other || (own === other && n === 0) || own - other > 22) return own - 11;
    return own < bottom - 18 ? own + 12 : other - 23;
  }

  const lines = series.map(({ name, values, intervals, colour, bold }, n) => {
    const stroke = colour ?? COLOURS[n];
    const move = (i) => (i && drawn(values[i - 1]) ? "L" : "M");
    const d = values.map((v, i) => (drawn(v) ? `${move(i)}${x(i)} ${y(v)}` : "")).join("");
    const points = values.map((value, i) => {
      if (!drawn(value)) return null;
      const [cx, cy] = [x(i), y(value)];
      const hint = s("title", `${name}, ${steps[i]}: ${number(value)}`);
      return [
        s("circle", { cx, cy, r: bold ? 3.5 : 2.5, fill: stroke }, hint),
        intervals && s("path", { d: `M${cx} ${y(intervals[i][0])}V${y(intervals[i][1])}`, stroke }),
        labelled && s("text.value", { x: cx, y: labelHeight(n, i) }, number(value)),
      ];
    });
    return [s("path", { d, ...strokeOf(stroke, n, bold) }), points];
  });
  const picture = s(
    "svg.chart",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": title },
    axis.ticks.map(([value, text]) => [
      s("path.grid", { d: `M${left} ${y(value)}H${right + 16}` }),
      s("text.end", { x: left - 6, y: y(value) }, text),
    ]),
    steps.map((step, i) => i % every === 0 && s("text", { x: x(i), y: bottom + 13 }, String(step))),
    under && steps.map((_, i) => under(i, x(i), bottom + 36)),
    s("text", { x: (left + right) / 2, y: height - 8 }, xTitle),
    lines,
  );
  const key = series.map(({ name, colour, bold }, n) => {
    const sample = s("path", { d: "M0 5H26", ...strokeOf(colour ?? COLOURS[n], n, bold) });
    return h("span", s("svg", { viewBox: "0 0 26 10", "aria-hidden": "true" }, sample), name);
  });
  return h("figure", h("figcaption", title), picture, series.length > 1 && h("p.series", key));
}

const strokeOf = (stroke, n, bold) => ({
  stroke,
  fill: "none",
  "stroke-width": bold ? 2.6 : 1.7,
  "stroke-dasharray": DASHES[n % DASHES.length] || null,
});

/** `bars` are `{name, value, limit, text}`. A `limit` is drawn as an outline behind its bar. */
export function barChart({ title, bars, width = 400 }) {
  const names = bars.map(({ name }) => shorten(name, 24));
  const texts = bars.map(({ text, value }) => text ?? number(value));
  const room = (all) => 14 + 6.2 * Math.max(...all.map((text) => text.length));
  const [left, right, row] = [room(names), width - room(texts), 28];
  const ends = bars.flatMap(({ value, limit }) => [value, limit ?? 0]);
  const [low, high] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const x = (value) => left + ((right - left) * (value - low)) / (high - low || 1);
  const rows = bars.map(({ value, limit }, i) => {
    const box = (to) => ({
      x: Math.min(x(0), x(to)),
      y: i * row + 6,
      width: Math.abs(x(to) - x(0)),
      height: row - 12,
    });
    const y = (i + 0.5) * row;
    return [
      s("text.end", { x: left - 8, y }, names[i]),
      s("rect", { ...box(value), fill: COLOURS[value < 0 ? 5 : 0] }),
      limit !== undefined && s("rect.limit", box(limit)),
      s("text.start.value", { x: x(Math.max(value, limit ?? 0)) + 6, y }, texts[i]),
    ];
  });
  const height = bars.length * row;
  const attributes = { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": title };
  const zero = s("path.zero", { d: `M${x(0)} 0V${height}` });
  return h("figure", h("figcaption", title), s("svg.chart", attributes, rows, zero));
}

function linearAxis(values) {
  const greatest = Math.max(...values, 0) || 1;
  const power = 10 ** Math.floor(Math.log10(greatest / 5));
  const step = power * [1, 2, 5, 10].find((factor) => greatest / (factor * power) <= 5);
  const last = Math.ceil(greatest / step);
  const ticks = Array.from({ length: last + 1 }, (_, i) => [i * step, compact(i * step)]);
  return { ticks, share: (value) => value / (last * step) };
}

function logAxis(values) {
  const powers = values.length ? values.map(Math.log10) : [0];
  const low = Math.floor(Math.min(...powers));
  const span = Math.max(Math.ceil(Math.max(...powers)) - low, 1);
  const ticks = Array.from({ length: span + 1 }, (_, i) => low + i)
    .filter((_, i) => i % Math.ceil(span / 9) === 0)
    .map((power) => [10 ** power, `10${raised(power)}`]);
  return { ticks, share: (value) => (Math.log10(value) - low) / span };
}

const compact = (value) =>
  value < 1e5 ? number(value) : value.toLocaleString("en", { notation: "compact" });
const raised = (power) => [...String(power)].map((c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c] ?? "⁻").join("");
