import base64
import json
import pickle
import zlib
from dataclasses import replace
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import InvalidInput
from explorer.lessons.registry import LESSONS
from explorer.workspace import (
    Workspace,
    from_query,
    graph_token,
    is_workspace,
    read_workspace,
    to_query,
    write_workspace,
)
from sample_graphs import drawn

STORED = Path(__file__).with_name("stored")
FILE = STORED / "version-1.workspace.json"
NAMES = ["Ann", "<b>&", "図", "01", "1"]


def stored_query():
    return dict(parse_qsl((STORED / "version-1.link.txt").read_text(encoding="utf-8").strip()))


def query_of(workspace):
    return to_query(workspace, graph_token(workspace.drawn))


def packed(data):
    return base64.urlsafe_b64encode(zlib.compress(data)).decode()


@pytest.mark.parametrize(
    "load", [lambda: read_workspace(FILE.read_bytes()), lambda: from_query(stored_query())]
)
def test_version_1_opens_whole(load):
    workspace = load()
    assert (workspace.page, workspace.lesson.id, workspace.step) == (
        "lessons",
        "random-sampling",
        4,
    )
    assert (workspace.settings, workspace.options) == ({"seed": 7}, {"note": [1, 2]})
    assert (workspace.drawn.name, list(workspace.drawn.graph.labels)) == ("Five names", NAMES)
    assert workspace.drawn.graph.edges().tolist() == [
        [0, 1],
        [0, 2],
        [1, 2],
        [1, 3],
        [2, 3],
        [3, 4],
    ]
    assert workspace.placed().positions.tolist() == [[0, 1], [1, 0], [1, 2], [2, 1], [3.5, -1.25]]


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_every_example_comes_back_from_a_link_and_a_file(lesson):
    for example in lesson.examples:
        plain = replace(Workspace.opening(lesson.id, example.id), step=2)
        assert query_of(plain) == {"lesson": lesson.id, "example": example.id, "step": "2"}
        for workspace in (plain, replace(plain, moved={0: (0.5, 9.0)})):
            saved = write_workspace(workspace)
            assert is_workspace(saved)
            assert write_workspace(read_workspace(saved)) == saved
            assert write_workspace(from_query(query_of(workspace))) == saved
            assert write_workspace(pickle.loads(pickle.dumps(workspace))) == saved


def test_a_graph_stays_when_the_lesson_changes_but_an_example_does_not():
    own = Workspace.opening().with_graph(drawn("a-b", {"a": (0, 0), "b": (1, 0)}))
    assert own.with_lesson("treewidth").drawn is own.drawn
    assert (
        Workspace.opening().with_lesson("treewidth").example == LESSONS["treewidth"].examples[0].id
    )


def test_an_example_that_has_changed_since_opens_as_it_was_saved():
    document = json.loads(write_workspace(Workspace.opening()))
    del document["graph"]["edges"][:2]
    workspace = read_workspace(json.dumps(document).encode())
    assert (workspace.example, workspace.drawn.graph.m) == (
        None,
        Workspace.opening().drawn.graph.m - 1,
    )


def test_a_newer_version_is_named():
    newer = json.dumps(json.loads(FILE.read_bytes()) | {"version": 2}).encode()
    with pytest.raises(InvalidInput, match=r"version 2.*Update"):
        read_workspace(newer)
    with pytest.raises(InvalidInput, match=r"version 2.*Update"):
        from_query(stored_query() | {"w": packed(newer)})


def test_every_truncation_is_refused():
    data, query = FILE.read_bytes().strip(), stored_query()
    for end in range(len(data)):
        with pytest.raises(InvalidInput, match="damaged"):
            read_workspace(data[:end])
    for end in range(len(query["g"])):
        with pytest.raises(InvalidInput, match="damaged"):
            from_query(query | {"g": query["g"][:end]})


def test_a_link_cannot_inflate_without_bound():
    with pytest.raises(InvalidInput, match="holds too much"):
        from_query(stored_query() | {"g": packed(b" " * 40_000_000)})


JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4),
    lambda inner: (
        st.lists(inner, max_size=4) | st.dictionaries(st.text(max_size=2), inner, max_size=2)
    ),
    max_leaves=6,
)


@pytest.mark.parametrize(
    "path",
    [
        "version",
        "page",
        "lesson",
        "example",
        "settings",
        "settings.seed",
        "step",
        "moved",
        "moved.4",
        "options",
        "graph",
        "graph.name",
        "graph.vertices",
        "graph.edges",
        "graph.positions",
    ],
)
@given(value=JSON)
def test_any_value_in_any_place_opens_or_gets_a_message(path, value):
    document = holder = json.loads(FILE.read_bytes())
    *parents, name = path.split(".")
    for parent in parents:
        holder = holder[parent]
    holder[name] = value
    try:
        workspace = read_workspace(json.dumps(document).encode())
    except InvalidInput as error:
        assert "workspace file" in str(error)
    else:
        assert read_workspace(write_workspace(workspace)).placed().graph.n == 5


def test_simple_parameters_and_options_stay_readable():
    example = Workspace.opening("random-sampling")
    workspace = replace(example, settings={**example.settings, "seed": 4321}, options={"x": "a b"})
    query = query_of(workspace)
    assert (query["p.seed"], query["o.x"], "w" in query) == ("4321", "a b", False)
    assert write_workspace(from_query(query)) == write_workspace(workspace)
    for options in ({"x": "12"}, {"x": [1]}):  # These would not read back as they are.
        assert from_query(query_of(replace(example, options=options))).options == options
    with pytest.raises(InvalidInput, match="seed must be a whole number"):
        from_query(query | {"p.seed": "many"})
