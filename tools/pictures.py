"""Remake the pictures of the README and the tutorial, in both languages: python tools/pictures.py

It takes the tutorial's steps in a real workbench, and stops if a verdict is not the one that the tutorial promises.
It needs playwright, Pillow, and a Chromium on the PATH.
"""

import io
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page, expect, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = {"en": ROOT / "docs/pictures", "es": ROOT / "docs/es/pictures"}
AS_OF = "2027-01-15"
COLOURS = 256


@contextmanager
def workbench() -> Iterator[str]:
    """The address of a workbench on an empty folder."""
    with tempfile.TemporaryDirectory() as parent:
        folder = Path(parent, "tutorial")
        folder.mkdir()
        options = ["--no-browser", "--port", "0", "--as-of", AS_OF]
        command = [sys.executable, "-m", "compliance", "serve", str(folder), *options]
        environment = os.environ | {"PYTHONPATH": str(ROOT)}
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
            try:
                yield server.stdout.readline().strip()
            finally:
                server.terminate()


def save(page: Page, path: Path) -> None:
    page.wait_for_load_state("networkidle")
    page.wait_for_timeout(1000)  # the map glides to its new view
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(COLOURS, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE).save(path, optimize=True)
    print(f"{path.relative_to(ROOT)}: {path.stat().st_size // 1000} kB")


def wait_for(page: Page, verdict: str) -> None:
    expect(page.locator("#verdict")).to_have_attribute("data-verdict", verdict)
    expect(page.locator("#plots")).not_to_contain_class("stale")


def save_download(page: Page, button: str, path: Path, width: int, height: int) -> None:
    with page.expect_download() as waiting:
        page.click(button)
    sheet = page.context.new_page()
    sheet.set_viewport_size({"width": width, "height": height})
    sheet.set_content(waiting.value.path().read_text(encoding="utf-8"))
    save(sheet, path)
    sheet.close()


def follow_the_tutorial(browser: Browser, address: str, language: str) -> None:
    folder = FOLDERS[language]
    folder.mkdir(exist_ok=True)
    page = browser.new_context(viewport={"width": 1400, "height": 780}, locale=language).new_page()
    page.goto(address)
    expect(page.locator("#map .as-unused").first).to_be_visible()
    page.select_option("#starting-point", "Tecate, BN")
    page.locator("details:has(#files) > summary").click()  # folds away the temporary folder's name
    save(page, folder / "desk.png")

    page.click("#start")
    page.fill("#field-call_sign", "XEAAA")
    page.fill("#field-date", "2030-06-01")
    wait_for(page, "pass")
    page.fill("#field-night-power_kw", "5")
    wait_for(page, "fail")
    page.locator("#findings li button").first.click()
    wait_for(page, "fail")
    save(page, folder / "workbench.png")
    save_download(page, "#download-report", folder / "report.png", 1000, 810)

    page.click("#suggest-antenna")
    page.click("#search")
    page.locator(".apply").first.click()
    wait_for(page, "pass")
    page.locator("#notice button").click()
    page.locator("#field-antennas-0-towers-1-phase_deg").scroll_into_view_if_needed()
    save(page, folder / "design.png")
    save_download(page, "#download-form", folder / "form.png", 860, 760)
    page.context.close()


def main() -> None:
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        sys.exit("There is no Chromium on the PATH.")
    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        # Grey edges on the letters, in place of coloured ones, keep the palette small.
        browser = playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-lcd-text"])
        for language in FOLDERS:
            with workbench() as address:
                follow_the_tutorial(browser, address, language)


if __name__ == "__main__":
    main()
