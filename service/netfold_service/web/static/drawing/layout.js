// One place for every node and supernode, which holds at all iterations.
// The last graph is laid out by `forces.js`; `rings.js` fills its supernodes.
import { arrange, ASPECT, SPACE } from "./forces.js";
import { heightsOf } from "./heights.js";
import { visible } from "./hierarchy.js";
import { measure, placeMembers } from "./rings.js";
import { distancesFrom } from "./sketch.js";

const SLICE_MS = 40;

/** Set `x`, `y` and `room` of every item, in slices of time that leave the page responsive. */
export async function layOut(hierarchy, signal) {
  measure(hierarchy);
  const { links } = visible({ ...hierarchy, directed: false }, Infinity, new Set());
  const near = new Map(hierarchy.roots.map((root) => [root, []]));
  for (const { source, target } of links) {
    near.get(source).push(target);
    near.get(target).push(source);
  }
  const parts = components(near);
  const partOf = new Map(parts.flatMap((part) => part.map((item) => [item, part])));
  const linksOf = Map.groupBy(links, ({ source }) => partOf.get(source));
  const heights = heightsOf(hierarchy);

  let due = performance.now() + SLICE_MS;
  for (const part of parts) {
    for (const _ of arrange(part, linksOf.get(part), near, heights)) {
      if (performance.now() < due) continue;
      await pause();
      signal?.throwIfAborted();
      due = performance.now() + SLICE_MS;
    }
  }
  shelve(parts);
  placeMembers(hierarchy);
  hierarchy.rises = heights !== null;
}

/** Unlike a timer, a message is not slowed in a background tab. */
function pause() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

function components(near) {
  const [seen, found] = [new Set(), []];
  for (const item of near.keys()) {
    if (seen.has(item)) continue;
    found.push([...distancesFrom(item, near).keys()]);
    found.at(-1).forEach((each) => seen.add(each));
  }
  return found;
}

/** Put the components in rows, tallest first, so that the whole is about `ASPECT` wide. */
function shelve(parts) {
  const commonness = ({ part }) => part[0].label.nodes ?? 0;
  const boxes = parts
    .map(boxOf)
    .sort((a, b) => b.height - a.height || commonness(b) - commonness(a));
  const area = boxes.reduce((total, box) => total + box.width * box.height, 0);
  const width = Math.max(Math.sqrt(area * ASPECT), ...boxes.map((box) => box.width));
  // Small components fill the space beside the first before they start rows below it.
  let [left, x, y, bottom] = [0, 0, 0, 0];
  for (const [i, box] of boxes.entries()) {
    if (x + box.width > width + 1) {
      if (left && (left + box.width > width || bottom + box.height > boxes[0].height)) {
        [left, bottom] = [0, Math.max(bottom, boxes[0].height)];
      }
      [x, y] = [left, bottom];
    }
    for (const item of box.part) {
      item.x += x - box.left;
      item.y += y - box.top;
    }
    x += box.width;
    if (i === 0) left = x;
    else bottom = Math.max(bottom, y + box.height);
  }
}

function boxOf(part) {
  const edge = (axis, side) => side * Math.max(...part.map((it) => side * it[axis] + it.room));
  const [left, top] = [edge("x", -1), edge("y", -1)];
  const [width, height] = [edge("x", 1) - left + SPACE, edge("y", 1) - top + SPACE];
  return { part, left, top, width, height };
}
