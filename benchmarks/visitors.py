"""Two kinds of visitor for the classroom benchmark. Each call returns when its lesson is there."""

import asyncio
import json
from contextlib import closing
from http import HTTPStatus
from http.client import HTTPConnection
from typing import Any
from urllib.parse import urlsplit

from playwright.async_api import Page
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect

from explorer.lessons.lesson import Lesson

_TRACE = "globalThis.subgraphExplorer?.current()?.trace"


async def files_of(tab: "Tab", url: str) -> list[str]:
    """Return the paths that a browser asks for on its first visit, which also fills its cache."""
    urls: list[str] = []
    tab.page.on("request", lambda request: urls.append(request.url))
    await tab.arrive(url, "")
    await tab.page.wait_for_load_state("networkidle")
    await tab.leave()
    return [each.removeprefix(url) for each in urls if each.startswith(url)]


async def download(url: str, paths: list[str]) -> None:
    """Load the server as a browser with an empty cache would. The tabs share a full one."""

    def fetch_all() -> None:
        with closing(HTTPConnection(urlsplit(url).netloc)) as connection:
            for path in paths:
                connection.request("GET", path)
                response = connection.getresponse()
                response.read()
                assert response.status == HTTPStatus.OK, path

    await asyncio.to_thread(fetch_all)


class Tab:
    """A real Chromium tab. It shares the server's cores, which a student's would not."""

    menu = "[data-name=lesson] select"
    seed = "[data-name=parameter-seed] input"

    def __init__(self, page: Page, faults: list[str]) -> None:
        self.page, self.faults = page, faults
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda m: faults.append(m.text) if m.type == "error" else None)

    async def arrive(self, url: str, query: str) -> None:
        await self.page.goto(f"{url}/?{query}", wait_until="commit")
        await self._until(_TRACE)

    async def unfold_menu(self) -> None:
        # Unforced, a click first waits two frames, which take a second each in a background tab.
        await self.page.locator(self.menu).click(force=True)

    async def open(self, lesson: Lesson) -> None:
        await self.page.locator(self.menu).select_option(label=lesson.title, force=True)
        await self._until(f"{_TRACE}?.lesson.id === {json.dumps(lesson.id)}")

    async def set_seed(self, seed: int) -> None:
        field = self.page.locator(self.seed)
        await field.fill(str(seed))
        await field.press("Enter")
        await self._until(self.has_seed(seed))

    def has_seed(self, seed: int) -> str:
        return f"{_TRACE}?.settings.seed === {seed}"

    async def leave(self) -> None:
        self.faults += await self.page.locator("[role=alert]").all_inner_texts()
        await self.page.close()

    async def _until(self, condition: str) -> None:
        """Wait for a lesson, or for the message that takes its place."""
        alert = "document.querySelector('.notice[role=alert]')?.innerText"
        outcome = await self.page.wait_for_function(f"!!({condition}) || {alert}", polling=50)
        if isinstance(message := await outcome.json_value(), str):
            self.faults.append(message)


class Socket:
    """The same session over Streamlit's own protocol: the server's whole work, and no browser's."""

    def __init__(self, faults: list[str]) -> None:
        self.faults = faults
        self.panel, self.changes = "", 0
        self.cached: set[str] = set()
        self.trace: dict[str, Any] = {}

    async def arrive(self, url: str, query: str) -> None:
        address = url.replace("http", "ws") + "/_stcore/stream"
        self.socket = await connect(address, max_size=None, ping_interval=None)
        message = BackMsg()
        message.rerun_script.query_string = query
        await self._run(message)

    async def unfold_menu(self) -> None:
        """The server hears nothing of this."""

    async def open(self, lesson: Lesson) -> None:
        await self._change("lesson", lesson.id)
        assert self.trace["lesson"]["id"] == lesson.id, self.faults

    async def set_seed(self, seed: int) -> None:
        await self._change("parameter-seed", seed)
        assert self.trace["settings"]["seed"] == seed, self.faults

    async def leave(self) -> None:
        await self.socket.close()

    async def _change(self, name: str, value: object) -> None:
        self.changes += 1
        message = BackMsg()
        panel = message.rerun_script.widget_states.widgets.add(id=self.panel)
        panel.json_value = json.dumps({"changes": [[self.changes, name, value]]})
        await self._run(message)

    async def _run(self, message: BackMsg) -> None:
        message.rerun_script.cached_message_hashes.extend(self.cached)
        await self.socket.send(message.SerializeToString())
        while True:
            reply = ForwardMsg.FromString(await self.socket.recv(decode=False))
            if reply.WhichOneof("type") == "script_finished":
                return
            element = reply.delta.new_element
            kind = element.WhichOneof("type")
            component = element.bidi_component
            if component.id.endswith("fields-lesson"):
                self.panel = component.id
            elif component.component_name.endswith("code"):
                self.cached.add(reply.hash)
            elif '"trace"' in component.json:
                self.trace = json.loads(component.json)["trace"]
            elif kind == "exception" or 'role="alert"' in element.html.body:
                self.faults.append(element.html.body or "an exception")
