// Laying out one connected component of the last graph.
import { sketch } from "./sketch.js";

export const [SPACE, ASPECT] = [14, 1.5];
const [TICKS, SETTLING] = [150, 25];
const SMALL = 12;

/** Set `x` and `y` of the items in `part`. Yields after each short step. */
export function* arrange(part, links, near, heights) {
  if (part.length === 1) return Object.assign(part[0], { x: 0, y: 0 });
  const radius = Math.sqrt(part.reduce((total, item) => total + (item.room + SPACE) ** 2, 0));
  sketch(part, near, 0.9 * radius);

  const degree = (item) => near.get(item).length;
  // A dense graph gets more room, or its edges could not be seen.
  const slack = SPACE * Math.max(1.5, links.length / part.length);
  const springs = d3
    .forceLink(links)
    .distance(({ source, target }) => source.room + target.room + slack)
    .strength(({ source, target }) => 1 / Math.min(degree(source), degree(target)));
  const repulsion = d3.forceManyBody().theta(1.1);
  repulsion.strength((item) => -0.17 * (item.room + SPACE) ** 2);
  const simulation = d3
    .forceSimulation(part)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / TICKS))
    .force("springs", springs)
    .force("repulsion", repulsion)
    .force("x", d3.forceX().strength(0.04))
    .force("y", heights ? upwards(part, heights, radius) : d3.forceY().strength(0.06));
  const collision = d3.forceCollide((item) => item.room + SPACE / 2);
  for (let tick = 0; tick < TICKS; tick++) {
    // Until the shape has formed, items may pass through each other.
    if (tick === TICKS / 3) simulation.force("collision", collision);
    yield simulation.tick();
  }

  if (part.length > SMALL) fillFrame(part);
  const settling = d3.forceSimulation(part).stop().force("collision", collision.iterations(2));
  for (let tick = 0; tick < SETTLING; tick++) yield settling.tick();
}

/** Pull items to rows in the order of their heights, so that edges point up. */
function upwards(part, heights, radius) {
  const rising = part.toSorted((a, b) => heights.get(a) - heights.get(b));
  const levels = rising.map((item) => heights.get(item));
  const rank = (level) => (levels.indexOf(level) + levels.lastIndexOf(level)) / 2;
  const row = (item) => 2.2 * radius * (0.5 - rank(heights.get(item)) / (part.length - 1));
  return d3.forceY(row).strength(1);
}

/** Draw in the stragglers, which would make all else small, and widen towards `ASPECT`. */
function fillFrame(part) {
  const [width, height] = ["x", "y"].map((axis) => {
    const sorted = part.map((item) => item[axis]).sort((a, b) => a - b);
    const skipped = Math.floor(part.length / 60);
    const [low, high] = [sorted[skipped], sorted.at(-1 - skipped)];
    for (const item of part) {
      const within = Math.min(Math.max(item[axis], low), high);
      item[axis] = within + 0.35 * (item[axis] - within);
    }
    return high - low;
  });
  const stretch = Math.min(Math.max((ASPECT * height) / width, 1), 1.6);
  for (const item of part) {
    item.x *= stretch ** 0.75;
    item.y /= stretch ** 0.25;
  }
}
