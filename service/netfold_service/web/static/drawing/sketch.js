// A first, untangled placement for the forces to refine: pivot MDS (Brandes and Pich, 2006).

const PIVOTS = 24;

/** The number of steps from `start` to everything that it reaches. */
export function distancesFrom(start, near) {
  const distances = new Map([[start, 0]]);
  for (const [item, distance] of distances) {
    for (const other of near.get(item)) {
      if (!distances.has(other)) distances.set(other, distance + 1);
    }
  }
  return distances;
}

const sum = (values) => values.reduce((a, b) => a + b, 0);
const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);

/** Set `x` and `y` of the connected `items`, at about `spread` from the origin. */
export function sketch(items, near, spread) {
  const columns = centred(squaredDistances(items, near));
  const products = columns.map((a) => columns.map((b) => dot(a, b)));
  const first = strongestAxis(products, []);
  for (const [name, axis] of [
    ["x", first],
    ["y", strongestAxis(products, first)],
  ]) {
    const values = items.map((_, i) => sum(columns.map((column, j) => column[i] * axis[j])));
    const scale = spread / (Math.sqrt(dot(values, values) / items.length) || 1);
    // Twins would share a place, so each is nudged its own way.
    items.forEach(
      (item, i) => (item[name] = values[i] * scale + Math.sin(i * (name < "y" ? 7 : 3))),
    );
  }
}

/** A column for each pivot. The next pivot is the item furthest from all before it. */
function squaredDistances(items, near) {
  const columns = [];
  let nearest = items.map(() => Infinity);
  while (columns.length < Math.min(PIVOTS, items.length)) {
    const distances = distancesFrom(items[nearest.indexOf(Math.max(...nearest))], near);
    columns.push(items.map((item) => distances.get(item) ** 2));
    nearest = nearest.map((value, i) => Math.min(value, columns.at(-1)[i]));
  }
  return columns;
}

function centred(columns) {
  const shifted = columns.map((column) => {
    const mean = sum(column) / column.length;
    return column.map((value) => value - mean);
  });
  const means = shifted[0].map((_, i) => sum(shifted.map((each) => each[i])) / shifted.length);
  return shifted.map((column) => column.map((value, i) => value - means[i]));
}

/** Power iteration, at right angles to `taken`. */
function strongestAxis(matrix, taken) {
  let axis = matrix.map((_, i) => Math.sin(i + 1 + taken.length));
  for (let round = 0; round < 60; round++) {
    axis = matrix.map((row) => dot(row, axis));
    const overlap = dot(taken, axis);
    axis = axis.map((value, i) => value - overlap * (taken[i] ?? 0));
    const length = Math.hypot(...axis) || 1;
    axis = axis.map((value) => value / length);
  }
  return axis;
}
