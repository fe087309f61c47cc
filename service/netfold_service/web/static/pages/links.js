// The addresses of things, and links to them.
import { link } from "../common/address.js";
import { path } from "../common/api.js";
import { h } from "../common/dom.js";

export const networkAddress = (name, values) => link(path`/networks/${name}`, values);
export const analysisAddress = (id, values) => link(path`/analyses/${id}`, values);
export const changesAddress = (id, values) => link(path`/analyses/${id}/changes`, values);
export const scheduleAddress = (id) => link(path`/schedules/${id}`);

export const networkLink = (name, version) =>
  h("a", { href: networkAddress(name, { version }) }, name);

export const buttonLink = (text, href) => h("a.button", { href }, text);
export const go = (href) => location.assign(href);
