"""A headless Chromium, which only ever opens the files that these tests write."""

import os
import shutil

import pytest

from tests.explore.browsing import Page

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--window-size=1440,900",
]


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    chromedriver = shutil.which("chromedriver")
    if not (chromium and chromedriver):
        pytest.skip("needs Chromium and ChromeDriver")
    from selenium.webdriver import Chrome, ChromeOptions, ChromeService

    options = ChromeOptions()
    options.binary_location = chromium
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in [*FLAGS, "--no-sandbox"] if is_root else FLAGS:  # root cannot use the sandbox
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    with Chrome(options, ChromeService(chromedriver)) as driver:
        driver.set_script_timeout(600)
        yield driver


@pytest.fixture
def page(browser):
    """Whatever else a test checks, the page must report no error."""
    yield Page(browser)
    assert [entry["message"][-300:] for entry in browser.get_log("browser")] == []
