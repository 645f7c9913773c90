"""Thirty sessions on one server with a class's limits, while one more runs an exponential job.

A class arrives one a second. Each student follows a link, opens three more core lessons and changes
a seed twice, with a pause after each. Every other student has a graph of their own, so that their
lessons miss the cache and go to a worker. All traffic stays on loopback, and ends by itself.
"""

import asyncio
import random
import statistics
import time
from collections import defaultdict
from collections.abc import Awaitable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

import networkx as nx
import psutil
from playwright.async_api import Page, async_playwright

from algorithms import as_graph
from benchmarks.bare_page import BareTab, serving_bare
from benchmarks.harness import pace, print_table
from benchmarks.visitors import Socket, Tab, download, files_of
from explorer.lessons.registry import GROUPS, LESSONS
from explorer.tasks import positioned
from explorer.workspace import Workspace, graph_token, to_query
from sample_graphs import DrawnGraph
from tests.browser import chromium
from tests.browser.driver import serving

STUDENTS = 30
_SECONDS_A_CLASS = 300


@dataclass(frozen=True)
class Plan:
    """How many of a class are real tabs, the shortest and longest pause in seconds, and whether
    the tabs visit the peer."""

    tabs: int
    pause: tuple[int, int]
    peer: bool = False

    def __str__(self) -> str:
        where = " on the peer" if self.peer else ""
        return f"{self.tabs} tabs{where}, pauses of {self.pause[0]} to {self.pause[1]} s"


@dataclass(frozen=True)
class Site:
    """An app, the files of a first visit to it, and the tab that can work it."""

    url: str
    files: list[str]
    tab: type[Tab]


# A student who only clicks through the menu, and one who looks at some steps of each lesson.
_CLICKING, _READING = (3, 7), (10, 30)
_PLANS = [  # Classes follow one another on the same server.
    Plan(0, _CLICKING),
    Plan(10, _CLICKING),
    Plan(30, _READING),
    Plan(30, _READING, peer=True),
    Plan(30, _CLICKING),
    Plan(30, _CLICKING, peer=True),
    Plan(0, _CLICKING),
    Plan(0, _CLICKING),
]


def link(lesson_id: str, G: nx.Graph | None = None) -> str:
    workspace = Workspace.opening(lesson_id)
    if G is not None:
        workspace = workspace.with_graph(positioned(DrawnGraph(as_graph(G))))
    return urlencode(to_query(workspace, graph_token(workspace.drawn)))


class Gauge:
    """Samples the memory of the server's processes, and who uses the processor."""

    def __init__(self, server: int) -> None:
        self.server = psutil.Process(server)
        self.peak = self.main = 0.0
        self._first: dict[int, float] = {}
        self._spent: dict[str, dict[int, float]] = defaultdict(dict)

    def sample(self) -> None:
        workers, total, fresh = self.server.children(), 0.0, not self._first
        for process in [psutil.Process(), *psutil.Process().children(recursive=True)]:
            kind = "server" if process == self.server else "visitors"
            kind = "workers" if process in workers else kind
            with suppress(psutil.NoSuchProcess):
                seconds = sum(process.cpu_times()[:2])
                first = self._first.setdefault(process.pid, seconds if fresh else 0)
                self._spent[kind][process.pid] = seconds - first
                total += 0 if kind == "visitors" else process.memory_info().rss / 2**20
        self.peak, self.main = max(self.peak, total), self.server.memory_info().rss / 2**20

    def row(self) -> list[object]:
        spent = [sum(self._spent[kind].values()) for kind in ("server", "workers", "visitors")]
        return [self.main, self.peak, *spent]


