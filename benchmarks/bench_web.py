"""How responsive the explorer is on yeast, and on a part of a network too large to draw.

Each is reduced with the defaults and its report opened in headless Chromium, which draws without a
graphics card. A figure is the processor time of the page's own thread, from an action until the
frame that shows it; for clicks and the slider it is the median of several.
"""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Page, sync_playwright

import netfold
from benchmarks.measure import Figure, reference
from netfold_loaders import read_network
from netfold_service.web.report import write_report
from tests.browsing import find_chromium
from tests.web.pages import Picture, watched_page

TWO_FRAMES = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"


def figures() -> Iterator[Figure]:
    with TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium())
        for name in ("yeast", "arabidopsis"):
            data, file = reference() / "data" / name, Path(folder) / f"{name}.html"
            write_report(netfold.reduce(read_network(data / "edges.txt", data / "L2.txt")), file)
            with watched_page(browser, file.as_uri()) as page:
                yield from _explored(page, name, file)


def _explored(page: Page, name: str, file: Path) -> Iterator[Figure]:
    page.goto(file.as_uri(), wait_until="commit")
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})

    def busy() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return next(each["value"] for each in metrics if each["name"] == "TaskDuration")

    def cost(action: Callable[[], object]) -> float:
        before = busy()
        action()
        page.evaluate(TWO_FRAMES)
        return busy() - before

    yield Figure(f"Explorer, {name}: lay out and draw", cost(partial(Picture, page)))
    picture = Picture(page)
    picture.stage.press("ArrowRight")
    toggles = [cost(partial(picture.stage.press, "Enter")) for _ in range(7)]
    yield Figure(f"Explorer, {name}: open or close a supernode", median(toggles))
    moves = [cost(partial(picture.slide, iteration)) for iteration in (2, 1, 0, 1, 2, 3)]
    yield Figure(f"Explorer, {name}: move the slider one step", median(moves))
    drag = partial(picture.ask, "cy => void cy.panBy({x: 5, y: 5})")
    yield Figure(f"Explorer, {name}: redraw", median(cost(drag) for _ in range(5)))
