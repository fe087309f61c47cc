// The inside of supernodes. Members stand on a circle, and a supernode's `room` encloses theirs,
// so opening one never moves or covers anything else.
import { holders } from "./hierarchy.js";

export const NODE_RADIUS = 10;
const [NODE_ROOM, GAP, MARGIN] = [12, 5, 2];
const [TURNS, SWEEPS] = [12, 3];

/** A disc's area is proportional to the nodes inside. */
export const radiusOf = (item) => Math.min(NODE_RADIUS * Math.sqrt(item.size), item.room);

/** Give every item its `room`, and every member its distance from its supernode's centre. */
export function measure(hierarchy) {
  for (const item of hierarchy.items.values()) {
    const rooms = item.members.map((member) => member.room);
    if (rooms.length < 2) {
      item.room = rooms.length ? rooms[0] + 2 * MARGIN : NODE_ROOM;
      continue;
    }
    let [low, high] = [Math.max(...rooms), rooms.reduce((a, b) => a + b + 2 * GAP, 0)];
    while (high - low > 0.1) {
      const middle = (low + high) / 2;
      if (fits(rooms, middle)) high = middle;
      else low = middle;
    }
    item.room = high + MARGIN;
  }
}

/** The angle between the centres of two touching circles that both touch `radius` from inside. */
function angleBetween(a, b, radius) {
  const [p, q, apart] = [radius - a, radius - b, a + b + 2 * GAP];
  const cosine = (p * p + q * q - apart * apart) / (2 * p * q);
  return cosine < -1 ? Infinity : Math.acos(Math.min(cosine, 1));
}

/** The angles of circles in this order, each clear of all before it, and the turn that they need. */
function spread(rooms, radius) {
  const angles = [];
  let turn = 0;
  rooms.forEach((room, i) => {
    const steps = rooms.slice(0, i).map((other) => angleBetween(other, room, radius));
    angles.push(Math.max(0, ...steps.map((step, j) => angles[j] + step)));
    turn = Math.max(turn, ...steps.map((step, j) => angles[i] + step - angles[j]));
  });
  return { angles, turn };
}

const fits = (rooms, radius) => spread(rooms, radius).turn <= 2 * Math.PI;

/** Place all members, given the roots' places, ordered and turned so that edges are short. */
export function placeMembers(hierarchy) {
  const pulls = new Map([...hierarchy.items.values()].map((item) => [item, []]));
  for (const [one, other] of hierarchy.edges) {
    for (const [from, to] of [
      [one, other],
      [other, one],
    ]) {
      const theirs = [to, ...holders(to)];
      for (const item of [from, ...holders(from)]) {
        if (!item.parent || theirs.includes(item)) break;
        pulls.get(item).push(theirs.find((each) => each.parent === item.parent) ?? to);
      }
    }
  }
  const outermostFirst = [...hierarchy.items.values()].reverse();
  for (const item of outermostFirst) {
    if (item.parent) Object.assign(item, { x: item.parent.x, y: item.parent.y });
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const item of outermostFirst) if (item.members.length) arrange(item, pulls);
  }
}

function arrange(supernode, pulls) {
  const radius = supernode.room - MARGIN;
  let best = { cost: Infinity };

  function put(order, angles, start) {
    order.forEach((member, i) => {
      const distance = order.length > 1 ? radius - member.room : 0;
      member.x = supernode.x + distance * Math.cos(start + angles[i]);
      member.y = supernode.y + distance * Math.sin(start + angles[i]);
    });
  }

  function attempt(order) {
    const { angles, turn } = spread(
      order.map((member) => member.room),
      radius,
    );
    if (turn > 2 * Math.PI) return;
    const stretched = angles.map((angle) => (angle * 2 * Math.PI) / (turn || 1));
    for (let step = 0; step < TURNS; step++) {
      const start = 2 * Math.PI * (step / TURNS - 0.25);
      put(order, stretched, start);
      let cost = 0;
      for (const member of order) {
        for (const to of pulls.get(member)) cost += Math.hypot(member.x - to.x, member.y - to.y);
      }
      if (cost < best.cost - 1e-6) best = { cost, order, angles: stretched, start };
    }
  }

  attempt(supernode.members);
  for (let i = 1; i < supernode.members.length; i++) {
    for (let j = i + 1; j < supernode.members.length; j++) {
      attempt(best.order.with(i, best.order[j]).with(j, best.order[i]));
    }
  }
  put(best.order, best.angles, best.start);
  supernode.members = best.order;
}
