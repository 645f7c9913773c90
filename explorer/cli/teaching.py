"""The commands about the app and its lessons. Each imports what only it needs, to start quickly."""

from __future__ import annotations

import json
import re
from argparse import Namespace
from typing import TYPE_CHECKING, Any

from algorithms import GaveUp, InvalidInput
from explorer.cli.files import graphs_in, read_bytes, write_bytes
from explorer.cli.terminal import Terminal

if TYPE_CHECKING:
    from explorer.workspace import Workspace

__all__ = ["export", "lessons", "serve"]


def serve(options: Namespace, terminal: Terminal) -> None:
    from explorer.tasks import open_file
    from explorer.ui import server

    if str(options.file) == "-":
        raise InvalidInput("serve needs a file's name; it does not read standard input")
    if options.file is not None:  # A bad file is reported here rather than in the browser.
        open_file(read_bytes(str(options.file)), options.file.name)
    server.serve(options.file, options.host, options.port, not options.no_browser, options.shared)


def lessons(options: Namespace, terminal: Terminal) -> None:
    from explorer.lessons.registry import GROUPS, LESSONS

    if options.json:
        described = [
            {
                "id": lesson.id,
                "title": lesson.title,
                "topic": topic,
                "citation": lesson.citation,
                "parameters": [parameter.name for parameter in lesson.parameters],
                "examples": [example.id for example in lesson.examples],
            }
            for topic, group in GROUPS.items()
            for lesson in group
        ]
        return terminal.say(json.dumps(described))
    width = max(map(len, LESSONS))
    for topic, group in GROUPS.items():
        terminal.say("\n".join([topic, *(f"  {x.id:<{width}}  {x.title}" for x in group)]))
    return None


def export(options: Namespace, terminal: Terminal) -> None:
    from explorer.export import exported, kind_for

    steps = _range(options.steps)
    kind = kind_for(options.output.suffix, one_step=options.step is not None)
    workspace = _workspace(options, terminal)
    settings = {**workspace.settings, **dict(map(_setting, options.set))}
    trace = workspace.lesson.play(workspace.drawn, settings, **terminal.limits)
    if trace["gave_up"]:
        raise GaveUp(f"gave up before the lesson's end. {workspace.lesson.instead}")
    data = exported(trace, kind, step=options.step, steps=steps, moved=workspace.moved)
    write_bytes(str(options.output), data)


def _workspace(options: Namespace, terminal: Terminal) -> Workspace:
    from explorer.workspace import Workspace, is_workspace, read_workspace

    example = Workspace.opening(options.lesson, options.example)
    if options.file is None:
        return example
    if options.example is not None:
        raise InvalidInput("give either a file or --example, not both")
    data = read_bytes(options.file)
    if is_workspace(data):
        saved = read_workspace(data)
        return (
            saved if saved.lesson is example.lesson else Workspace(example.lesson, saved.placed())
        )
    from explorer.tasks import positioned

    (imported,) = graphs_in(options, terminal, data=data)
    return Workspace(example.lesson, positioned(imported.drawn))


def _setting(text: str) -> tuple[str, Any]:
    name, equals, value = text.partition("=")
    if not equals:
        raise InvalidInput(f"--set takes NAME=VALUE, not {text!r}")
    try:
        return name, json.loads(value) if re.fullmatch(r"-?\d+|\[.*\]", value) else value
    except ValueError:
        raise InvalidInput(f"the value of {name} is not valid JSON") from None


def _range(text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    if not (ends := re.fullmatch(r"(\d+)-(\d+)", text)):
        raise InvalidInput(f"--steps takes FIRST-LAST, such as 0-7, not {text!r}")
    return int(ends[1]), int(ends[2])
