// The picture of a stored network, before any analysis.
import { changed } from "../common/address.js";
import { get, path } from "../common/api.js";
import { menu, title } from "../common/controls.js";
import { explorer } from "../drawing/explorer.js";
import { go, networkLink } from "./links.js";

export async function drawingPage({ id: name, query, signal }) {
  const asked = { network: name, version: query.get("version"), level: query.get("level") };
  const [network, picture] = await Promise.all([
    get(path`/networks/${name}`, { version: asked.version }, signal),
    fetchDrawing("/drawing", asked, query, signal),
  ]);
  const levels = network.levels.map((level) => [level, level]);
  const onChoose = (level) => go(changed({ level, label: null }));
  return [
    title(
      ["Drawing of ", networkLink(name, network.version)],
      `Version ${network.version}`,
      levels.length > 1 && menu("Level", levels, picture.drawing.level, onChoose),
    ),
    explorer(picture.drawing, { ...picture, title: name }).element,
  ];
}

/** The drawing at `route`, with the explorer's options for moving to another part of it. */
export async function fetchDrawing(route, asked, query, signal) {
  const drawing = await get(route, { ...asked, around: query.get("around") }, signal);
  async function elsewhere(text) {
    const [around] = (await get(route, { ...asked, around: text }, signal)).around;
    go(changed({ around, node: around, iteration: null, open: null }));
  }
  return { drawing, elsewhere, signal };
}
