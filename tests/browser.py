"""The Chromium that is on PATH, driven by Playwright."""

import shutil
from contextlib import contextmanager

import pytest


@contextmanager
def chromium():
    playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser"])), None)
    if not path:
        pytest.skip("there is no chromium on PATH, so the page is not tested in a browser")
    with playwright.sync_playwright() as driver, driver.chromium.launch(executable_path=path) as it:
        yield it
