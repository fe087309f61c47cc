// Asking for the token of a service that has one.
import { address } from "../common/address.js";
import { get, setToken } from "../common/api.js";
import { title } from "../common/controls.js";
import { h } from "../common/dom.js";
import { form } from "../forms/form.js";

export function tokenPage({ reload }) {
  const input = h("input", {
    type: "password",
    required: true,
    autofocus: true,
    pattern: "\\s*[!-~]+\\s*",
  });
  async function send() {
    setToken(input.value.trim());
    await get("/networks", { limit: 1 }).catch((error) => {
      throw error.status === 401 ? new Error("The service refused that token.") : error;
    });
    if (address().path === "/token") history.back();
    else reload();
  }
  return [
    title("This service needs a token", "Whoever runs it has one. It is kept in this tab alone."),
    form(h("div.fields", h("label.field", "Token", input)), "Continue", send),
  ];
}
