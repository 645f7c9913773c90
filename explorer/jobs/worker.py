"""The program that a worker process runs: pickled calls in, pickled messages out.

Workers are started with `subprocess`, since `multiprocessing` would run the Streamlit script again
in each child.
"""

import importlib
import os
import pickle
import queue
import signal
import sys
import threading
import traceback
from typing import Any

from algorithms import GaveUp, InvalidInput
from explorer.jobs.job import JobFailed
from explorer.jobs.priority import giving_way_if_long

__all__ = ["main"]


def main() -> None:
    """Import the modules named on the command line, then serve until the server is gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C in the terminal is for the server.
    if hasattr(os, "nice"):
        os.nice(5)  # Pages stay quick while workers fill the cores.
    channel = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # A stray print must not reach the channel.
    lock = threading.Lock()

    def send(kind: str, value: Any) -> None:
        with lock:
            pickle.dump((kind, value), channel)
            channel.flush()

    for module in sys.argv[1:]:
        importlib.import_module(module)
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=[requests], daemon=True).start()
    while True:
        send("outcome", _outcome(requests.get(), lambda reached: send("progress", reached)))


def _listen(requests: queue.SimpleQueue[bytes]) -> None:
    """However the server ends, the pipe closes, and this ends the worker even in mid-job."""
    try:
        while True:
            requests.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def _outcome(request: bytes, progress: Any) -> bytes | Exception:
    try:
        with giving_way_if_long():
            return pickle.dumps(pickle.loads(request)(progress=progress))
    except InvalidInput as error:
        return InvalidInput(str(error))
    except GaveUp as error:
        return GaveUp(str(error))
    except MemoryError:
        return JobFailed("The computation ran out of memory. Try a smaller graph.")
    except Exception as error:  # noqa: BLE001 - logged here, and reported to the user as a fault
        traceback.print_exc()
        return JobFailed(
            f"The computation hit a fault in Subgraph Explorer ({type(error).__name__}). "
            "The server's log has the details."
        )


if __name__ == "__main__":
    main()
