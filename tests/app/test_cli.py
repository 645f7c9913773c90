import io
import json
import os
import signal
import socket
import subprocess
import sys
import time

import networkx as nx
import pytest

from algorithms import as_graph, verify
from explorer.cli import main
from explorer.formats import read_graph
from explorer.lessons.registry import LESSONS
from tests.support import ROOT, brute_census, brute_copies, data_file, expected

COMMAND = [sys.executable, "-m", "explorer"]
PETERSEN = nx.relabel_nodes(nx.petersen_graph(), str)
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


def edge_file(path, G):
    nx.write_edgelist(G, path, data=False)
    return str(path)


@pytest.fixture
def petersen(tmp_path):
    return edge_file(tmp_path / "petersen.txt", PETERSEN)


@pytest.fixture
def hard(tmp_path):
    return edge_file(tmp_path / "hard.txt", nx.random_regular_graph(5, 120, seed=1))


@pytest.fixture
def cli(capsys, monkeypatch):
    def run(*arguments, stdin=b"", status=0):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        assert main([str(argument) for argument in arguments]) == status
        return capsys.readouterr()

    return run


def test_info(cli):
    facts = json.loads(cli("info", "-", "--json", stdin=b"a b\nb a\nc c\n").out)
    assert (facts["format"], facts["n"], facts["m"]) == ("edgelist", 3, 1)
    assert any("loop" in note for note in facts["notes"])


def test_count(cli, petersen):
    counts = brute_census(as_graph(PETERSEN))
    assert json.loads(cli("count", petersen, "--json").out) == {"n": 10, "m": 15, "counts": counts}
    rows = dict(line.split() for line in cli("count", petersen).out.splitlines()[1:])
    assert rows == {name: str(count) for name, count in counts.items()}


@pytest.mark.parametrize(("name", "published"), expected("counts")[3:4] or expected("counts"))
def test_count_on_a_real_network(cli, name, published):
    counts = json.loads(cli("count", data_file(name), "--json").out)["counts"]
    assert published["counts"].items() <= counts.items()


def test_find(cli, petersen):
    answer = json.loads(cli("find", "K1,3", petersen, "--json").out)
    assert (answer["found"], answer["error_bound"], answer["method"]) == (True, 0, "auto")
    assert verify.induced_copy(PETERSEN, "claw", answer["witness"])
    assert cli("find", "triangle", petersen).out == "no triangle\n"
    flags = "--method", "sampling-dense", "--seed", 3, "--error", 0.01, "--json"
    answer = json.loads(cli("find", "diamond", petersen, *flags).out)
    assert answer["witness"] is None
    assert 0 < answer["error_bound"] <= 0.01


def test_list(cli, petersen):
    lines = cli("list", "P4", petersen).out.splitlines()
    copies = [tuple(sorted(map(int, line.split()))) for line in lines]
    assert sorted(copies) == sorted(brute_copies(as_graph(PETERSEN))["P4"])
    assert cli("list", "P4", petersen, "--limit", 3).out.splitlines() == lines[:3]


def test_names_with_spaces_are_quoted(cli):
    out = cli("list", "P3", "-", stdin=b"Source,Target\nAnn Lee,bo\nbo,cy\n").out
    assert out in ('"Ann Lee" bo cy\n', 'cy bo "Ann Lee"\n')


def test_treewidth_writes_a_valid_decomposition_in_the_files_numbers(cli):
    G = nx.relabel_nodes(nx.grid_2d_graph(3, 4), lambda p: 12 - 4 * p[0] - p[1])
    gr = "p tw 12 17\n" + "\n".join(nx.generate_edgelist(G, data=False))
    rows = [line.split() for line in cli("treewidth", "-", stdin=gr.encode()).out.splitlines()]
    bags = {row[1]: set(map(int, row[2:])) for row in rows if row[0] == "b"}
    tree = nx.Graph(row for row in rows if row[0].isdecimal())
    assert ["s", "td", str(len(bags)), "4", "12"] in rows
    assert nx.is_tree(tree)
    assert all(any({u, v} <= bag for bag in bags.values()) for u, v in G.edges)
    assert all(nx.is_connected(tree.subgraph(i for i in bags if v in bags[i])) for v in G)


