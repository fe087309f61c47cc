// Storing a network from files that are dropped, chosen or pasted.
import { getAll, post } from "../common/api.js";
import { button, disclosure, fill, h } from "../common/dom.js";
import { field, grid, valuesOf } from "./fields.js";
import { form } from "./form.js";
import { bodyFields } from "./schema.js";

/** The field that a file goes into, and what the page calls it. */
const ROLES = {
  file: "network",
  nodes: "labels of nodes",
  annotations: "annotations",
  ontology_file: "ontology",
  slim_files: "slim",
};
const GUESSES = [
  [/slim.*\.obo(\.gz)?$/i, "slim_files"],
  [/\.obo(\.gz)?$/i, "ontology_file"],
  [/\.gaf(\.gz)?$|gene_association/i, "annotations"],
  [/edge|link/i, "file"],
  [/node|label|class|attr|^L\d+\.|\.clu$/i, "nodes"],
];
const FIRST = ["name", "directed"];

export async function uploadForm(onStored, signal) {
  const [specs, ontologies] = await Promise.all([
    bodyFields("/networks"),
    getAll("/ontologies", {}, signal),
  ]);
  const choices = [...new Set(ontologies.map(({ name }) => name))];
  const changes = { name: { required: false }, ontology: { choices, blank: "none" } };
  const fields = specs
    .filter(({ name }) => !(name in ROLES))
    .map((spec) => field({ ...spec, ...changes[spec.name] }));
  const tray = fileTray(signal);
  const pasted = {
    file: h("textarea", { rows: 6, placeholder: "ann bob\nbob cy", spellcheck: "false" }),
    nodes: h("textarea", { rows: 6, placeholder: "ann adult\ncy child", spellcheck: "false" }),
  };

  async function send() {
    const files = [...tray.files];
    for (const [role, { value }] of Object.entries(pasted)) {
      const name = role === "file" ? "pasted.txt" : "label.txt";
      if (value.trim()) files.push({ role, file: new File([value], name) });
    }
    const networks = files.filter(({ role }) => role === "file");
    if (networks.length !== 1) {
      throw new Error(`Give one file or text as the network; there are ${networks.length}.`);
    }
    const body = new FormData();
    const values = { name: networks[0].file.name.replace(/(.)\..*/, "$1"), ...valuesOf(fields) };
    for (const [name, value] of Object.entries(values)) {
      for (const each of [value].flat()) body.append(name, each);
    }
    for (const { role, file } of files) body.append(role, file);
    onStored(await post("/networks", body));
  }

  const texts = h(
    "div.fields",
    h("label.field", "Edges, one a line", pasted.file),
    h("label.field", "Labels, one node a line", pasted.nodes),
  );
  const content = [
    tray.element,
    disclosure("Paste text instead", texts),
    grid(FIRST.map((name) => fields.find((each) => each.name === name))),
    disclosure("More options", grid(fields.filter(({ name }) => !FIRST.includes(name)))),
  ];
  return form(content, "Import", send);
}

/** The files so far, each with a role that is guessed from its name and can be changed. */
function fileTray(signal) {
  const files = [];
  const list = h("ul.files", { "aria-label": "Files" });
  const input = h("input", { type: "file", multiple: true, "aria-label": "Choose files" });
  const zone = h(
    "label.drop",
    h("b", "Drop or paste files here"),
    "a network, and any labels",
    input,
  );

  function add(given) {
    const guess = (file) => GUESSES.find(([pattern]) => pattern.test(file.name))?.[1];
    const byName = (a, b) => a.name.localeCompare(b.name, "en", { numeric: true });
    files.push(...[...given].sort(byName).map((file) => ({ file, role: guess(file) })));
    for (const entry of files
      .filter(({ role }) => !role)
      .sort((a, b) => b.file.size - a.file.size)) {
      entry.role = files.some(({ role }) => role === "file") ? "nodes" : "file";
    }
    fill(list, files.map(row));
  }

  function row(entry) {
    const { name } = entry.file;
    const options = Object.entries(ROLES).map(([value, text]) =>
      h("option", { value, selected: value === entry.role }, text),
    );
    const onchange = (event) => (entry.role = event.target.value);
    const drop = () => {
      files.splice(files.indexOf(entry), 1);
      add([]);
      input.focus();
    };
    return h(
      "li",
      h("span", name),
      h("select", { "aria-label": `Role of ${name}`, onchange }, options),
      button("Remove", drop, { "aria-label": `Remove ${name}` }),
    );
  }

  input.addEventListener("change", () => {
    add(input.files);
    input.value = "";
  });
  const receive = (event) => {
    const given = (event.dataTransfer ?? event.clipboardData).files;
    if (given.length) event.preventDefault();
    add(given);
  };
  addEventListener("dragover", (event) => event.preventDefault(), { signal });
  addEventListener("drop", receive, { signal });
  addEventListener("paste", receive, { signal });
  return { files, element: h("div", zone, list) };
}
