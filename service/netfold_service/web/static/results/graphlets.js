// Graphlet counts, and the fit of random models, on the paper's log-scale plot.
import { disclosure, h, note, s, section } from "../common/dom.js";
import { headline, table } from "../common/facts.js";
import { number, percent } from "../common/words.js";
import { COLOURS, INK } from "../drawing/palette.js";
import { lineChart } from "../figures/charts.js";

/** A graphlet's drawing, `size` wide and centred on (x, y). */
function glyph({ edges, layout, name }, x, y, size) {
  const places = layout.map(([u, v]) => [x + size * (u - 0.5), y + size * (0.5 - v)]);
  const d = edges.map(([a, b]) => `M${places[a]}L${places[b]}`).join("");
  const nodes = places.map(([cx, cy]) => s("circle", { cx, cy, r: 1.9 }));
  return s("g.graphlet", s("title", name), s("path", { d }), nodes);
}

/** The first series is the network's own. */
function plot(graphlets, [own, ...others]) {
  const series = [
    { ...own, colour: INK, bold: true },
    ...others.map((each, i) => ({ ...each, colour: COLOURS[i % COLOURS.length] })),
  ];
  return [
    lineChart({
      title: "Induced copies of each graphlet",
      xTitle: "Graphlet",
      steps: graphlets.map((graphlet) => graphlet.number),
      under: (i, x, y) => glyph(graphlets[i], x, y, 19),
      series,
      log: true,
      width: 960,
      height: 440,
    }),
    series.some(({ values }) => values.includes(0)) && note("A count of zero leaves a gap."),
  ];
}

const countTable = (graphlets, columns) =>
  table("Graphlets", graphlets, {
    Graphlet: "number",
    "": (graphlet) => s("svg.glyph", { viewBox: "0 0 26 26" }, glyph(graphlet, 13, 13, 20)),
    Name: "name",
    ...columns,
  });

export function graphletsView({ network, result }) {
  const { graphlets, counts, intervals, against, against_counts, iterations, orbits } = result;
  const folded = (iterations ?? []).filter((each) => each.number > 0).slice(0, COLOURS.length);
  const series = [
    { name: network, values: counts, intervals },
    ...(against_counts ? [{ name: against, values: against_counts }] : []),
    ...folded.map((each) => ({ name: `after iteration ${each.number}`, values: each.counts })),
  ];
  const countsOf = countTable(graphlets, {
    Count: (_, i) => counts[i],
    [`${percent(result.confidence ?? 0)} interval`]: (_, i) =>
      intervals?.[i].map(number).join(" to "),
    [`In ${against}`]: (_, i) => against_counts?.[i],
  });
  return [
    headline({
      Method: result.method,
      Nodes: result.nodes,
      Edges: result.edges,
      [`Distance to ${against}`]: result.distance,
    }),
    result.left_out && h("p", result.left_out.summary),
    plot(graphlets, series),
    iterations && section("What the folding keeps", h("div.narrow", iterationTable(iterations))),
    section("Counts", h("div.narrow", countsOf)),
    orbits && disclosure("Orbit counts of each node", orbitTable(orbits)),
  ];
}

const iterationTable = (iterations) =>
  table("Distances", iterations, {
    Iteration: "number",
    Nodes: "nodes",
    Edges: "edges",
    "Distance to the original": "distance",
    "To the iteration before": "step",
  });

function orbitTable(orbits) {
  const columns = Array.from({ length: 73 }, (_, i) => [`Orbit ${i}`, ([, counts]) => counts[i]]);
  return table("Orbits", Object.entries(orbits), {
    Node: ([id]) => id,
    ...Object.fromEntries(columns),
  });
}

export function fitView({ network, result }) {
  const { graphlets, counts, models } = result;
  const ranking = table("Models", models, {
    Rank: (_, i) => i + 1,
    Model: "name",
    Distance: "distance",
    Least: ({ distances }) => Math.min(...distances),
    Greatest: ({ distances }) => Math.max(...distances),
  });
  const lines = models.map(({ name, counts }) => ({ name, values: counts }));
  return [
    headline({
      "Nearest model": models[0].name,
      Distance: models[0].distance,
      Nodes: result.nodes,
      Edges: result.edges,
    }),
    plot(graphlets, [{ name: network, values: counts }, ...lines]),
    section("Models, the nearest first", h("div.narrow", ranking)),
  ];
}
