// How far up the flow of a directed network each node is: the trophic levels of MacKay, Johnson
// and Sansom (2020), which make every edge rise by as nearly one step as can be.

const SWEEPS = 60;
const MOST_INCOHERENT = 0.6;

/** A map from every item to its height, or null if the edges have no common direction. */
export function heightsOf({ directed, items, nodes, edges }) {
  if (!directed || !edges.length) return null;
  const steps = new Map(nodes.map((node) => [node, []]));
  for (const [source, target] of edges) {
    steps.get(source).push([target, -1]);
    steps.get(target).push([source, 1]);
  }
  const heights = new Map(nodes.map((node) => [node, 0]));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [node, around] of steps) {
      heights.set(node, mean(around.map(([other, rise]) => heights.get(other) + rise)));
    }
  }
  const errors = edges.map(([from, to]) => (heights.get(to) - heights.get(from) - 1) ** 2);
  if (mean(errors) > MOST_INCOHERENT) return null;
  for (const item of items.values()) {
    if (item.iteration) heights.set(item, mean(item.members.map((each) => heights.get(each))));
  }
  return heights;
}

const mean = (values) => values.reduce((a, b) => a + b, 0) / (values.length || 1);
