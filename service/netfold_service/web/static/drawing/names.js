// Which discs to name, so that no name covers another name or a disc.
import { shorten } from "../common/words.js";
import { radiusOf } from "./rings.js";

export const FONT_PIXELS = 11;
const CROWD = 160;

export const shortName = (item) => shorten(item.name, 26);

/**
 * `discs` are those in view. The `favoured` come first, and are named even in a crowd. Supernodes
 * have only serial numbers, so they are named only if favoured.
 */
export function toName(discs, favoured, zoom) {
  const first = discs.filter(favoured);
  const wanted = discs.length > CROWD ? first : [...first, ...discs.filter((d) => !d.iteration)];
  if (first.length > CROWD) return new Set();
  const height = FONT_PIXELS / zoom;
  const taken = (first.length ? first : discs).map((disc) => {
    const half = 0.8 * radiusOf(disc);
    return { x: disc.x, y: disc.y, across: half, down: half };
  });
  const named = new Set();
  for (const disc of new Set(wanted)) {
    const across = 0.29 * height * shortName(disc).length;
    const box = { x: disc.x, y: disc.y + radiusOf(disc) + 0.7 * height, across, down: height / 2 };
    if (taken.some((other) => overlap(box, other))) continue;
    taken.push(box);
    named.add(disc);
  }
  // A few names among many nameless nodes would look like a finding.
  const tooFew = zoom < 1 && named.size < 0.6 * wanted.length;
  return tooFew ? new Set([...named].filter(favoured)) : named;
}

const overlap = (a, b) =>
  Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.down + b.down;
