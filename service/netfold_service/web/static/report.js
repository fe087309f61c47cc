// The report: the page's view of a reduction, over data that the file carries.
import { disclosure, h } from "./common/dom.js";
import { parameterList } from "./common/facts.js";
import { reductionView } from "./results/reduction.js";

const data = JSON.parse(document.getElementById("data").textContent);
const main = document.querySelector("main");
let leaving;

function show() {
  leaving?.abort();
  leaving = new AbortController();
  const licences = Object.entries(data.licences).map(([name, text]) => [
    h("h3", name),
    h("pre", text),
  ]);
  main.replaceChildren(
    h("header.title", h("h1", `Reduction of ${data.title}`)),
    reductionView({ ...data, signal: leaving.signal }),
    h(
      "footer",
      disclosure("Parameters", parameterList(data.parameters)),
      disclosure(`Made with Netfold ${data.version}, Cytoscape.js and d3-force`, licences),
    ),
  );
}

addEventListener("hashchange", show);
show();
