import tomllib

import psutil
import pytest
from streamlit.web.server import server_util

from explorer import limits
from explorer.ui import server
from tests.browser.driver import serving
from tests.support import ROOT


def settings(path):
    return tomllib.loads((ROOT / path).read_text(encoding="utf-8"))


def test_both_ways_to_start_have_the_same_private_settings():
    ours = settings("explorer/ui/settings.toml")
    assert ours == settings(".streamlit/config.toml")
    assert (ours["server"]["address"], ours["server"]["showEmailPrompt"]) == ("127.0.0.1", False)
    assert ours["server"]["maxUploadSize"] == limits.ALONE.upload_megabytes
    assert ours["browser"]["gatherUsageStats"] is False
    assert ours["client"]["showErrorDetails"] == "none"


def test_the_welcome_says_who_can_reach_the_app(monkeypatch):
    monkeypatch.setattr(server, "_own_addresses", lambda: ["192.0.2.7"])
    assert "Only this machine" in server.welcome("127.0.0.1", 8501)
    shared = server.welcome("0.0.0.0", 8501)
    assert all(words in shared for words in ("anyone who can reach", "192.0.2.7:8501", "20 MB"))


def test_a_foreign_origin_causes_no_look_up(monkeypatch):
    def refuse(*_, **__):
        pytest.fail("a socket was opened")

    server.forbid_address_lookups()
    monkeypatch.setattr("socket.socket", refuse)
    monkeypatch.setattr("socket.getaddrinfo", refuse)
    assert not server_util.is_url_from_allowed_origins("http://example.invalid")


@pytest.mark.skipif(not psutil.LINUX, reason="reads the server's memory map")
def test_the_server_runs_on_the_loop_that_sends_small_files_at_once():
    with serving() as process:
        assert any("uvloop" in part.path for part in psutil.Process(process.pid).memory_maps())
