"""The report works offline in Chromium, fits a phone, and shows any name as text. Needs no cluster."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from harness.release import Release
from harness.shell import ROOT, epitrend
from harness.tables import rows_of

SCREENSHOTS = ROOT / "target" / "screenshots"
NAMES = [
    "</script><script>window.hacked=1</script>",
    "<img src=x onerror=window.hacked=1>",
    "{{script}} $1 <!--",
    "=1+1",
]


@contextmanager
def opened(browser: Browser, folder: Path, width: int) -> Iterator[Page]:
    """Fails if the page asks for anything, logs an error, or is wider than its screen."""
    page = browser.new_page(viewport={"width": width, "height": 900}, offline=True)
    trouble: list[str] = []
    page.on("pageerror", lambda error: trouble.append(str(error)))
    page.on("console", lambda message: trouble.append(message.text) if message.type == "error" else None)
    page.on("request", lambda request: None if request.is_navigation_request() else trouble.append(request.url))
    page.goto((folder / "report.html").as_uri())
    page.wait_for_selector("#curve canvas")
    yield page
    page.screenshot(path=SCREENSHOTS / f"{folder.name}-{width}.png", full_page=True)
    assert not trouble, trouble
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.close()


def check_demo(browser: Browser, demo: Path) -> None:
    italy = [row for row in rows_of((demo / "moving_average.csv").read_bytes()) if row["country"] == "Italy"]
    for width in [1200, 375]:
        with opened(browser, demo, width) as page:
            sections = page.eval_on_selector_all("section", "all => all.map(section => section.id)")
            assert sections == ["rising", "curves", "continents", "clusters", "italy", "vaccinations", "distrust"]
            assert "made up" in page.inner_text("header")

            name, last_week = page.locator("#rising tbody tr").first.locator("td").all_inner_texts()[:2]
            days = [row for row in rows_of((demo / "moving_average.csv").read_bytes()) if row["country"] == name]
            assert int(last_week.replace(",", "")) == sum(int(row["new_cases"]) for row in days[-7:])

            page.locator("#curves select").first.select_option("Italy")
            page.wait_for_selector("#curve :text('Italy, moving average')")
            page.hover("#curve .u-over")
            date, count = page.locator("#curve .u-value").all_inner_texts()[:2]
            assert count.replace(",", "") == next(row["new_cases"] for row in italy if row["date"] == date)
            page.locator("#curves select").last.select_option("Logarithmic")
            page.wait_for_selector("#curve canvas")


def check_names(browser: Browser, scratch: Path) -> None:
    source = scratch / "hostile.csv"
    rows = [f"2020-03-{day:02},{name},{-1 if day == 2 else day * day}\n" for name in NAMES for day in range(1, 21)]
    source.write_text("date,location,new_cases\n" + "".join(rows))
    epitrend("run", "all", "--input", source, "--output", scratch / "hostile")
    epitrend("report", "--tables", scratch / "hostile")
    with opened(browser, scratch / "hostile", 375) as page:
        assert page.evaluate("window.hacked") is None
        assert page.locator("main img, main script").count() == 0
        for section in ["rising", "curves", "clusters", "distrust"]:
            assert all(name in str(page.text_content(f"#{section}")) for name in NAMES), section


def check_size(browser: Browser, scratch: Path) -> None:
    epitrend("generate", "--output", scratch / "many", "--source=jhu", "--locations=1500", "--days=1200")
    epitrend("run", "all", "--input", scratch / "many", "--output", scratch / "large", "--format=parquet")
    epitrend("report", "--tables", scratch / "large")
    assert (scratch / "large" / "report.html").stat().st_size < 10_000_000
    with opened(browser, scratch / "large", 1200) as page:
        assert "largest of 1,500 locations" in page.inner_text("#curves")


def check(release: Release) -> None:
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    assert chromium, "install Chromium, or name it in CHROMIUM"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-quic"])
        check_demo(browser, release.demo)
        check_names(browser, release.scratch)
        check_size(browser, release.scratch)
