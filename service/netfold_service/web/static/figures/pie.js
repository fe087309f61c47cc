// A disc of one colour, or of several slices.
import { s } from "../common/dom.js";

/** The shapes of a pie at (x, y). `slices` are [colour, share], clockwise from the top. */
export function pieShapes(slices, x, y, radius) {
  if (slices.length === 1) return s("circle", { cx: x, cy: y, r: radius, fill: slices[0][0] });
  const point = (turn) =>
    `${x + radius * Math.sin(2 * Math.PI * turn)} ${y - radius * Math.cos(2 * Math.PI * turn)}`;
  let turn = 0;
  return slices.map(([fill, share]) => {
    const [from, to] = [point(turn), point((turn += share))];
    const d = `M${x} ${y}L${from}A${radius} ${radius} 0 ${Number(share > 0.5)} 1 ${to}Z`;
    return s("path", { d, fill });
  });
}

export const pie = (slices) =>
  s("svg.swatch", { viewBox: "0 0 2 2", "aria-hidden": "true" }, pieShapes(slices, 1, 1, 1));
