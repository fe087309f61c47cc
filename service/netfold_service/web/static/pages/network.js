// A stored network: its import report, the form that analyses it, and its jobs.
import { address, link } from "../common/address.js";
import { get, path, post, remove } from "../common/api.js";
import { action, title } from "../common/controls.js";
import { button, disclosure, h, section } from "../common/dom.js";
import { headline, notices, parameterList, table } from "../common/facts.js";
import { moment, number, plain, shorten } from "../common/words.js";
import { analysisChooser } from "../forms/analysis.js";
import { form } from "../forms/form.js";
import { jobList } from "./jobs.js";
import { analysisAddress, buttonLink, go } from "./links.js";

export async function networkPage({ id: name, query, signal }) {
  const route = path`/networks/${name}`;
  const network = await get(route, { version: query.get("version") }, signal);
  const { version } = network;
  const [chooser, jobs] = await Promise.all([
    analysisChooser(network, signal),
    jobList({ network: name }, signal),
  ]);

  const run = async () =>
    go(analysisAddress((await post("/analyses", { ...chooser.body(), version })).id));
  function schedule() {
    const { kind, network, ...parameters } = chooser.body();
    go(link(`${address().path}/schedule`, { kind, with: JSON.stringify(parameters) }));
  }
  async function discard() {
    await remove(route, { version, cascade: true });
    go("#/networks");
  }
  const question = `Delete version ${version} of ${name}, with all its analyses?`;
  return [
    title(
      name,
      `Version ${version}, stored ${moment(network.created)}`,
      buttonLink("Draw", link(`${route}/drawing`, { version })),
      action("Delete", discard, { question }),
    ),
    importReport(network, route),
    section("Analyse", form(chooser.element, "Run", run, button("Schedule…", schedule))),
    section("Jobs", jobs),
  ];
}

function importReport(network, route) {
  const { levels, version, annotation } = network;
  const levelTable = table("Levels", levels, {
    Level: (level) => h("a", { href: link(`${route}/drawing`, { version, level }) }, level),
    Labels: (level) => network.labels[level],
    "Nodes without a label": (level) => network.unlabelled[level],
  });
  return h(
    "div",
    { role: "region", "aria-label": "Import report" },
    headline({
      Nodes: network.nodes,
      Edges: network.edges,
      "Self-loops": network.self_loops,
      Directed: network.directed,
      Levels: levels.length,
      "Edge types": network.edge_types.length || null,
      "Annotated nodes": annotation?.annotated,
    }),
    notices(network.notices),
    levels.length > 0 &&
      disclosure(`Levels: ${shorten(levels.join(", "), 120)}`, h("div.narrow", levelTable)),
    annotation && disclosure("What matched the annotations", parameterList(brief(annotation))),
  );
}

/** Long lists as their length and their beginning. */
const brief = (annotation) =>
  Object.fromEntries(
    Object.entries(annotation).map(([name, value]) => {
      if (typeof value !== "object") return [name, value];
      const length = Object.keys(value).length;
      const start = Array.isArray(value) ? `${number(length)}: ` : "";
      return [name, length ? start + shorten(plain(value), 600) : "none"];
    }),
  );
