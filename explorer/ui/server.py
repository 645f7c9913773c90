"""Starting Streamlit so that it keeps to this machine unless told otherwise."""

import os
import socket
import threading
import time
import tomllib
import webbrowser
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import psutil
from streamlit import net_util
from streamlit.web import bootstrap

from algorithms import InvalidInput
from explorer import limits
from explorer.ui.session import SHARED_VARIABLE, is_loopback

__all__ = ["FILE_VARIABLE", "forbid_address_lookups", "serve", "welcome"]

FILE_VARIABLE = "SUBGRAPH_EXPLORER_FILE"
_HERE = Path(__file__).parent
_PORTS = range(8501, 8601)
_WILDCARDS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def serve(file: Path | None, host: str, port: int | None, open_browser: bool, shared: bool) -> None:
    """Run the app until Ctrl-C. `shared` lowers the limits on a private address too."""
    port = _free_port(host, port)
    if file is not None:
        os.environ[FILE_VARIABLE] = str(file.resolve())
    settings = tomllib.loads((_HERE / "settings.toml").read_text(encoding="utf-8"))
    options = dict(_flattened(settings)) | {
        "server_address": host,
        "server_port": port,
        "server_headless": True,
        "logger_hideWelcomeMessage": True,
        "logger_level": "warning",
    }
    if shared or not is_loopback(host):
        os.environ[SHARED_VARIABLE] = "1"
        options["server_maxUploadSize"] = limits.SHARED.upload_megabytes
    forbid_address_lookups()
    bootstrap.load_config_options(options)
    threading.Thread(target=_announce, args=[host, port, open_browser], daemon=True).start()
    bootstrap.run(str(_HERE / "entry" / "script.py"), False, [], options)


def forbid_address_lookups() -> None:
    """Stop Streamlit from asking an outside service for this machine's public address.

    It does so to judge a connection from another origin, and no setting turns that off.
    """
    for look_up in ("get_external_ip", "get_internal_ip"):
        setattr(net_util, look_up, lambda: None)


def welcome(host: str, port: int) -> str:
    """Say where the app is, and who can reach it."""
    lines = [f"Subgraph Explorer is at {_url(_WILDCARDS.get(host, host), port)}  (Ctrl-C stops it)"]
    if is_loopback(host):
        return "\n".join([*lines, "Only this machine can reach it."])
    addresses = _own_addresses() if host in _WILDCARDS else [host]
    allowed = limits.SHARED
    return "\n".join(
        [
            *lines,
            "It is shared: anyone who can reach this machine over the network can use it, with no "
            "password and no encryption.",
            *(f"  {_url(address, port)}" for address in addresses),
            f"Each user may upload {allowed.upload_megabytes} MB and {allowed.edges:,} edges, and "
            f"compute for {allowed.job_seconds:g} s in {allowed.job_megabytes} MB at a time.",
        ]
    )


def _announce(host: str, port: int, open_browser: bool) -> None:
    local = _WILDCARDS.get(host, host)
    while True:
        try:
            socket.create_connection((local, port), timeout=1).close()
            break
        except OSError:
            time.sleep(0.05)
    print(welcome(host, port), flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=[_url(local, port)], daemon=True).start()
    import explorer.ui.app  # noqa: F401 - loaded while the browser is still starting


def _free_port(host: str, wanted: int | None) -> int:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in _PORTS if wanted is None else [wanted]:
        try:
            with socket.create_server((host, port), family=family) as probe:
                return int(probe.getsockname()[1])
        except (OSError, OverflowError) as error:
            cause = str(getattr(error, "strerror", error)).split(" (")[0]
    raise InvalidInput(f"cannot listen on {host}, port {wanted or _PORTS[0]}: {cause}")


def _own_addresses() -> list[str]:
    every = [address for group in psutil.net_if_addrs().values() for address in group]
    return [a.address for a in every if a.family == socket.AF_INET and not is_loopback(a.address)]


def _url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}_")
        else:
            yield prefix + name, value