def test_many_graphs(cli):
    graphs = [nx.path_graph(4), nx.star_graph(3), nx.cycle_graph(4)]
    data = b"".join(nx.to_graph6_bytes(G, header=False) for G in graphs)
    first = cli("find", "claw", "-", stdin=data)
    assert first.out == "no claw\n"
    assert "first of 3" in first.err
    assert cli("find", "claw", "-", "--index", 1, stdin=data) == ("claw: 0 1 2 3\n", "")
    every = cli("find", "claw", "-", "--all", "--json", stdin=data).out.splitlines()
    assert [json.loads(line)["found"] for line in every] == [False, True, False]


@pytest.mark.parametrize("ending", ["txt", "csv", "graphml", "gml", "g6", "dot", "gr"])
def test_convert(cli, petersen, tmp_path, ending):
    out = tmp_path / f"out.{ending}"
    cli("convert", petersen, out)
    assert nx.is_isomorphic(read_graph(out.read_bytes()).drawn.graph.to_networkx(), PETERSEN)


def test_lessons(cli):
    assert [lesson["id"] for lesson in json.loads(cli("lessons", "--json").out)] == list(LESSONS)
    assert all(lesson_id in cli("lessons").out for lesson_id in ("degree-split", "live-graph"))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("count missing.txt", "cannot read missing.txt"),
        ("count -", "ine 3"),
        ("find hexagon FILE", "unknown pattern 'hexagon'"),
        ("find claw FILE --method magic", "method 'magic'"),
        ("find claw FILE --error 2", "between 0 and 1"),
        ("find claw FILE --seed -1", "--seed"),
        ("list chair FILE", "not listed"),
        ("count FILE --index 4", "1 graph"),
        ("count FILE --time-limit nan", "positive number"),
        ("count FILE --format nope", "nope"),
        ("convert FILE -", "--to"),
        ("convert FILE no/such/folder.gml", "cannot write"),
        ("export nope -o x.html", "unknown lesson"),
        ("export degree-split -o x.doc", ".doc"),
        ("export degree-split -o x.svg --set depth=3", "'depth'"),
        ("serve missing.txt", "cannot read"),
        ("frobnicate", "invalid choice"),
    ],
)
def test_bad_input_gets_one_line(cli, petersen, arguments, words):
    arguments = [petersen if word == "FILE" else word for word in arguments.split()]
    out, err = cli(*arguments, stdin=b"p tw 3 2\n1 2\n2 9\n", status=2)
    assert (out, err.count("\n")) == ("", 1)
    assert words in err


def test_a_port_in_use_gets_one_line(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "cannot listen" in cli("serve", "--port", taken.getsockname()[1], status=2).err


def test_the_time_limit_gives_status_3(hard):
    command = [*COMMAND, "treewidth", hard, "--time-limit", "1"]
    ended = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, timeout=60)
    assert (ended.returncode, ended.stdout, ended.stderr.count("\n")) == (3, "", 1)
    assert "gave up after 1 s" in ended.stderr


def test_a_closed_pipe_ends_quietly(hard):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "list", "4K1", hard], cwd=ROOT, **pipes) as process:
        assert len(process.stdout.readline().split()) == 4
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (0, b"")


@posix_only
def test_progress_on_a_terminal_and_ctrl_c(hard):
    ours, theirs = os.openpty()
    with subprocess.Popen([*COMMAND, "treewidth", hard], cwd=ROOT, stderr=theirs) as process:
        os.close(theirs)
        assert b" s] " in os.read(ours, 1000)
        time.sleep(0.2)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
    rest = os.read(ours, 100_000)
    os.close(ours)
    assert b"interrupted" in rest
    assert b"Traceback" not in rest
