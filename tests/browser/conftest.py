import pytest
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.driver import App, serving
from tests.support import lacking


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        if chromium.find(playwright) is None:
            lacking("no Chromium was found; run `make test` or set CHROMIUM")
        yield chromium.launch(playwright)


@pytest.fixture(scope="session")
def server():
    with serving() as process:
        yield process
        assert "Traceback" not in process.log()


@pytest.fixture
def new_tab(browser, request):
    """Opens tabs that share nothing, and fails the test if any had a fault."""
    tabs = []

    def open_tab(url=None, width=1366, height=768, **options):
        context = browser.new_context(viewport={"width": width, "height": height}, **options)
        tabs.append(App(context.new_page(), url or request.getfixturevalue("server").url))
        return tabs[-1]

    yield open_tab
    for tab in tabs:
        tab.page.context.close()
    assert [fault for tab in tabs for fault in tab.faults] == []


@pytest.fixture
def app(new_tab):
    return new_tab()
