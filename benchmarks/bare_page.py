"""The classroom's peer: a Streamlit app with one menu and nothing else."""

import asyncio
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from playwright.async_api import BrowserContext, Page

from tests.browser.driver import ROOT

_SCRIPT = 'import streamlit as st\nst.sidebar.selectbox("Lesson", ["one", "two"])\n'


async def arrivals(context: BrowserContext, count: int) -> list[float]:
    """Return how long each of some tabs, which arrive one a second, waits for the menu."""

    async def arrive(page: Page, delay: int) -> float:
        await asyncio.sleep(delay)
        start = time.perf_counter()
        await page.goto(url, wait_until="commit", timeout=120_000)
        shown = "!!document.querySelector('[role=combobox]')"
        await page.wait_for_function(shown, polling=50, timeout=120_000)
        return time.perf_counter() - start

    with _serving() as url:
        first, *pages = [await context.new_page() for _ in range(count + 1)]
        await arrive(first, 0)  # Fills the browser's cache, as before the classes.
        seconds = await asyncio.gather(*(arrive(page, i) for i, page in enumerate(pages)))
        await asyncio.gather(*(page.close() for page in [first, *pages]))
    return seconds


@contextmanager
def _serving() -> Iterator[str]:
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
