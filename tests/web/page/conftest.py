"""The page, in Chromium. With COMPLIANCE_SCREENSHOTS set to a folder, each step leaves its picture there."""

import os
from pathlib import Path

import pytest

from tests.support import ARRAY, TECATE_5KW, write
from tests.web.browser import chromium, expect
from tests.web.serving import Server


class Visit:
    def __init__(self, browser, server, language):
        self.browser, self.server, self.language = browser, server, language
        self.addresses, self.faults, self.page = [], [], None

    def start_browser(self, address=None):
        """A browser that remembers nothing."""
        if self.page:
            self.page.context.close()
        context = self.browser.new_context(viewport={"width": 1366, "height": 768}, locale=self.language)
        page, faults = context.new_page(), self.faults
        context.on("request", lambda request: self.addresses.append(request.url))
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("dialog", lambda dialog: faults.append(dialog.message) or dialog.dismiss())
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        self.page = page
        page.goto(address or self.server.address)
        expect(page.locator("#files li").first).to_be_attached()
        return page

    def saving_is(self, state):
        expect(self.page.locator("#saving")).to_have_attribute("data-state", state)

    def row(self, text):
        return self.page.locator("#entries tbody tr", has_text=text)

    def said(self, english, spanish):
        return spanish if self.language == "es" else english

    def verdict_is(self, verdict):
        expect(self.page.locator("#verdict")).to_have_attribute("data-verdict", verdict)

    def field(self, *path):
        return self.page.locator(f"#field-{'-'.join(map(str, path))}")

    def drop(self, name, text, target="body"):
        make = "([name, text]) => { const data = new DataTransfer(); data.items.add(new File([text], name)); return data; }"
        self.page.dispatch_event(target, "drop", {"dataTransfer": self.page.evaluate_handle(make, [name, text])})

    def open(self, record, verdict):
        self.page.set_input_files("#chooser", write("elsewhere/station.yaml", record))
        expect(self.field("frequency_khz")).to_have_value(str(record["frequency_khz"]))
        self.verdict_is(verdict)

    def download(self, selector):
        with self.page.expect_download() as waiting:
            self.page.click(selector)
        waiting.value.save_as(path := Path("downloads", waiting.value.suggested_filename))
        return path

    def apply(self, picture):
        expect(self.page.locator(".apply").first).to_be_visible()
        self.picture(picture)
        self.page.locator(".apply").first.click()

    def picture(self, name):
        assert self.page.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]") == [
            1366,
            768,
        ]
        if folder := os.environ.get("COMPLIANCE_SCREENSHOTS"):
            self.page.screenshot(path=Path(folder, f"{name}-{self.language}.png"))


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture
def language():
    return "en"


@pytest.fixture
def options():
    return ()


@pytest.fixture
def files():
    """What the folder holds at first. These two are in no register, so that a test's own record stands alone."""
    return {"tecate.yaml": TECATE_5KW, "array.yaml": ARRAY, "compliance.toml": 'register = []\ndrafts = "drafts"\n'}


@pytest.fixture
def visit(browser, language, options, files):
    Path("work").mkdir()
    for name, content in files.items():
        write(f"work/{name}", content)
    visit = Visit(browser, Server(Path("work").absolute(), *options), language)
    try:
        visit.start_browser()
        yield visit
    finally:
        visit.page.context.close()
        visit.server.stop()
    assert visit.faults == []
    assert [url for url in visit.addresses if not url.removeprefix("blob:").startswith(visit.server.origin)] == []
