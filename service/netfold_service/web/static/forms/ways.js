// The three ways to reduce, and the options that each has.
import { h } from "../common/dom.js";

/** What each is called, what it does, and what it sends. */
const WAYS = [
  ["Choose for me", "Folds whatever makes the network shorter to describe.", { auto: true }],
  [
    "Tightly knit first",
    "Your size and threshold; close groups before loose ones.",
    { objective: "cohesion" },
  ],
  ["As many as possible", "Your size and threshold; the most supernodes.", {}],
];
const NOT_FOR_AUTO = [
  ...["size", "threshold", "method", "effort", "time_limit", "shuffles", "sample", "sample_size"],
  ...["instance_limit", "significant", "null_model", "ensemble", "swaps", "fdr"],
];

/** "Choose for me" settles these itself unless they are given, even as their defaults. */
const LEFT_TO_AUTO = {
  max_size: "up to 5",
  iterations: "until nothing saves bits",
  work_limit: "1e8",
};

export function waysToReduce(preset, onChange) {
  const given = Object.keys(preset).length > 0 && !preset.auto;
  const start = given ? (preset.objective === "cohesion" ? 1 : 2) : 0;
  const radios = WAYS.map((_, i) =>
    h("input", { type: "radio", name: "way", checked: i === start }),
  );
  const choices = WAYS.map(([name, what], i) =>
    h("label", radios[i], h("b", name), h("small", what)),
  );
  const value = () => WAYS[radios.findIndex((radio) => radio.checked)][2];

  function fieldsAmong(specs) {
    const rest = specs.filter(({ name }) => name !== "auto" && name !== "objective");
    if (!value().auto) return rest.filter(({ name }) => name !== "max_size");
    return rest
      .filter(({ name }) => !NOT_FOR_AUTO.includes(name))
      .map((spec) => {
        const placeholder = LEFT_TO_AUTO[spec.name];
        return placeholder ? { ...spec, default: undefined, placeholder } : spec;
      });
  }
  const attributes = { role: "radiogroup", "aria-label": "How to reduce", onchange: onChange };
  return { element: h("div.ways", attributes, choices), value, fieldsAmong };
}
