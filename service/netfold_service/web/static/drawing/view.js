// What the explorer shows: the iteration, the open supernodes, the choice and the highlight.
// All of it is read from the address, and written back.
import { address, remember } from "../common/address.js";
import { holders, visible } from "./hierarchy.js";

export class View extends EventTarget {
  /** `found` is a set of ids to highlight while nothing else is. */
  constructor(hierarchy, found) {
    super();
    const { query } = address();
    const item = (id) => hierarchy.items.get(id);
    const asked = Number.parseInt(query.get("iteration"));
    this.hierarchy = hierarchy;
    this.found = found;
    this.iteration = asked >= 0 ? Math.min(asked, hierarchy.iterations) : hierarchy.iterations;
    this.supernodes = [...hierarchy.items.values()].filter((each) => each.iteration);
    const open = query.get("open") ?? "";
    this.open = new Set(
      open === "all" ? this.supernodes : open.split(" ").map(item).filter(Boolean),
    );
    this.chosen = item(query.get("node"));
    this.motif = query.get("motif");
    this.label = query.get("label");
    if (this.chosen && !query.has("iteration")) this.#uncover(this.chosen);
    this.shown = visible(hierarchy, this.iteration, this.open);
  }

  goTo(iteration) {
    this.#change({ iteration }, { refolded: true });
  }

  choose(chosen) {
    this.#change({ chosen });
  }

  /** Choose an item that may be hidden, opening whatever holds it, and move to it. */
  visit(chosen) {
    this.#uncover(chosen);
    this.#change({ chosen }, { refolded: true, moved: true });
  }

  toggle(supernode) {
    if (!this.open.delete(supernode)) this.open.add(supernode);
    this.#uncover(supernode);
    this.#change({ chosen: supernode }, { refolded: true });
  }

  openAll(open) {
    this.#change({ open: new Set(open ? this.supernodes : []) }, { refolded: true });
  }

  /** Highlight a motif's supernodes, at the iteration that made them. A second call undoes it. */
  markMotif(motif, iteration) {
    const same = motif === this.motif && iteration === this.iteration;
    this.#change({ motif: same ? null : motif, label: null, iteration }, { refolded: true });
  }

  markLabel(label) {
    this.#change({ label: label === this.label ? null : label, motif: null });
  }

  markFound(found) {
    this.#change({ found, motif: null, label: null, chosen: undefined }, { moved: true });
  }

  clear() {
    this.#change({ chosen: undefined, motif: null, label: null });
  }

  /** The discs and rings to highlight, or null. */
  get marked() {
    const shown = [...this.shown.discs, ...this.shown.rings];
    if (this.label !== null) {
      const bears = (item) => [...item.mix.keys()].some(({ id }) => id === this.label);
      return new Set(shown.filter(bears));
    }
    if (this.motif !== null) {
      const made = (item) => item.motif === this.motif;
      const covers = this.supernodes.filter(made).map((item) => this.shown.discOf.get(item));
      const inside = shown.filter((item) => [item, ...holders(item)].some(made));
      return new Set([...covers.filter(Boolean), ...inside]);
    }
    return this.found?.size ? new Set(shown.filter(({ id }) => this.found.has(id))) : null;
  }

  #uncover(item) {
    this.iteration = Math.max(this.iteration, item.iteration);
    for (const holder of holders(item)) {
      if (holder.iteration <= this.iteration) this.open.add(holder);
    }
  }

  #change(values, detail = {}) {
    Object.assign(this, values);
    if (detail.refolded) this.shown = visible(this.hierarchy, this.iteration, this.open);
    const open = [...this.open].map(({ id }) => id);
    const all = open.length > 0 && open.length === this.supernodes.length;
    remember({
      iteration: this.supernodes.length ? this.iteration : null,
      open: all ? "all" : open.join(" ") || null,
      node: this.chosen?.id,
      motif: this.motif,
      label: this.label,
    });
    this.dispatchEvent(new CustomEvent("change", { detail }));
  }
}
