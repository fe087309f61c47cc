// Controls that call the API, and say what went wrong beside themselves.
import { watch } from "./api.js";
import { button, failure, fill, h } from "./dom.js";

/** A refused write comes with the way to give a better token. */
export function trouble(error) {
  const message = failure(error);
  if ([401, 403].includes(error.status)) {
    message.append(" ", h("a", { href: "#/token" }, "Give another token"));
  }
  return message;
}

/** A button that is busy while `work` runs. With a `question`, it asks first. */
export function action(text, work, { question, ...attributes } = {}) {
  let message;
  const element = button(text, run, attributes);
  async function run() {
    if (element.ariaBusy === "true" || (question && !confirm(question))) return;
    message?.remove();
    element.ariaBusy = "true";
    try {
      await work();
    } catch (error) {
      (element.closest(".title, .actions") ?? element).after((message = trouble(error)));
    }
    element.ariaBusy = "false";
  }
  return element;
}

/** An element that shows `render(answer)`, and keeps up with the answers to `ask`. */
export async function live(ask, render, signal, every) {
  const first = await ask();
  const [content, problem] = [h("div", render(first)), h("div")];
  const controls = () => [...content.querySelectorAll("a, button")];
  function onChange(answer) {
    const focused = controls().indexOf(document.activeElement);
    fill(content, render(answer));
    controls()[focused]?.focus({ preventScroll: true });
  }
  const onTrouble = (error) =>
    problem.textContent !== (error?.message ?? "") && fill(problem, error && failure(error));
  watch(first, ask, { signal, every, onChange, onTrouble });
  return h("div", problem, content);
}

/** A labelled menu. `options` are [value, text]. */
export const menu = (title, options, chosen, onChoose) =>
  h(
    "label",
    `${title} `,
    h(
      "select",
      { onchange: (event) => onChoose?.(event.target.value) },
      options.map(([value, text]) => h("option", { value, selected: value === chosen }, text)),
    ),
  );

/** A page's heading, the line under it and its buttons. */
export const title = (text, about, ...actions) =>
  h(
    "header.title",
    h("div", h("h1", text), about && h("p.note", about)),
    h("div.actions", actions),
  );
