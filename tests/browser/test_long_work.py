"""Long work shows progress, can be cancelled, and harms nobody else."""

import time

import networkx as nx
import psutil
from playwright.sync_api import expect

HARD = "\n".join(nx.generate_edgelist(nx.random_regular_graph(4, 60, seed=1), data=False)).encode()


def start_long_job(app):
    app.open(lesson="treewidth").upload("hard.txt", HARD)
    expect(app.sidebar).to_contain_text("hard.txt")
    expect(app.button("Cancel")).to_be_visible()
    expect(app.page.get_by_role("progressbar")).to_be_visible()


def busy_workers(server):
    def seconds(process):
        try:
            return sum(process.cpu_times()[:2])
        except psutil.NoSuchProcess:
            return 0

    before = {worker: seconds(worker) for worker in psutil.Process(server.pid).children()}
    time.sleep(1)
    return [worker for worker, spent in before.items() if seconds(worker) > spent + 0.02]


def falls_idle(server):
    return any(not busy_workers(server) for _ in range(12))


def test_cancel_ends_the_job_while_others_go_on(app, new_tab, server):
    start_long_job(app)
    assert new_tab().open(lesson="equation-system").steps > 1
    app.button("Cancel").click()
    expect(app.page.get_by_role("alert")).to_contain_text("You cancelled")
    expect(app.sidebar).to_contain_text("60 vertices")
    assert falls_idle(server)


def test_leaving_the_page_ends_the_job(app, server):
    start_long_job(app)
    assert busy_workers(server)
    app.page.close()
    assert falls_idle(server)


def test_a_killed_worker_gives_a_message_and_the_graph_stays(app, server):
    start_long_job(app)
    for worker in busy_workers(server):
        worker.kill()
    expect(app.page.get_by_role("alert")).to_contain_text("ended unexpectedly")
    app.choose("Lesson", "Degree split: simplicial vertices")
    assert app.ask("player.trace.n") == 60
