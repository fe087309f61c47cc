// How discs, rings and links look in Cytoscape.js.
import { shortName } from "./names.js";
import { COLOURS, INK, OTHER } from "./palette.js";
import { radiusOf } from "./rings.js";

const SLICES = [...COLOURS, OTHER];

export function discElement(item, palette) {
  const data = { id: item.key, name: shortName(item), width: 2 * radiusOf(item) };
  const slices = new Map(palette.slices(item));
  data.colour = slices.keys().next().value;
  if (slices.size > 1) SLICES.forEach((c, i) => (data[`slice${i}`] = 100 * (slices.get(c) ?? 0)));
  const classes = [
    "disc",
    item.iteration ? "supernode" : "node",
    slices.size > 1 ? "pie" : "plain",
  ];
  return { data, classes, position: { x: item.x, y: item.y } };
}

export const ringElement = (item) => ({
  data: { id: `${item.key}r`, name: item.name, width: 2 * item.room, depth: 2000 - item.iteration },
  classes: ["ring"],
  position: { x: item.x, y: item.y },
});

/** An inner link is one of a motif's own edges. */
export const isInner = ({ source, target }, rings) =>
  source.parent === target.parent && rings.has(source.parent);

export const linkElement = ({ key, source, target, weight }) => ({
  data: { id: key, source: source.key, target: target.key, weight },
});

/**
 * The style of a picture that fills `box`, where `unit` makes one pixel when all is in view.
 * The more its edges cover, the paler they are. Lines are finer when the view is `closer` times in.
 */
export function look({ directed, edges }, box, unit, closer = 1) {
  const links = edges.length;
  const lineAt = (pixel) => Math.max(0.8, (links > 800 ? 0.55 : 1) * pixel);
  const line = lineAt(unit / closer);
  const length = edges.reduce((sum, [a, b]) => sum + Math.hypot(a.x - b.x, a.y - b.y), 0);
  const cover = (length * lineAt(unit)) / (box.w * box.h);
  const opacity = Math.min(Math.max(0.2 / Math.sqrt(cover), 0.12), 0.8);
  const outline = Math.max(1.2, (0.7 * unit) / closer);
  const pie = SLICES.flatMap((colour, i) => [
    [`pie-${i + 1}-background-color`, colour],
    [`pie-${i + 1}-background-size`, `data(slice${i})`],
  ]);
  const rules = {
    core: { "active-bg-opacity": 0 },
    node: {
      width: "data(width)",
      height: "data(width)",
      color: INK,
      "font-family": "Helvetica, Arial, sans-serif",
      "text-valign": "bottom",
      "text-margin-y": 1,
      "text-outline-color": "#fff",
      "overlay-opacity": 0,
      "z-index-compare": "manual",
    },
    ".disc": { "background-color": "data(colour)", "z-index": 3000 },
    ".node": { "border-width": 1, "border-color": "#fff" },
    ".supernode": { "border-width": outline, "border-color": INK, "border-position": "outside" },
    ".pie": Object.fromEntries(pie),
    ".ring": {
      "background-color": "#7d93b2",
      "background-opacity": 0.13,
      "border-width": 0.8 * outline,
      "border-color": "#66778c",
      "z-index": "data(depth)",
    },
    edge: {
      width: (edge) => line * Math.min(edge.data("weight") ** 0.45, 6),
      "line-color": "#56657a",
      "line-opacity": opacity,
      "curve-style": directed ? "straight" : "haystack",
      "haystack-radius": 0,
      "target-arrow-shape": directed ? "triangle-backcurve" : "none",
      "target-arrow-color": "#56657a",
      "arrow-scale": 0.85,
      events: "no",
      "z-index-compare": "manual",
      "z-index": 2500,
    },
    "edge.inner": {
      "line-color": INK,
      "target-arrow-color": INK,
      "line-opacity": 0.85,
      "z-index": 2600,
      "arrow-scale": 0.6,
    },
    "node.faded": { opacity: 0.16 },
    "edge.faded": { "line-opacity": opacity / 4 },
    "edge.marked": { "line-color": INK, "target-arrow-color": INK, "line-opacity": 0.8 },
    "node.marked": { "border-width": 1.6 * outline, "border-color": INK, "z-index": 3001 },
    ".ring.marked": { "z-index": "data(depth)" },
    "node.chosen": {
      opacity: 1,
      "outline-width": 1.6 * outline,
      "outline-offset": outline,
      "outline-color": "#d0021b",
    },
    "node.named": {
      label: "data(name)",
      "font-size": "data(font)",
      "text-outline-width": (node) => node.data("font") / 7,
      "z-index": 3002,
    },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