async def student(
    visitor: Tab | Socket, site: Site, plan: Plan, number: int, times: dict[str, list[float]]
) -> None:
    async def timed(kind: str, action: Awaitable[None]) -> None:
        start = time.perf_counter()
        await action
        times[kind].append(time.perf_counter() - start)
        await asyncio.sleep(dice.uniform(*plan.pause))

    async def arrive() -> None:
        await asyncio.gather(download(site.url, site.files), visitor.arrive(site.url, query))

    dice = random.Random(number)
    sampling = LESSONS["random-sampling"]
    first, *others = dice.sample([x for x in GROUPS["Core"] if x is not sampling], 3)
    own = nx.powerlaw_cluster_graph(24, 2, 0.6, seed=number) if number % 2 else None
    query = link(first.id, own)
    await asyncio.sleep(number % STUDENTS)
    await timed("arrives by a link", arrive())
    for lesson in [*others, sampling]:
        await visitor.unfold_menu()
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
    server: Any, site: Site, number: int, plan: Plan, tabs: list[Page]
) -> tuple[list[list[object]], list[object]]:
    """Return rows of times and a row of resources. Students without a tab use the protocol."""
    faults: list[str] = []
    visitors: list[Tab | Socket] = [Socket(faults) for _ in range(STUDENTS)]
    for i, page in enumerate(tabs):
        visitors[(2 * i + 1) * STUDENTS // (2 * len(tabs))] = site.tab(page, faults)
    # Where there are tabs, only their times are reported.
    times: dict[type, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    gauge, start = Gauge(server.pid), time.perf_counter()
    hog = asyncio.create_task(exponential_jobs(server.url))
    students = asyncio.gather(
        *(
            student(visitor, site, plan, number * STUDENTS + i, times[type(visitor)])
            for i, visitor in enumerate(visitors)
        )
    )
    async with asyncio.timeout(_SECONDS_A_CLASS):
        while not students.done():
            gauge.sample()
            await asyncio.sleep(1)
    students.result()
    hog.cancel()
    timed = times[site.tab if tabs else Socket]
    rows = [[number + 1, plan, kind, *_figures(seconds)] for kind, seconds in timed.items()]
    print(*faults[:3], sep="\n", end="")
    return rows, [number + 1, plan, len(faults), time.perf_counter() - start, *gauge.row()]


def _figures(seconds: list[float]) -> list[object]:
    slow = statistics.quantiles(seconds, n=20, method="inclusive")[-1]
    return [len(seconds), statistics.median(seconds), slow, "yes" if slow <= 2 else "**no**"]


async def classes(server: Any, peer_url: str) -> tuple[list[list[object]], list[list[object]]]:
    """Return the rows of times and the rows of resources."""
    waits, resources = [], []
    async with async_playwright() as playwright:
        browser = await chromium.launch(playwright)
        context = await browser.new_context(viewport={"width": 1366, "height": 768})
        ours, peer = [
            Site(url, await files_of(tab(await context.new_page(), []), url), tab)
            for url, tab in ((server.url, Tab), (peer_url, BareTab))
        ]
        print(f"A first visit takes {len(ours.files)} files, and {len(peer.files)} on the peer.")
        for number, plan in enumerate(_PLANS):
            before = pace()
            tabs = [await context.new_page() for _ in range(plan.tabs)]
            rows, row = await one_class(server, peer if plan.peer else ours, number, plan, tabs)
            waits += rows
            resources.append([*row, before])
    return waits, resources


def main() -> None:
    with serving("--shared") as server, serving_bare() as peer_url:
        waits, resources = asyncio.run(classes(server, peer_url))
        assert "Traceback" not in server.log(), server.log()
    header = ["Class", "Students", "A student", "Times", "Median", "95th percentile", "In 2 s"]
    print_table("Seconds to wait", header, waits)
    header = ["Class", "Students", "Errors", "Seconds", "Server at the end (MB)"]
    header += ["Peak with workers (MB)", "Server (CPU s)", "Workers (CPU s)", "Visitors (CPU s)"]
    print_table("Resources", [*header, "Pace (ms)"], resources)


if __name__ == "__main__":
    main()
