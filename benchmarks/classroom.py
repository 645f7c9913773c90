"""Thirty sessions on one server with a class's limits, while one more runs an exponential job.

A class arrives one a second. Each student follows a link, opens three more core lessons and changes
a seed twice, with 3 to 7 s between actions. Every other student has a graph of their own, so that
their lessons miss the cache and go to a worker. All traffic stays on loopback, and ends by itself.
"""

import asyncio
import random
import statistics
import time
from collections import defaultdict
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any
from urllib.parse import urlencode

import networkx as nx
import psutil
from playwright.async_api import async_playwright

from algorithms import as_graph
from benchmarks.harness import print_table
from benchmarks.visitors import Socket, Tab
from explorer.lessons.registry import GROUPS, LESSONS
from explorer.tasks import positioned
from explorer.workspace import Workspace, graph_token, to_query
from sample_graphs import DrawnGraph
from tests.browser import chromium
from tests.browser.driver import serving

STUDENTS = 30
_SECONDS_A_CLASS = 240


def link(lesson_id: str, G: nx.Graph | None = None) -> str:
    workspace = Workspace.opening(lesson_id)
    if G is not None:
        workspace = workspace.with_graph(positioned(DrawnGraph(as_graph(G))))
    return urlencode(to_query(workspace, graph_token(workspace.drawn)))


def megabytes(server: psutil.Process) -> float:
    total = 0
    for process in [server, *server.children(recursive=True)]:
        with suppress(psutil.NoSuchProcess):
            total += process.memory_info().rss
    return total / 2**20


async def student(
    visitor: Tab | Socket, url: str, number: int, times: dict[str, list[float]]
) -> None:
    async def timed(kind: str, action: Awaitable[None]) -> None:
        start = time.perf_counter()
        await action
        times[kind].append(time.perf_counter() - start)
        await asyncio.sleep(dice.uniform(3, 7))

    dice = random.Random(number)
    sampling = LESSONS["random-sampling"]
    first, *others = dice.sample([x for x in GROUPS["Core"] if x is not sampling], 3)
    own = nx.powerlaw_cluster_graph(24, 2, 0.6, seed=number) if number % 2 else None
    query = link(first.id, own)
    await asyncio.sleep(number % STUDENTS)
    await timed("arrives by a link", visitor.arrive(url, query))
    for lesson in [*others, sampling]:
        await timed("opens a lesson", visitor.open(lesson))
    for seed in (1000 + number, 2000 + number):
        await timed("changes a parameter", visitor.set_seed(seed))
    await visitor.leave()


async def exponential_jobs(url: str) -> None:
    """Ask for the treewidth of one hard graph after another, until cancelled."""
    for seed in range(100):
        visitor = Socket([])
        try:
            await visitor.arrive(url, link("treewidth", nx.random_regular_graph(4, 70, seed=seed)))
        finally:
            await visitor.leave()


async def one_class(
    server: Any, title: str, first: int, visitor: Callable[[list[str]], Awaitable[Tab | Socket]]
) -> list[list[object]]:
    faults: list[str] = []
    times: dict[str, list[float]] = defaultdict(list)
    visitors = [await visitor(faults) for _ in range(STUDENTS)]
    hog = asyncio.create_task(exponential_jobs(server.url))
    students = asyncio.gather(
        *(student(v, server.url, first + i, times) for i, v in enumerate(visitors))
    )
    memory = []
    async with asyncio.timeout(_SECONDS_A_CLASS):
        while not students.done():
            memory.append(megabytes(psutil.Process(server.pid)))
            await asyncio.sleep(0.5)
    students.result()
    hog.cancel()
    rows: list[list[object]] = []
    for kind, seconds in times.items():
        slow = statistics.quantiles(seconds, n=20, method="inclusive")[-1]
        figures = [len(seconds), statistics.median(seconds), slow, "yes" if slow <= 2 else "**no**"]
        rows.append([title, kind, *figures, len(faults), max(memory)])
    print(*faults[:3], sep="\n", end="")
    return rows


async def classes(server: Any) -> list[list[object]]:
    async def socket(faults: list[str]) -> Socket:
        return Socket(faults)

    async def tab(faults: list[str]) -> Tab:
        return Tab(await context.new_page(), faults)

    rows = []
    for number in range(3):
        rows += await one_class(server, f"{number + 1}: protocol", number * STUDENTS, socket)
    async with async_playwright() as playwright:
        browser = await chromium.launch(playwright)
        context = await browser.new_context(viewport={"width": 1366, "height": 768})
        return rows + await one_class(server, "4: Chromium", 3 * STUDENTS, tab)


def main() -> None:
    with serving("--shared") as server:
        rows = asyncio.run(classes(server))
        assert "Traceback" not in server.log(), server.log()
    header = ["Class", "A student", "Times", "Median (s)", "95th percentile (s)", "Within 2 s"]
    print_table("Four classes in a row on one server", [*header, "Errors", "Peak (MB)"], rows)


if __name__ == "__main__":
    main()
