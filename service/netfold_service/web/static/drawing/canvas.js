// The picture itself. It shows what it is told to, and reports clicks.
import { discElement, isInner, linkElement, look, ringElement } from "./look.js";
import { FONT_PIXELS, toName } from "./names.js";

const PADDING = 20;

export function createCanvas(container, hierarchy, palette, { onPick, onHover }) {
  const box = boxAround(hierarchy.roots);
  const unit = Math.max(box.w / 900, box.h / 620);
  const cy = cytoscape({
    container,
    style: look(hierarchy, box, unit),
    layout: { name: "preset" },
    autoungrabify: true,
    autounselectify: true,
    boxSelectionEnabled: false,
    textureOnViewport: hierarchy.edges.length > 1500,
    minZoom: Math.min(0.2 / unit, 0.5),
    maxZoom: 6,
  });
  const items = new Map();
  const item = (node) => items.get(node.id?.());
  cy.on("tap", (event) => onPick(item(event.target)));
  cy.on("mouseover", "node", (event) => onHover(item(event.target), event.renderedPosition));
  cy.on("mouseout viewport tapstart", () => onHover());

  // Names and the width of lines follow the view once it has come to rest, as both are slow to set.
  let [resting, closer, favoured] = [null, 1, () => false];
  function settle() {
    const steps = Math.max(Math.round(Math.log2(Math.min(cy.zoom(), 1) * unit)), 0);
    if (closer !== 2 ** steps) cy.style(look(hierarchy, box, unit, (closer = 2 ** steps)));
    const { x1, x2, y1, y2 } = cy.extent();
    const inView = ({ x, y }) => x > x1 && x < x2 && y > y1 && y < y2;
    const discs = cy.nodes(".disc");
    const named = toName(discs.map(item).filter(inView), favoured, cy.zoom());
    discs.filter((node) => named.has(item(node))).data("font", FONT_PIXELS / cy.zoom());
    setClass(discs, "named", (node) => named.has(item(node)));
  }
  cy.on("viewport", () => {
    clearTimeout(resting);
    resting = setTimeout(settle, 150);
  });

  const setClass = (elements, name, test) =>
    cy.batch(() => elements.filter((each) => each.hasClass(name) !== test(each)).toggleClass(name));

  function frame({ x1, y1, w, h }, greatestZoom) {
    const fitting = Math.min((cy.width() - 2 * PADDING) / w, (cy.height() - 2 * PADDING) / h);
    const zoom = Math.min(fitting, greatestZoom);
    const pan = {
      x: cy.width() / 2 - zoom * (x1 + w / 2),
      y: cy.height() / 2 - zoom * (y1 + h / 2),
    };
    cy.viewport({ zoom, pan });
  }

  return {
    /** Add and remove only what differs from the picture before. */
    show({ discs, rings, links }) {
      const wanted = new Map([
        ...rings.map((item) => [`${item.key}r`, () => ringElement(item)]),
        ...discs.map((item) => [item.key, () => discElement(item, palette)]),
        ...links.map((link) => [link.key, () => linkElement(link)]),
      ]);
      for (const each of [...discs, ...rings]) items.set(each.key, each).set(`${each.key}r`, each);
      cy.batch(() => {
        cy.remove(cy.elements().filter((element) => !wanted.delete(element.id())));
        cy.add([...wanted.values()].map((make) => make()));
      });
      const open = new Set(rings);
      const inner = new Set(links.filter((link) => isInner(link, open)).map(({ key }) => key));
      setClass(cy.edges(), "inner", (edge) => inner.has(edge.id()));
    },

    /** Fade all but the set `marked`, if there is one, and circle the item `chosen`. */
    emphasise(marked, chosen) {
      const isMarked = (node) => Boolean(marked?.has(item(node)));
      const joinsMarked = (edge) => isMarked(edge.source()) && isMarked(edge.target());
      const atChosen = (edge) => item(edge.source()) === chosen || item(edge.target()) === chosen;
      const few = marked?.size <= 100;
      setClass(cy.nodes(), "marked", isMarked);
      setClass(cy.nodes(), "faded", (node) => Boolean(marked) && !isMarked(node));
      setClass(cy.nodes(), "chosen", (node) => item(node) === chosen);
      setClass(cy.edges(), "marked", (edge) => atChosen(edge) || (few && joinsMarked(edge)));
      setClass(cy.edges(), "faded", (edge) => Boolean(marked) && !joinsMarked(edge));
      favoured = (each) => each === chosen || (few && marked.has(each));
      settle();
    },

    fit() {
      cy.resize();
      frame(box, 2);
    },
    closeIn: (some) => frame(boxAround(some, 60), 1.6),
    keepInView({ x, y }) {
      const { x1, x2, y1, y2 } = cy.extent();
      if (x < x1 || x > x2 || y < y1 || y > y2) frame({ x1: x, y1: y, w: 1, h: 1 }, cy.zoom());
    },
    zoom: (factor) =>
      cy.zoom({
        level: cy.zoom() * factor,
        renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 },
      }),
    /** What is in view, without empty margins. */
    image(scale) {
      settle();
      const { x1, y1, x2, y2 } = cy.nodes().renderedBoundingBox();
      const span = (from, to, size) => {
        const [start, end] = [Math.max(from - PADDING, 0), Math.min(to + PADDING, size)];
        return (start + 1 < end ? [start, end - start] : [0, size]).map((each) => each * scale);
      };
      const [[x, width], [y, height]] = [span(x1, x2, cy.width()), span(y1, y2, cy.height())];
      return createImageBitmap(cy.png({ output: "blob", bg: "#fff", scale }), x, y, width, height);
    },
    destroy() {
      clearTimeout(resting);
      cy.destroy();
    },
  };
}

function boxAround(items, margin = 0) {
  const edge = (axis, side) =>
    side * (margin + Math.max(...items.map((item) => side * item[axis] + item.room)));
  const [x1, y1] = [edge("x", -1), edge("y", -1)];
  return { x1, y1, w: edge("x", 1) - x1, h: edge("y", 1) - y1 };
}
