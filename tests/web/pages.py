"""Driving the page and the report, and reading what their picture really shows."""

from contextlib import contextmanager

from tests.browsing import PATIENCE

MARKUP = '<img src=x onerror="throw 1"></script><b>&amp;'


@contextmanager
def watched_page(browser, home):
    """A page that fails the test on a script's error, or on a request for anything but `home`."""
    faults = []
    with browser.new_context(base_url=home, viewport={"width": 1400, "height": 1000}) as context:
        context.set_default_timeout(PATIENCE)
        page = context.new_page()
        own = (home, "data:", "blob:")
        page.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked.url))
        page.on("pageerror", faults.append)
        page.on(
            "console", lambda said: "Content Security" in said.text and faults.append(said.text)
        )
        page.on("dialog", lambda dialog: dialog.accept())
        yield page
    assert not faults


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def figure(page, caption):
    """One of the large figures at the top of a view."""
    return page.locator(".headline > div", has=page.get_by_text(caption, exact=True)).locator("dd")


def rows(page, table):
    return page.get_by_role("table", name=table, exact=True).locator("tbody tr")


def saved(page, button):
    """The path of the file that a button saves."""
    with page.expect_download() as download:
        press(page, button)
    return download.value.path()


class Picture:
    """The explorer. Nodes are known by the names that they are drawn with."""

    def __init__(self, page):
        self.page, self.stage = page, page.locator(".stage")
        self.status = page.locator(".explorer .status")
        self.status.wait_for()

    def ask(self, function, argument=None):
        """Call `function(cy, argument)` on the Cytoscape.js instance."""
        return self.stage.evaluate(f"(stage, x) => ({function})(stage._cyreg.cy, x)", argument)

    def names(self, selector=".disc"):
        return set(self.ask("(cy, s) => cy.nodes(s).map(node => node.data('name'))", selector))

    def edges(self):
        found = self.ask(
            "cy => cy.edges().map(e => [e.source().data('name'), e.target().data('name'),"
            " e.data('weight')])"
        )
        return {(source, target): weight for source, target, weight in found}

    def circles(self, selector="node"):
        found = self.ask(
            "(cy, s) => cy.nodes(s).map(n => [n.data('name'), n.position(), n.width() / 2])",
            selector,
        )
        return {name: (complex(at["x"], at["y"]), radius) for name, at, radius in found}

    def click(self, name):
        """Click a disc at its centre, or a ring just inside its rim."""
        x, y = self.ask(
            """(cy, name) => {
                const node = cy.nodes().filter(each => each.data('name') === name)[0];
                cy.zoom(3).center(node);
                const {x, y} = node.renderedPosition();
                return [node.hasClass('ring') ? x + node.renderedWidth() / 2 - 3 : x, y];
            }""",
            name,
        )
        self.stage.click(position={"x": x, "y": y})

    def slide(self, iteration):
        self.page.get_by_role("slider", name="Iteration").fill(str(iteration))

    def find(self, text):
        box = self.page.get_by_role("searchbox")
        box.fill(text)
        box.press("Enter")
