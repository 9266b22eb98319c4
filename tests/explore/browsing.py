"""Drive an explorer page as a reader does."""

import pytest

from stepwell.cli import main

# Tests with this mark run in one process, so that they share one browser.
shares_browser = pytest.mark.xdist_group("browser")


def explored(folder, name, text, *words):
    """Save a program, and write its page."""
    source, output = folder / name, folder / "page.html"
    source.write_text(text, "utf-8")
    assert main(["explore", str(source), "-o", str(output), *words]) == 0
    return output


class Page:
    def __init__(self, browser):
        self.browser = browser

    def open(self, path, address=""):
        self.browser.get("about:blank")
        self.browser.get(f"{path.as_uri()}#{address}")
        self.wait()

    def wait(self):
        self.browser.execute_async_script('import("explorer/main.js").then(() => arguments[0]())')

    def all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return self.browser.execute_script(script, selector)

    def text(self, selector):
        return "".join(self.texts(selector))

    def click(self, selector, text):
        """Click the first match that has exactly this text."""
        self.all(selector)[self.texts(selector).index(text)].click()

    def press(self, *keys):
        from selenium.webdriver import ActionChains, Keys

        ActionChains(self.browser).send_keys(*[getattr(Keys, key, key) for key in keys]).perform()

    @property
    def current_pass(self):
        return self.text("h2")
