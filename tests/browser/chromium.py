"""Finds a Chromium for Playwright. Run as a module, it tries to install one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-gpu"]


def find(playwright):
    """The path of a browser: $CHROMIUM, one on the PATH, or Playwright's own. None if none."""
    own = playwright.chromium.executable_path
    paths = [os.environ.get("CHROMIUM"), *map(shutil.which, NAMES), own]
    return next((path for path in paths if path and Path(path).exists()), None)


def launch(playwright):
    return playwright.chromium.launch(executable_path=find(playwright), args=QUIET)


def install():
    attempts = [[sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]]
    if shutil.which("apt-get") and os.geteuid() == 0:
        attempts[:0] = [["apt-get", "update", "-qq"], ["apt-get", "install", "-yqq", "chromium"]]
    with sync_playwright() as playwright:
        for command in attempts:
            if find(playwright) is None:
                subprocess.run(command, check=False)
        if find(playwright) is None:
            print("No Chromium could be installed, so the browser tests cannot run.")


if __name__ == "__main__":
    install()
