"""The classroom's peer: a Streamlit app with a menu and a number, which only repeats them."""

import json
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from benchmarks.visitors import Tab
from explorer.lessons.lesson import Lesson
from explorer.lessons.registry import GROUPS
from tests.browser.driver import ROOT

_SCRIPT = f"""
import streamlit as st
lesson = st.sidebar.selectbox("Lesson", {["none", *(x.title for x in GROUPS["Core"])]})
st.text(lesson + " / " + str(st.sidebar.number_input("Seed", 0)))
"""


class BareTab(Tab):
    """A student who does the same on the peer's page."""

    menu = "[role=combobox]"
    seed = "[type=number]"

    async def arrive(self, url: str, query: str) -> None:
        await self.page.goto(url, wait_until="commit")
        await self._until(f"document.querySelector('{self.menu}') && {_shows('none')}")

    async def open(self, lesson: Lesson) -> None:
        await self.page.locator("[role=option]", has_text=lesson.title).click(force=True)
        await self._until(_shows(lesson.title))

    def has_seed(self, seed: int) -> str:
        return _shows(f"/ {seed}")


def _shows(words: str) -> str:
    text = "document.querySelector('[data-testid=stText]')?.textContent"
    return f"{text}?.includes({json.dumps(words)})"


@contextmanager
def serving_bare() -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "bare.py")
        script.write_text(_SCRIPT, encoding="utf-8")
        command = [sys.executable, "-m", "streamlit", "run", str(script)]
        command += [f"--server.port={port}", "--server.headless=true", "--logger.level=warning"]
        # In the project's folder, Streamlit reads the settings that keep it to this machine.
        with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL) as process:
            try:
                _wait_for(port)
                yield f"http://127.0.0.1:{port}"
            finally:
                process.terminate()


def _wait_for(port: int) -> None:
    for _ in range(300):
        with suppress(ConnectionRefusedError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise TimeoutError("the bare page's server did not start")
