// A census, and the test of its motifs against chance.
import { empty, h, note, section } from "../common/dom.js";
import { headline, table } from "../common/facts.js";
import { count, number, percent } from "../common/words.js";
import { coloursOf, gallery } from "../figures/gallery.js";
import { motifDrawing, motifKey } from "../figures/motif.js";

const NONE = "No class reaches the threshold. Try a lower one, or a coarser level.";

const listed = ({ motifs, frequent_classes }, which) =>
  motifs.length < frequent_classes && note(`The ${number(motifs.length)} ${which} are listed.`);

export function motifsView({ result }) {
  const facts = ({ frequency, standard_error }) => [
    count(frequency, "instance"),
    standard_error !== null && `± ${number(standard_error)}, estimated`,
    `${percent(frequency / result.subgraphs)} of all subgraphs`,
  ];
  return [
    headline({
      Size: result.size,
      Threshold: result.threshold,
      Subgraphs: result.subgraphs,
      Sampled: result.sampled_subgraphs,
      Classes: result.classes,
      Motifs: result.frequent_classes,
      "Their instances": result.frequent_instances,
      Engine: result.engine,
    }),
    section(
      "Motifs",
      listed(result, "most frequent"),
      result.frequent_classes ? gallery(result.motifs, { facts }) : empty(NONE),
    ),
  ];
}

export function significanceView({ result }) {
  const slicesOf = coloursOf(result.motifs);
  const scores = table("Significance", result.motifs, {
    Motif: (motif) => h("div.inline", motifDrawing(motif, slicesOf), motifKey(motif, slicesOf)),
    F1: "frequency",
    F2: "f2",
    F3: "f3",
    "Mean by chance": "mean",
    Deviation: "deviation",
    z: ({ z, frequency, mean }) => z ?? (frequency > mean ? Infinity : -Infinity),
    p: "p",
    q: "q",
    Significant: ({ significant }) => (significant ? h("span.state.done", "yes") : "no"),
  });
  return [
    headline({
      "Significant motifs": `${number(result.significant_classes)} of ${number(result.frequent_classes)}`,
      "Null model": result.null_model,
      "Random networks": result.ensemble,
      Randomised: percent(result.randomised),
      "False discovery rate": result.fdr,
    }),
    note(
      "F1 counts all instances, F2 the edge-disjoint ones found, and F3 the node-disjoint ones.",
    ),
    listed(result, "most significant"),
    result.frequent_classes ? scores : empty(NONE),
  ];
}
