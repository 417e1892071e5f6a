"""The page, in Chromium. With COMPLIANCE_SCREENSHOTS set to a folder, each step leaves its picture there."""

import os
from pathlib import Path

import pytest

from tests.support import ARRAY, TECATE_5KW, write
from tests.web.browser import chromium, expect
from tests.web.serving import Server


class Visit:
    def __init__(self, page, server, language):
        self.page, self.server, self.language = page, server, language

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
def visit(browser, language, options):
    write("work/tecate.yaml", TECATE_5KW)
    write("work/array.yaml", ARRAY)
    server = Server(Path("work").absolute(), *options)
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale=language)
    page, addresses, faults = context.new_page(), [], []
    context.on("request", lambda request: addresses.append(request.url))
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("dialog", lambda dialog: faults.append(dialog.message) or dialog.dismiss())
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    try:
        page.goto(server.address)
        expect(page.locator("#files button")).to_have_count(2)
        yield Visit(page, server, language)
    finally:
        context.close()
        server.stop()
    assert faults == []
    assert [address for address in addresses if not address.removeprefix("blob:").startswith(server.address)] == []
