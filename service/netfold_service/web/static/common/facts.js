// Headline figures, tables and lists of values.
import { h, inSteps } from "./dom.js";
import { heading, plain } from "./words.js";

const content = (value) => (value instanceof Node ? value : plain(value));

/** `{"Caption": value}` as a row of large figures. Absent values are left out. */
export const headline = (figures) =>
  h(
    "dl.headline",
    Object.entries(figures)
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([name, value]) => h("div", h("dt", name), h("dd", content(value)))),
  );

export const parameterList = (values) =>
  h(
    "dl.values",
    Object.entries(values).map(([name, value]) => [
      h("dt", heading(name)),
      h("dd", name === "seed" ? String(value) : plain(value)),
    ]),
  );

export const notices = (texts) =>
  texts?.length ? h("ul.notices", { "aria-label": "Notices" }, texts.map(notice)) : null;
const notice = (text) => h("li", text);

/** `columns` maps a heading to a key or a function of the row. An empty column is left out. */
export function table(caption, rows, columns) {
  const shown = Object.entries(columns)
    .map(([title, key]) => ({ title, value: key.call ? key : (row) => row[key] }))
    .map((column) => ({ ...column, sample: firstValue(rows, column.value) }))
    .filter(({ sample }) => sample !== undefined);
  const align = ({ sample }) => ({ class: isFigure(sample) && "figure" });
  const body = h("tbody");
  const more = inSteps(body, rows, 50, (row, i) =>
    h("tr", ...shown.map((column) => h("td", align(column), content(column.value(row, i))))),
  );
  const head = shown.map((column) => h("th", { scope: "col", ...align(column) }, column.title));
  return h(
    "div.table",
    h("table", { "aria-label": caption }, h("thead", h("tr", head)), body),
    more,
  );
}

function firstValue(rows, value) {
  for (const [i, row] of rows.entries()) {
    const found = value(row, i);
    if (found !== undefined && found !== null) return found;
  }
}

const isFigure = (value) => typeof value === "number" || /^−?[\d.,]+%$/.test(value);
