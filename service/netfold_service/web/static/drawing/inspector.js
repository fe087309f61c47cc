// The chosen node or supernode: what it holds, and its path up the hierarchy.
import { button, h } from "../common/dom.js";
import { count, shorten, tally } from "../common/words.js";
import { pie } from "../figures/pie.js";
import { holders } from "./hierarchy.js";
import { titleOf } from "./palette.js";

/** One line on what an item is. */
export function summaryOf(item) {
  if (!item.iteration) return titleOf(item.label) + (item.loop ? ", with a self-loop" : "");
  const mix = [...item.mix].sort((a, b) => b[1] - a[1]);
  return shorten(tally(mix.flatMap(([label, nodes]) => Array(nodes).fill(label.name))), 160);
}

export function inspector(item, { palette, isOpen, onChoose, onToggle, extras }) {
  const row = (each) => {
    const detail = each.iteration
      ? `iteration ${each.iteration}, ${count(each.size, "node")}`
      : each.label.name;
    const content = [pie(palette.slices(each)), h("span", each.name), h("small", detail)];
    return h(
      "li",
      button(content, () => onChoose(each)),
    );
  };
  const list = (title, items) =>
    items.length > 0 && [h("h4", title), h("ol.rows", { "aria-label": title }, items.map(row))];
  const path = holders(item);
  return [
    h("h3", { tabindex: -1 }, pie(palette.slices(item)), " ", titleOf(item)),
    item.iteration > 0 &&
      h("p", `Made in iteration ${item.iteration}; holds ${count(item.size, "node")}.`),
    h("p.note", summaryOf(item)),
    item.iteration > 0 &&
      h(
        "p.actions",
        button(isOpen ? "Close" : "Open", () => onToggle(item)),
        extras?.(item),
      ),
    list("Members", item.members),
    list("Path up the hierarchy", path),
  ];
}
