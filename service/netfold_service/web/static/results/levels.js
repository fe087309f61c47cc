// One iteration at every level.
import { h } from "../common/dom.js";
import { headline, table } from "../common/facts.js";
import { barChart } from "../figures/charts.js";
import { networkAddress } from "../pages/links.js";
import { shortfall } from "./reduction.js";

const nameOf = ({ level }) => level ?? "no labels";

export function levelsView(job) {
  const { size, nodes, edges, levels } = job.result;
  const chart = (title, key, limit) =>
    barChart({ title, bars: levels.map((row) => ({ name: nameOf(row), value: row[key], limit })) });
  return [
    headline({ Nodes: nodes, Edges: edges, Size: size, Levels: levels.length }),
    levelTable(job),
    h(
      "section.charts",
      chart("Motifs", "frequent_classes"),
      chart("Nodes left, of all", "nodes", nodes),
      chart("Edges left, of all", "edges", edges),
    ),
  ];
}

export function levelTable({ network, version, result }) {
  function reduceAt({ level, size, threshold, suggested_threshold }) {
    const preset = JSON.stringify({ level, size, threshold: suggested_threshold ?? threshold });
    const href = networkAddress(network, { version, kind: "reduction", with: preset });
    return h("a", { href }, "Reduce…");
  }
  return table("Levels", result.levels, {
    Level: nameOf,
    Labels: "labels",
    Unlabelled: "unlabelled",
    Threshold: "threshold",
    Motifs: "frequent_classes",
    Supernodes: "supernodes",
    "Below bound": shortfall,
    Nodes: "nodes",
    Edges: "edges",
    "Bits saved": "bits_saved",
    "Highest frequency": "highest_frequency",
    "Suggested threshold": "suggested_threshold",
    "": reduceAt,
  });
}
