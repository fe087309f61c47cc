// Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.

export const COLOURS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#f0e442",
  "#2b2b2b",
];
export const OTHER = "#b4bac2";
export const INK = "#1d2733";

/** The commonest labels get a colour each, and the rest share grey. `labels` have `id`, `name`. */
export function paletteOf(labels) {
  const coloured = labels
    .filter((label) => label.id !== "unlabelled" || labels.length === 1)
    .slice(0, COLOURS.length);
  const colours = new Map(coloured.map((label, i) => [label.id, COLOURS[i]]));
  const colourOf = (id) => colours.get(id) ?? OTHER;
  return {
    coloured,
    others: labels.filter((label) => !colours.has(label.id)),
    colourOf,

    /** An item's pie, as [colour, share] in the palette's order. */
    slices(item) {
      const sums = new Map([...COLOURS, OTHER].map((colour) => [colour, 0]));
      let all = 0;
      for (const [{ id }, nodes] of item.mix) {
        sums.set(colourOf(id), sums.get(colourOf(id)) + nodes);
        all += nodes;
      }
      return [...sums].filter(([, nodes]) => nodes).map(([colour, nodes]) => [colour, nodes / all]);
    },
  };
}

/** A label's name, with its id if that differs. */
export const titleOf = ({ id, name }) => (id === name ? id : `${name} (${id})`);
