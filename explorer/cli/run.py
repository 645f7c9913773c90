"""Runs one command, and turns the way it ends into an exit status and at most one line."""

import contextlib
import io
import os
import sys
from collections.abc import Sequence

__all__ = ["main"]

_BAD_INPUT, _GAVE_UP, _INTERRUPTED = 2, 3, 130


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        return _run(sys.argv[1:] if arguments is None else arguments)
    except KeyboardInterrupt:
        print("subgraph-explorer: interrupted", file=sys.stderr, flush=True)
        with contextlib.suppress(OSError):
            sys.stdout.flush()
        os._exit(_INTERRUPTED)  # A normal exit would wait for the kernels' threads.
    except BrokenPipeError:
        # The reader has what it wanted. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _run(arguments: Sequence[str]) -> int:
    # Imported here, so that Ctrl-C is handled while numpy is still loading.
    from algorithms import GaveUp, InvalidInput
    from explorer.cli.arguments import parse
    from explorer.cli.terminal import Terminal, complain

    try:
        options = parse(arguments)
        with Terminal(getattr(options, "time_limit", None), _GAVE_UP) as terminal:
            options.command(options, terminal)
            sys.stdout.flush()
    except InvalidInput as error:
        complain(str(error))
        return _BAD_INPUT
    except GaveUp as error:
        complain(str(error))
        return _GAVE_UP
    except MemoryError:
        complain("gave up: out of memory")
        return _GAVE_UP
    return 0
