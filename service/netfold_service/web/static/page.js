// The web page: shows the view that the address names.
import { address } from "./common/address.js";
import { button, failure, fill, h, loading } from "./common/dom.js";
import { analysisPage } from "./pages/analysis.js";
import { changesPage } from "./pages/changes.js";
import { drawingPage } from "./pages/drawing.js";
import { jobsPage } from "./pages/jobs.js";
import { networkPage } from "./pages/network.js";
import { networksPage } from "./pages/networks.js";
import { newSchedulePage, schedulePage } from "./pages/schedule.js";
import { schedulesPage } from "./pages/schedules.js";
import { tokenPage } from "./pages/token.js";

/** A page takes `{id, query, signal, reload}`, and gives its content. */
const PAGES = [
  [/^\/(?:networks)?$/, networksPage],
  [/^\/networks\/([^/]+)$/, networkPage],
  [/^\/networks\/([^/]+)\/drawing$/, drawingPage],
  [/^\/networks\/([^/]+)\/schedule$/, newSchedulePage],
  [/^\/analyses$/, jobsPage],
  [/^\/analyses\/([^/]+)$/, analysisPage],
  [/^\/analyses\/([^/]+)\/changes$/, changesPage],
  [/^\/schedules$/, schedulesPage],
  [/^\/schedules\/([^/]+)$/, schedulePage],
  [/^\/token$/, tokenPage],
  [/./, () => [h("h1", "No such page"), h("p", h("a", { href: "#/" }, "Go to the networks"))]],
];

const main = document.querySelector("main");
let leaving;

async function show() {
  leaving?.abort();
  const { signal } = (leaving = new AbortController());
  const { path, query } = address();
  for (const each of document.querySelectorAll("nav.site a[href^='#']")) {
    const here = `#${path === "/" ? "/networks" : path}`.startsWith(each.hash);
    each.ariaCurrent = here ? "page" : null;
  }
  fill(main, loading());
  const content = await contentOf(path, { query, signal, reload: show });
  if (signal.aborted) return;
  fill(main, content);
  document.title = `${main.querySelector("h1").textContent} · Netfold`;
  (main.querySelector("[autofocus]") ?? main).focus({ preventScroll: true });
}

async function contentOf(path, context) {
  const [pattern, page] = PAGES.find(([pattern]) => pattern.test(path));
  try {
    return await page({ ...context, id: decodeURIComponent(path.match(pattern)[1] ?? "") });
  } catch (error) {
    if (error.status === 401) return tokenPage(context);
    const title = error.status === 404 ? "Not found" : "This could not be shown";
    return [h("h1", title), failure(error), button("Try again", show)];
  }
}

addEventListener("hashchange", show);
show();
