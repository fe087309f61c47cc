// The picture of a network with its controls, legend, search and inspector.
import { empty, failure, fill, h, loading, note, press, save } from "../common/dom.js";
import { count, number } from "../common/words.js";
import { createCanvas } from "./canvas.js";
import { finder } from "./finder.js";
import { hierarchyOf } from "./hierarchy.js";
import { inspector, summaryOf } from "./inspector.js";
import { KEYS, keyHandler } from "./keys.js";
import { layOut } from "./layout.js";
import { legend } from "./legend.js";
import { paletteOf, titleOf } from "./palette.js";
import { pictureOf } from "./picture.js";
import { foldingControls, viewingControls } from "./toolbar.js";
import { View } from "./view.js";

const FEW = 30;
const HINT =
  "Click a supernode to open it, and its ring to close it. Its area shows how many nodes it " +
  "holds, and its slices their labels.";

/**
 * Options: `title`; `signal`, which ends it; `found`, ids to highlight; `extras(supernode)`, more
 * controls for the inspector; `elsewhere(text)`, to look for a node outside a drawn part.
 * The caller must put `element` on the page before it next waits for anything.
 */
export function explorer(drawing, options) {
  const hierarchy = hierarchyOf(drawing);
  const palette = paletteOf(drawing.labels);
  const view = new View(hierarchy, new Set(options.found));
  const element = h("div.explorer", { "aria-busy": "true" }, loading("Laying out the network"));

  async function start() {
    if (!drawing.nodes.length) return fill(element, empty("The network has no nodes."));
    await layOut(hierarchy, options.signal);
    while (!element.isConnected && !options.signal.aborted)
      await new Promise(requestAnimationFrame);
    options.signal.throwIfAborted();
    assemble(element, drawing, view, palette, options);
  }
  start()
    .catch((error) => error.name !== "AbortError" && fill(element, failure(error)))
    .finally(() => element.setAttribute("aria-busy", "false"));
  return { element, view, palette };
}

function assemble(element, drawing, view, palette, { title, signal, extras, elsewhere }) {
  const { hierarchy } = view;
  const part = partStatement(drawing);
  const toolbar = h("div.toolbar");
  const stage = h("div.stage", {
    tabindex: 0,
    role: "application",
    "aria-label": `Network. ${KEYS}`,
  });
  const [tip, status] = [h("div.tip", { hidden: true }), h("p.status", { role: "status" })];
  const details = h("div.inspector", { "aria-live": "polite" });
  const labels = legend(palette, (label) => view.markLabel(label));
  const visit = (item) => view.visit(item);
  const search = finder(hierarchy, visit, part && (elsewhere ?? notDrawn));
  fill(
    element,
    h("div.picture", toolbar, h("div.frame", stage, tip, h("p.keys", KEYS)), status),
    h(
      "aside",
      search,
      details,
      h("h3", `Labels${drawing.level ? `: ${drawing.level}` : ""}`),
      labels,
    ),
  );

  const canvas = createCanvas(stage, hierarchy, palette, {
    onPick: (item) => (item?.iteration ? view.toggle(item) : view.choose(item)),
    onHover(item, at) {
      tip.hidden = !item;
      stage.style.cursor = item ? "pointer" : "";
      if (!item) return;
      fill(tip, h("b", titleOf(item)), h("br"), summaryOf(item));
      tip.style.translate = `${Math.min(at.x + 14, stage.clientWidth - 260)}px ${at.y + 14}px`;
    },
  });
  signal.addEventListener("abort", canvas.destroy);
  stage.addEventListener("keydown", keyHandler(view, canvas));
  fill(
    toolbar,
    hierarchy.iterations > 0 && foldingControls(view),
    viewingControls(canvas, savePng),
  );

  async function savePng() {
    const step = hierarchy.iterations ? `, iteration ${view.iteration}` : "";
    const caption = [`${title}${step}: ${counts(view)}`, part].filter(Boolean);
    save(await pictureOf(canvas, palette, caption), `${title}${step.replace(/,? /g, "-")}.png`);
  }

  function update({ refolded, moved }) {
    const { chosen, marked, shown } = view;
    if (refolded) canvas.show(shown);
    canvas.emphasise(marked, shown.discOf.get(chosen) ?? chosen);
    if (moved && chosen) canvas.closeIn([chosen.parent ?? chosen]);
    else if (moved && view.found.size && marked.size && marked.size <= FEW)
      canvas.closeIn([...marked]);
    press(labels, view.label);
    fill(
      status,
      h("span", counts(view), marked && `; ${number(marked.size)} highlighted`),
      part && h("span.part", part),
    );
    const hadFocus = details.contains(document.activeElement);
    const isOpen = view.open.has(chosen);
    const onToggle = (item) => view.toggle(item);
    fill(
      details,
      chosen
        ? inspector(chosen, { palette, isOpen, extras, onChoose: visit, onToggle })
        : hierarchy.iterations > 0 && note(HINT),
    );
    if (hadFocus) (details.querySelector(".actions button") ?? details.firstChild).focus();
  }
  view.addEventListener("change", (event) => update(event.detail));
  update({ refolded: true });
  canvas.fit();
  update({ moved: true });
}

function counts({ hierarchy, shown: { discs, links } }) {
  const folded = discs.filter((disc) => disc.iteration).length;
  const flow = hierarchy.rises ? ", most pointing up" : "";
  const of = folded ? ` (${count(folded, "supernode")})` : "";
  return `${count(discs.length, "node")}${of}, ${count(links.length, "edge")}${flow}`;
}

function partStatement({ nodes, edges, around, total_nodes, total_edges }) {
  if (nodes.length === total_nodes) return null;
  const start = around.length > 1 ? `the ${number(around.length)} nodes found` : around[0];
  return (
    `A part is drawn, around ${start}: ${number(nodes.length)} of ${number(total_nodes)} nodes ` +
    `and ${number(edges.length)} of ${number(total_edges)} edges.`
  );
}

function notDrawn(text) {
  throw new Error(`${text} is not in the part that this file holds.`);
}
