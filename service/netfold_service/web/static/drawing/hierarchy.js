// A drawing's nodes and supernodes as a forest, and what of it shows at one moment.

/**
 * Every item has `id`, `name`, `size`, `iteration` (0 for a node), `members` and `parent`, and
 * `mix`: a map from each label inside it to the number of nodes with that label.
 */
export function hierarchyOf(drawing) {
  const items = new Map();
  const add = (item) => items.set(item.id, Object.assign(item, { key: `n${items.size}` }));
  const nodes = drawing.nodes.map((node) => {
    const label = drawing.labels[node.label];
    return { ...node, label, size: 1, iteration: 0, members: [], mix: new Map([[label, 1]]) };
  });
  nodes.forEach(add);
  for (const stored of drawing.supernodes) {
    const members = stored.members.map((id) => items.get(id)).filter(Boolean);
    const supernode = { ...stored, name: stored.id, members, mix: new Map() };
    supernode.label = { id: stored.label, name: stored.name };
    for (const member of members) {
      member.parent = supernode;
      for (const [label, nodes] of member.mix) {
        supernode.mix.set(label, nodes + (supernode.mix.get(label) ?? 0));
      }
    }
    add(supernode);
  }
  return {
    items,
    nodes,
    directed: drawing.directed,
    roots: [...items.values()].filter((item) => !item.parent),
    edges: drawing.edges.map(([source, target]) => [nodes[source], nodes[target]]),
    iterations: drawing.supernodes.at(-1)?.iteration ?? 0,
  };
}

/** The supernodes that hold `item`, from the innermost to the outermost. */
export function holders(item) {
  const found = [];
  while ((item = item.parent)) found.push(item);
  return found;
}

/**
 * What shows after `iteration` with the supernodes in `open` opened: `discs` (nodes and closed
 * supernodes), `rings` (open supernodes) and the `links` between discs, with their weights.
 */
export function visible(hierarchy, iteration, open) {
  const [discs, rings, discOf] = [[], [], new Map()];
  const pending = hierarchy.roots.map((root) => [root, null]);
  for (let [item, disc] of pending) {
    if (!disc && item.iteration <= iteration) {
      if (item.iteration && open.has(item)) rings.push(item);
      else discs.push((disc = item));
    }
    discOf.set(item, disc);
    for (const member of item.members) pending.push([member, disc]);
  }
  const links = new Map();
  for (const ends of hierarchy.edges) {
    let [source, target] = ends.map((end) => discOf.get(end));
    if (source === target) continue;
    if (!hierarchy.directed && source.key > target.key) [source, target] = [target, source];
    const key = source.key + target.key;
    if (!links.has(key)) links.set(key, { key, source, target, weight: 0 });
    links.get(key).weight += 1;
  }
  return { discs, rings, links: [...links.values()], discOf };
}
