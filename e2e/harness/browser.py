"""Opening a report in Chromium, and what must hold for every page."""

import csv
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, sync_playwright

from harness.shell import ROOT
from harness.tables import rows_of

SCREENSHOTS = ROOT / "target" / "screenshots"
WIDTHS = [1280, 390, 320]
HOSTILE_NAMES = [
    "</script><script>window.hacked=1</script>",
    "<img src=x onerror=window.hacked=1>",
    "{{scripts}} $1 <!--",
    "=1+1",
    "a&b#c=%20",
    "constructor",
]

# The explorer's cells that reach beyond their section, and the names of up to 20 letters that are broken in mid-word.
CUT_OFF = """() => [...document.querySelectorAll('#explorer section :is(td, th, dd, .heatmap a)')].filter(cell => {
  const name = cell.querySelector('a') ?? cell;
  const text = document.createRange();
  text.selectNodeContents(name);
  const broken = name.matches('a') && /^\\p{L}{1,20}$/u.test(name.textContent) && text.getClientRects().length > 1;
  return broken || cell.getBoundingClientRect().right > cell.closest('section').getBoundingClientRect().right + 1;
}).map(cell => cell.textContent)"""
SHOW_ALL_ROWS = (
    "document.querySelectorAll('#explorer .table .note:not([hidden]) + button').forEach(more => more.click())"
)


@contextmanager
def chromium() -> Iterator[Browser]:
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    assert program, "install Chromium, or name it in CHROMIUM"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-quic"])


@contextmanager
def opened(browser: Browser, folder: Path, width: int, view: str = "") -> Iterator[Page]:
    """Fails if the page asks for anything, logs an error, is wider than its screen, or shows a word of the machine."""
    page = browser.new_page(viewport={"width": width, "height": 900}, offline=True)
    trouble: list[str] = []
    page.on("pageerror", lambda error: trouble.append(str(error)))
    page.on("console", lambda message: trouble.append(message.text) if message.type == "error" else None)
    page.on("request", lambda request: None if request.is_navigation_request() else trouble.append(request.url))
    page.goto(f"{(folder / 'report.html').as_uri()}#{view}")
    assert not trouble, trouble
    page.wait_for_selector("#explorer h2")
    yield page
    page.screenshot(path=SCREENSHOTS / f"{folder.name}-{width}.png", full_page=True)
    page.evaluate(SHOW_ALL_ROWS)
    assert not trouble, trouble
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert not (cut := page.evaluate(CUT_OFF)), cut
    machine = re.search(r".*(\b(series|stratum|strata|undefined|NaN|null)\b|(?<!\{)\{\w+}).*", page.inner_text("main"))
    assert not machine, machine
    page.close()


def table(page: Page, name: str) -> Locator:
    """One of the explorer's, by the name of its CSV file."""
    return page.locator(f"#explorer .table[data-name='{name}']")


def saved(page: Page, name: str) -> list[dict[str, str]]:
    with page.expect_download() as download:
        table(page, name).get_by_role("button", name="Save as CSV").click()
    assert download.value.suggested_filename.endswith(f"{name}.csv")
    return list(csv.DictReader(download.value.path().read_text(encoding="utf-8-sig").splitlines()))


def picker(page: Page, label: str) -> Locator:
    return page.locator("#explorer").get_by_label(label, exact=True)


def curve_title(page: Page) -> Locator:
    return page.locator("#explore-curve h4").first


def sections(page: Page) -> list[str]:
    names = page.eval_on_selector_all("#explorer section:not([hidden])", "all => all.map(section => section.id)")
    return [name.removeprefix("explore-") for name in names]


def seconds_to_draw(browser: Browser, page: Page) -> float:
    """The processor time of the page's own thread, which other work on the machine does not add to."""
    fresh = browser.new_page(viewport=page.viewport_size)
    session = fresh.context.new_cdp_session(fresh)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})
    fresh.goto(page.url)
    fresh.wait_for_selector("#explorer canvas")
    metrics = {metric["name"]: metric["value"] for metric in session.send("Performance.getMetrics")["metrics"]}
    fresh.close()
    return float(metrics["TaskDuration"])


def rows_in(folder: Path, name: str, **cells: str) -> list[dict[str, str]]:
    """The rows of a stored table that have these cells."""
    return [row for row in rows_of((folder / f"{name}.csv").read_bytes()) if cells.items() <= row.items()]
