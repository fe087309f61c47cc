// Searching for a node or supernode by id or name.
import { button, failure, fill, h, note } from "../common/dom.js";
import { titleOf } from "./palette.js";

const SHOWN = 6;

/** `elsewhere(text)` is given if only a part is drawn. It looks in the rest, or throws. */
export function finder(hierarchy, onChoose, elsewhere) {
  const found = h("div", { "aria-live": "polite" });
  const input = h("input", {
    type: "search",
    placeholder: "Find a node",
    "aria-label": "Find a node",
    oninput: suggest,
  });
  const keys = (item) => [item.id.toLowerCase(), item.name.toLowerCase()];
  const text = () => input.value.trim().toLowerCase();
  const matches = (test) => [...hierarchy.items.values()].filter((item) => keys(item).some(test));
  const exact = () =>
    [hierarchy.items.get(input.value.trim()) ?? matches((key) => key === text())].flat();
  const ranked = () => [...new Set([...exact(), ...matches((key) => key.includes(text()))])];

  function choose(item) {
    fill(found);
    onChoose(item);
  }

  function suggest() {
    if (!text()) return fill(found);
    const rows = ranked()
      .slice(0, SHOWN)
      .map((item) =>
        h(
          "li",
          button(titleOf(item), () => choose(item)),
        ),
      );
    const none = elsewhere
      ? "Not in the drawn part. Press Enter to look further."
      : "No such node.";
    fill(found, rows.length ? h("ul.rows", { "aria-label": "Matches" }, rows) : note(none));
  }

  async function onsubmit(event) {
    event.preventDefault();
    if (!text()) return;
    const [best] = ranked();
    try {
      if (elsewhere && !exact().length) return await elsewhere(input.value.trim());
    } catch (error) {
      if (!best) fill(found, failure(error));
    }
    if (best) choose(best);
  }

  return h("form.finder", { role: "search", onsubmit }, input, found);
}
