// The controls above the picture.
import { button, h } from "../common/dom.js";

export function foldingControls(view) {
  const last = view.hierarchy.iterations;
  const slider = h("input", {
    type: "range",
    min: 0,
    max: last,
    "aria-label": "Iteration",
    oninput: () => view.goTo(slider.valueAsNumber),
  });
  const shown = h("b");
  const update = () => {
    slider.value = view.iteration;
    shown.textContent = `${view.iteration} of ${last}`;
  };
  view.addEventListener("change", update);
  update();
  return h(
    "div.actions",
    h("label.slider", "Iteration", slider, shown),
    button("Open all", () => view.openAll(true)),
    button("Close all", () => view.openAll(false)),
  );
}

export const viewingControls = (canvas, onSave) =>
  h(
    "div.actions.viewing",
    button("−", () => canvas.zoom(1 / 1.4), { "aria-label": "Zoom out" }),
    button("+", () => canvas.zoom(1.4), { "aria-label": "Zoom in" }),
    button("Fit", () => canvas.fit()),
    button("Save PNG", onSave),
  );
