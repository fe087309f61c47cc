// A reduction: its picture, motifs, charts and tables. The page and the report both show this.
import { empty, h, note, press, section } from "../common/dom.js";
import { headline, notices, table } from "../common/facts.js";
import { count, number, percent } from "../common/words.js";
import { explorer } from "../drawing/explorer.js";
import { OTHER } from "../drawing/palette.js";
import { barChart, lineChart } from "../figures/charts.js";
import { gallery } from "../figures/gallery.js";

/** The other options are the explorer's. */
export function reductionView({ result, drawing, ...options }) {
  const { iterations } = result;
  const motifs = iterations.flatMap(({ number, motifs }) =>
    motifs
      .map((motif) => ({ ...motif, iteration: number }))
      .sort((a, b) => b.supernodes - a.supernodes),
  );
  const last = iterations.at(-1) ?? result;
  const total = (key) => iterations.reduce((sum, each) => sum + each[key], 0);
  const picture = explorer(drawing, options);
  return h(
    "div",
    headline({
      Nodes: `${number(result.nodes)} → ${number(last.nodes)}`,
      Edges: `${number(result.edges)} → ${number(last.edges)}`,
      Supernodes: total("supernodes"),
      Motifs: motifs.length,
      "Edges inside supernodes": percent(last.share_inside ?? 0),
      "Bits saved": Math.round(total("bits_saved")),
    }),
    notices(result.notices),
    picture.element,
    section("Motifs", galleries(motifs, picture, result.level === null && drawing.level !== null)),
    iterations.length > 0 && section("Iterations", charts(result), iterationTable(result)),
    result.levels?.length > 0 && section("Levels, the best first", levelRanking(result.levels)),
  );
}

/** If the fold `ignoredLabels`, the picture still shows them, but the motifs have none. */
function galleries(motifs, { view, palette, element }, ignoredLabels) {
  if (!motifs.length) return empty("Nothing was folded.");
  const items = [...view.hierarchy.items.values()];
  const examples = new Map(items.map((item) => [item.label.id, item]));
  const slicesOf = (label) =>
    examples.has(label) && !ignoredLabels ? palette.slices(examples.get(label)) : [[OTHER, 1]];
  const facts = (motif) => [
    count(motif.supernodes, "supernode"),
    `of ${count(motif.frequency, "instance")}`,
    `${number(Math.round(motif.bits_saved))} bits saved`,
  ];
  const onChoose = (motif) => {
    view.markMotif(motif.id, Math.min(motif.iteration, view.hierarchy.iterations));
    element.scrollIntoView({ block: "nearest", behavior: "smooth" });
  };
  const all = h(
    "div.galleries",
    [...Map.groupBy(motifs, (motif) => motif.iteration)].map(([iteration, some]) =>
      h(
        "div",
        h("h3", `Iteration ${iteration}: ${count(some.length, "motif")}`),
        gallery(some, { facts, slicesOf, onChoose, step: iteration === 1 ? 14 : 7 }),
      ),
    ),
  );
  view.addEventListener("change", () => press(all, view.motif));
  press(all, view.motif);
  return [note("Choose a motif to highlight its supernodes."), all];
}

function charts(result) {
  const { iterations } = result;
  const stages = [result, ...iterations];
  const bars = (make) =>
    iterations.map((each) => ({ name: `Iteration ${each.number}`, ...make(each) }));
  return h(
    "div.charts",
    lineChart({
      title: "Nodes and edges left",
      xTitle: "Iteration",
      steps: [...stages.keys()],
      series: ["nodes", "edges"].map((name) => ({ name, values: stages.map((at) => at[name]) })),
    }),
    !result.auto &&
      barChart({
        title: "Supernodes, and the proved bound on any selection",
        bars: bars(({ supernodes, upper_bound }) => ({
          value: supernodes,
          limit: upper_bound,
          text: `${number(supernodes)} of ${number(upper_bound)}`,
        })),
      }),
    barChart({
      title: "Bits saved",
      bars: bars((each) => ({ value: Math.round(each.bits_saved) })),
    }),
  );
}

/** How far a selection may be from the largest there is. */
export const shortfall = ({ supernodes, upper_bound }) =>
  percent(upper_bound ? 1 - supernodes / upper_bound : 0);

/** Choosing by bits needs no threshold, and does not aim at the most supernodes. */
const iterationTable = ({ iterations, auto }) =>
  table("Iterations", iterations, {
    Iteration: "number",
    [auto ? "Largest size" : "Size"]: "size",
    ...(!auto && { Threshold: "threshold" }),
    Subgraphs: "subgraphs",
    Classes: "classes",
    Motifs: "frequent_classes",
    Supernodes: "supernodes",
    ...(!auto && { Bound: "upper_bound", "Below bound": shortfall }),
    "Bits saved": (each) => Math.round(each.bits_saved),
    "Edges inside": (each) => percent(each.share_inside),
    Nodes: "nodes",
    Edges: "edges",
    Engine: "engine",
  });

const levelRanking = (levels) =>
  h(
    "div.narrow",
    table("Ranking of levels", levels, {
      Level: ({ level }) => level ?? "no labels",
      "Bits saved": (each) => Math.round(each.bits_saved),
      Supernodes: "supernodes",
      "Largest size": "max_size",
    }),
  );
