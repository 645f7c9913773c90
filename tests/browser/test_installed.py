"""The app as a wheel holds it, run from outside the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

from playwright.sync_api import expect

from tests.browser.driver import serving
from tests.support import ROOT

PACKAGES = ("algorithms", "explorer", "sample_graphs")


def test_the_wheel_is_complete_and_plays_a_lesson(new_tab, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for package in PACKAGES:
        shutil.copytree(ROOT / package, source / package, ignore=shutil.ignore_patterns("__py*"))
    files = {path.relative_to(source).as_posix() for path in source.rglob("*") if path.is_file()}
    for name in ("pyproject.toml", "requirements.txt", "README.md"):
        shutil.copy(ROOT / name, source)
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, source]
    subprocess.run(build, check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert files <= set(archive.namelist())
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "-t", site, wheel]
    subprocess.run(install, check=True, capture_output=True)
    command = [shutil.which("subgraph-explorer", path=site / "bin")]
    with serving(
        command=command, cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(site)}
    ) as server:
        app = new_tab(server.url).open().load("mine.txt", b"a b\nb c\n")
        app.press("End")
        expect(app.caption.locator('.verdict[data-ok="true"]')).to_be_visible()
        app.page.close()
