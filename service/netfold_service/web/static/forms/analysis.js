// Choosing an analysis and its options. Any kind that the API has gets a form.
import { address, remember } from "../common/address.js";
import { button, disclosure, fill, h, note, press } from "../common/dom.js";
import { kindOf, KINDS } from "../results/kinds.js";
import { workEstimate } from "./estimate.js";
import { field, grid, valuesOf } from "./fields.js";
import { analysisKinds } from "./schema.js";

/** The three ways to reduce: what each is called, what it does, and what it sends. */
const WAYS = [
  ["Choose for me", "Folds whatever makes the network shorter to describe.", { auto: true }],
  [
    "Tightly knit first",
    "Your size and threshold; close groups before loose ones.",
    { objective: "cohesion" },
  ],
  ["As many as possible", "Your size and threshold; the most supernodes.", {}],
];
const AUTO_WORK_LIMIT = 1e8;
const NOT_FOR_AUTO = [
  "size",
  "threshold",
  "method",
  "effort",
  "time_limit",
  "shuffles",
  "sample_size",
];

/** `{element, body()}`. The address's `kind` and `with` (parameters as JSON) are preset. */
export async function analysisChooser(network, signal) {
  const order = (each) => [...Object.keys(KINDS), each.kind].indexOf(each.kind);
  const kinds = (await analysisKinds()).sort((a, b) => order(a) - order(b));
  const estimate = workEstimate(network, signal);
  const panel = h("div");
  const tabs = h(
    "div.tabs",
    { role: "group", "aria-label": "Kind of analysis" },
    kinds.map((each) =>
      button(kindOf(each.kind).title, () => choose(each), {
        value: each.kind,
        "aria-pressed": "false",
      }),
    ),
  );
  let current;

  function show(chosen, preset) {
    current = options(chosen, network, preset, estimate);
    press(tabs, chosen.kind);
    fill(panel, note(chosen.summary), current.element);
  }
  function choose(chosen) {
    remember({ kind: chosen.kind, with: null });
    show(chosen, {});
  }

  const { query } = address();
  show(
    kinds.find(({ kind }) => kind === query.get("kind")) ?? kinds[0],
    JSON.parse(query.get("with")) ?? {},
  );
  return { element: h("div", tabs, panel), body: () => current.body() };
}

function options({ kind, fields: specs }, network, preset, estimate) {
  const ways = kind === "reduction" ? waysToReduce(preset) : null;
  const { first, everyLevel } = kindOf(kind);
  const levels = {
    choices: network.levels,
    blank: everyLevel ? "all" : ways ? "default" : "the first",
  };
  const fields = specs
    .filter(({ name }) => !ways || !["auto", "objective"].includes(name))
    .map((spec) => field({ ...spec, ...(spec.name === "level" && levels) }, preset[spec.name]));
  const early = ({ name }) => first.includes(name) || specs.find((s) => s.name === name).required;
  const defaults = Object.fromEntries(specs.map((spec) => [spec.name, spec.default]));
  const values = () => ({ ...ways?.value(), ...valuesOf(fields) });

  function update() {
    const { auto } = ways?.value() ?? {};
    for (const { name, element } of fields) {
      element.hidden = auto ? NOT_FOR_AUTO.includes(name) : name === "max_size";
    }
    const all = { ...defaults, ...(auto && { work_limit: AUTO_WORK_LIMIT }), ...values() };
    estimate.element.hidden = !("engine" in all) || (all.target ?? "motifs") !== "motifs";
    if (!estimate.element.hidden) estimate.update(all);
  }

  const element = h(
    "div",
    { oninput: update },
    ways?.element,
    grid(fields.filter(early).sort((a, b) => first.indexOf(a.name) - first.indexOf(b.name))),
    disclosure("More options", grid(fields.filter((each) => !early(each)))),
    estimate.element,
  );
  update();
  return { element, body: () => ({ kind, network: network.name, ...values() }) };
}

function waysToReduce(preset) {
  const given = Object.keys(preset).length > 0 && !preset.auto;
  const start = given ? (preset.objective === "cohesion" ? 1 : 2) : 0;
  const radios = WAYS.map((_, i) =>
    h("input", { type: "radio", name: "way", checked: i === start }),
  );
  const choices = WAYS.map(([name, what], i) =>
    h("label", radios[i], h("b", name), h("small", what)),
  );
  return {
    element: h("div.ways", { role: "radiogroup", "aria-label": "How to reduce" }, choices),
    value: () => WAYS[radios.findIndex((radio) => radio.checked)][2],
  };
}
