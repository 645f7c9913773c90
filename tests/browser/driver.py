"""A real server, and a page of it worked as a user would. The benchmarks use these too."""

import re
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from playwright.sync_api import expect

ROOT = Path(__file__).parents[2]
PATIENCE = 60_000  # ms; a cold compile cache on a busy machine is slow.
expect.set_options(timeout=PATIENCE)


@contextmanager
def serving(*arguments, command=(sys.executable, "-m", "explorer"), cwd=ROOT, env=None):
    """Run `serve` on a free port, and yield its process with `url` and `log()` added."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        process = subprocess.Popen(
            [*command, "serve", "--port", "0", "--no-browser", *arguments],
            stdout=subprocess.PIPE,
            stderr=log,
            text=True,
            cwd=cwd,
            env=env,
        )
        process.log = lambda: (log.seek(0), log.read())[1]
        try:
            found = re.search(r"http://\S+", process.stdout.readline())
            assert found, process.log()
            process.url = found[0]
            yield process
        finally:
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()
            process.stdout.close()


class App:
    """One tab. `faults` gathers console errors, dialogs and requests that leave the server."""

    def __init__(self, page, url):
        self.page, self.url, self.faults = page, url, []
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", lambda error: self.faults.append(error.stack))
        page.on("console", lambda m: m.type == "error" and self.faults.append(m.text))
        page.on("dialog", lambda dialog: (self.faults.append(dialog.message), dialog.dismiss()))
        page.on("request", self._check_request)
        # While a page changes, Streamlit keeps the old player beside the new one.
        self.player = page.get_by_test_id("player").first
        self.sidebar = page.get_by_test_id("stSidebar")
        self.dialog = page.get_by_role("dialog")
        self.caption = self.player.locator(".aside:not(.spare) .caption")

    def _check_request(self, request):
        address = urlsplit(request.url)
        if address.scheme.startswith("http") and address.netloc != urlsplit(self.url).netloc:
            self.faults.append(f"outside request: {request.url}")

    def open(self, **query):
        self.page.goto(f"{self.url}/?{urlencode(query)}")
        return self.settled()

    def settled(self):
        """Wait until the server has finished its run and the page shows the result."""
        idle = self.page.locator('[data-testid="stApp"][data-test-script-state="notRunning"]')
        self.page.wait_for_function("globalThis.subgraphExplorer")  # It loads after the widgets.
        for _ in range(2):
            expect(self.sidebar.get_by_text("Lessons", exact=True)).to_be_attached()
            expect(idle).to_be_attached()
            self.page.wait_for_timeout(150)
        expect(self.page.get_by_test_id("stException")).to_have_count(0, timeout=1)
        expect(self.page.get_by_test_id("player").nth(1)).to_have_count(0)
        return self

    def ask(self, expression):
        """Evaluate JavaScript in which `player` is the player on view."""
        expect(self.player).to_be_visible()
        return self.page.evaluate(f"(player => {expression})(subgraphExplorer.current())")

    @property
    def step(self):
        return int(self.player.get_attribute("data-step"))

    @property
    def steps(self):
        return int(self.player.get_attribute("data-steps"))

    def press(self, *keys):
        self.player.focus()
        for key in keys:
            self.page.keyboard.press(key)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def choose(self, label, option):
        menu = self.page.get_by_role("combobox", name=re.compile(f"{re.escape(label)}$"))
        exact = isinstance(option, str)
        if menu.evaluate("menu => menu.matches('select')"):
            entry = menu.get_by_role("option", name=option, exact=exact)
            menu.select_option(label=entry.text_content())
        else:
            menu.click()
            self.page.get_by_role("option", name=option, exact=exact).click()
        return self.settled()

    def turn_to(self, page):
        self.sidebar.get_by_role("radio", name=page, exact=True).click()
        return self.settled()

    def upload(self, name, data):
        """Offer a file in the Load dialog, which stays open if the file is refused."""
        self.button("Load").click()
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.dialog.locator("input[type=file]").set_input_files(file)

    def load(self, name, data):
        self.upload(name, data)
        expect(self.dialog).to_have_count(0)
        return self.settled()

    def download(self, name):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).click()
        return Path(download.value.path()).read_bytes()

    def canvas_point(self, x, y):
        """Page coordinates of a point of the drawing given in fractions of its size."""
        box = self.player.locator(".canvas").bounding_box()
        return box["x"] + x * box["width"], box["y"] + y * box["height"]

    def place_of(self, name):
        """Page coordinates of the vertex with a given name."""
        v = next(v for v, other in self.ask("player.trace.names").items() if other == name)
        (left, top), (x, y) = self.canvas_point(0, 0), self.ask(f"player.stage.at({v})")
        return left + x, top + y

    def click_vertex(self, *names):
        for name in names:
            self.page.mouse.click(*self.place_of(name))

    def drag(self, start, dx, dy):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(start[0] + dx, start[1] + dy, steps=8)
        self.page.mouse.up()
