"""The commands and their flags."""

import argparse
import math
from collections.abc import Callable, Sequence
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any, NoReturn

from algorithms import InvalidInput
from explorer.cli import analysis, teaching

__all__ = ["parse"]


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InvalidInput(f"{message} (see {self.prog} --help)")


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="subgraph-explorer",
        description="See how induced-subgraph algorithms work, or just run them.",
        epilog="Without a command, serve. Exit status: 0 answered, 2 bad input, 3 gave up.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=_version())
    commands = parser.add_subparsers(metavar="COMMAND", required=True)

    def command(name: str, run: Callable[..., None], summary: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.set_defaults(command=run)
        return sub

    serve = command("serve", teaching.serve, "open the app in a browser")
    serve.add_argument("file", nargs="?", type=Path, help="a graph or workspace to start with")
    serve.add_argument("--host", default="127.0.0.1", help="0.0.0.0 shares it with the network")
    serve.add_argument("--port", type=_whole, help="default: the first free one from 8501")
    serve.add_argument("--shared", action="store_true", help="a class's limits, as behind a proxy")
    serve.add_argument("--no-browser", action="store_true", help="do not open a browser")

    _reading(command("info", analysis.info, "say what a file holds"), json=True)

    count = command("count", analysis.count, "count the 15 patterns on 3 and 4 vertices")
    _reading(count, json=True, method=True)

    find = command("find", analysis.find, "look for an induced copy of a pattern")
    find.add_argument("pattern", help="such as claw, diamond or C4")
    _reading(find, json=True, method=True)
    find.add_argument("--seed", type=_whole, default=0, help="for randomized methods")
    find.add_argument("--error", type=float, default=1e-6, help="their chance of a wrong no")

    listing = command("list", analysis.list_copies, "print the copies of a pattern, one a line")
    listing.add_argument("pattern", help="such as claw, diamond or C4")
    _reading(listing, json=True, method=True)
    listing.add_argument("--limit", type=_whole, help="stop after so many copies")

    treewidth = command("treewidth", analysis.treewidth, "print an optimal PACE .td decomposition")
    _reading(treewidth, method=True)

    convert = command("convert", analysis.convert, "write a graph in another format")
    _reading(convert)
    convert.add_argument("out", help="the file to write, or - for standard output")
    convert.add_argument("--to", metavar="FORMAT", help="default: by the ending of OUT")

    lessons = command("lessons", teaching.lessons, "list the lessons")
    lessons.add_argument("--json", action="store_true", help="with parameters and examples")

    export = command("export", teaching.export, "write a lesson as a file")
    export.add_argument("lesson", help="an id from the lessons command")
    _reading(export, optional=True)
    export.add_argument(
        "-o", "--output", required=True, type=Path, help=".html .svg .png .tex .json"
    )
    export.add_argument("--example", help="which of the lesson's examples, without a file")
    export.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="a parameter"
    )
    steps = export.add_mutually_exclusive_group()
    steps.add_argument("--step", type=_whole, help="one step, counted from 0; TikZ for .tex")
    steps.add_argument("--steps", metavar="FIRST-LAST", help="a range, as Beamer frames")

    if not arguments or arguments[0].split("=")[0] in (
        "--host",
        "--port",
        "--shared",
        "--no-browser",
    ):
        arguments = ["serve", *arguments]
    if arguments[0] == "export":  # Its optional FILE may follow the flags.
        return export.parse_intermixed_args(arguments[1:])
    return parser.parse_args(arguments)


def _reading(
    parser: argparse.ArgumentParser,
    *,
    json: bool = False,
    method: bool = False,
    optional: bool = False,
) -> None:
    count: Any = "?" if optional else None
    parser.add_argument("file", nargs=count, help="a graph file, or - for standard input")
    parser.add_argument("--format", help="default: recognized from the content")
    parser.add_argument("--encoding", help="default: recognized from the content")
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--index", type=_whole, help="which graph of the file, counted from 0")
    if not optional:
        which.add_argument("--all", action="store_true", help="each graph of the file in turn")
    parser.add_argument("--time-limit", type=_seconds, metavar="SECONDS", help="then give up")
    if json:
        parser.add_argument("--json", action="store_true", help="one JSON value a line")
    if method:
        parser.add_argument(
            "--method", default="auto", help="a named algorithm; see docs/algorithms.md"
        )


def _whole(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 0 on")
    return int(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")
    return seconds


def _version() -> str:
    try:
        return version("subgraph-explorer")
    except PackageNotFoundError:
        return "not installed"
