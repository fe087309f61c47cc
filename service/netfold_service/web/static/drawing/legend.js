// The labels and their colours. Choosing one highlights its nodes.
import { button, disclosure, h, inSteps } from "../common/dom.js";
import { count, number } from "../common/words.js";
import { pie } from "../figures/pie.js";
import { OTHER } from "./palette.js";

export function legend(palette, onChoose) {
  const entry = ({ id, name, nodes }) =>
    h(
      "li",
      button(
        [
          pie([[palette.colourOf(id), 1]]),
          h("span", name, name !== id && h("small", ` ${id}`)),
          h("small", number(nodes)),
        ],
        () => onChoose(id),
        { value: id, "aria-pressed": "false" },
      ),
    );
  const { coloured, others } = palette;
  const few = others.length < 3;
  const rest = h("ul.rows");
  return h(
    "div.legend",
    h("ul.rows", { "aria-label": "Legend" }, [...coloured, ...(few ? others : [])].map(entry)),
    !few &&
      disclosure(
        [pie([[OTHER, 1]]), ` ${count(others.length, "other label")}`],
        rest,
        inSteps(rest, others, 100, entry),
      ),
  );
}
