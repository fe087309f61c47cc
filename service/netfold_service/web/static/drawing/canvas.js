// The picture itself. It shows what it is told to, and reports clicks.
import { discElement, linkElement, look, ringElement } from "./look.js";
import { FONT_PIXELS, toName } from "./names.js";

const PADDING = 20;

export function createCanvas(container, hierarchy, palette, { onPick, onHover }) {
  const box = boxAround(hierarchy.roots);
  const unit = Math.max(box.w / 900, box.h / 620);
  const cy = cytoscape({
    container,
    style: look({
      directed: hierarchy.directed,
      unit,
      links: hierarchy.edges.length,
      nodes: hierarchy.nodes.length,
    }),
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

  // Only nodes in view get names, once the view has come to rest: text is slow to draw.
  let [resting, favoured] = [null, () => false];
  function nameNodes() {
    const { x1, x2, y1, y2 } = cy.extent();
    const inView = ({ x, y }) => x > x1 && x < x2 && y > y1 && y < y2;
    const discs = cy.nodes(".disc");
    const named = toName(discs.map(item).filter(inView), favoured, cy.zoom());
    discs.filter((node) => named.has(item(node))).data("font", FONT_PIXELS / cy.zoom());
    setClass(discs, "named", (node) => named.has(item(node)));
  }
  cy.on("viewport", () => {
    clearTimeout(resting);
    resting = setTimeout(nameNodes, 150);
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
      nameNodes();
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
    image: (scale) => createImageBitmap(cy.png({ output: "blob", bg: "#fff", scale })),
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
