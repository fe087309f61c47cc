// Moving about the picture by keyboard.

const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export const KEYS =
  "Arrow keys move between nodes. Enter opens or closes a supernode, Backspace closes the one " +
  "around, Escape clears. + and − zoom, 0 fits.";

/** The handler of key presses on the picture. */
export const keyHandler = (view, canvas) => (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { chosen } = view;
  const step = () => {
    const next = nearest(view.shown.discs, chosen, DIRECTIONS[event.key]);
    if (!next) return;
    view.choose(next);
    canvas.keepInView(next);
  };
  const actions = {
    Enter: () => chosen?.iteration && view.toggle(chosen),
    Backspace: () => view.shown.rings.includes(chosen?.parent) && view.toggle(chosen.parent),
    Escape: () => view.clear(),
    "+": () => canvas.zoom(1.4),
    "=": () => canvas.zoom(1.4),
    "-": () => canvas.zoom(1 / 1.4),
    0: () => canvas.fit(),
  };
  const action = event.key in DIRECTIONS ? step : actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
};

/** The nearest disc in that direction, favouring those straight ahead; at first, the largest. */
function nearest(discs, from, [dx, dy]) {
  const cost = (disc) => {
    if (!from) return -disc.size;
    const [x, y] = [disc.x - from.x, disc.y - from.y];
    const ahead = x * dx + y * dy;
    return ahead > 0 ? ahead + 2 * Math.abs(x * dy - y * dx) : Infinity;
  };
  const best = discs.reduce((a, b) => (cost(b) < cost(a) ? b : a));
  return cost(best) < Infinity ? best : null;
}
