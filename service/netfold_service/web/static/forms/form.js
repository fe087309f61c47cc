// A form that is busy while it is sent, and points at the field that the API refused.
import { trouble } from "../common/controls.js";
import { fill, h } from "../common/dom.js";

export function form(content, verb, send, ...beside) {
  const submit = h("button.primary", verb);
  const problem = h("div");
  const element = h("form", { onsubmit }, content, problem, h("p.actions", submit, beside));

  async function onsubmit(event) {
    event.preventDefault();
    if (submit.ariaBusy === "true") return;
    for (const each of element.querySelectorAll("[aria-invalid]")) each.ariaInvalid = null;
    fill(problem);
    submit.ariaBusy = "true";
    try {
      await send();
    } catch (error) {
      fill(problem, trouble(error));
      if (error.field) pointAt(element.querySelector(`[name="${CSS.escape(error.field)}"]`));
    }
    submit.ariaBusy = "false";
  }
  return element;
}

function pointAt(control) {
  if (!control) return;
  control.closest("details")?.setAttribute("open", "");
  control.ariaInvalid = "true";
  control.focus();
}
