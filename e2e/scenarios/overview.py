"""The overview of several measures says what the tables say, with 3 and with 50, on a phone and on paper."""

import json
import re
from pathlib import Path

import jsonschema
import yaml
from playwright.sync_api import Browser, expect

from harness import diseases
from harness.release import Release
from harness.shell import ROOT, epitrend
from harness.tables import rows_of
from scenarios.report import NAMES, SCREENSHOTS, WIDTHS, chromium, opened, saved, seconds_to_draw


def check_demo(browser: Browser, demo: Path) -> None:
    latest = [row for row in rows_of((demo / "latest.csv").read_bytes()) if row["stratum"] == "00+"]
    rising = [
        row for row in latest if (row["measure"], row["direction"], row["aggregate"]) == ("RSV", "rising", "false")
    ]
    for width in WIDTHS:
        with opened(browser, demo, width) as page:
            expect(page.locator("#overview")).to_contain_text("Influenza is unusually high in Region 1 (")
            expect(page.locator("#overview")).to_contain_text(f"clearly rising in {len(rising)} of the 12 places")
            cells = page.eval_on_selector_all("#matrix td > a", "all => all.map(cell => cell.title.split('; ')[0])")
            assert sorted(cells) == sorted(
                f"{row['measure']}, {row['location']}: {int(row['value']):,} so far" for row in latest
            )
            totals = {row["measure"]: row["value"] for row in latest if row["location"] == "Total"}
            assert totals.items() <= {row["measure"]: row["value"] for row in saved(page, "#measures")}.items()
            page.locator("#matrix td.alarmed > a").press("Enter")
            expect(page.locator("#detail h3")).to_have_text("Region 1 (age 00+): cases by week")
            page.get_by_label("Measure", exact=True).select_option("RSV")
            expect(page.locator("h1")).to_contain_text(": RSV")
            page.get_by_role("link", name="Overview").click()
            expect(page.locator("#overview")).to_be_visible()


def check_fifty(browser: Browser, scratch: Path) -> None:
    source, out = (
        diseases.write(scratch / "fifty.csv", NAMES + diseases.FIFTY[len(NAMES) :], 50, 520),
        scratch / "fifty",
    )
    epitrend(
        "run",
        "trends",
        "signals",
        "--input",
        source,
        "--output",
        out,
        "--report",
        f"{diseases.COLUMNS},measure=disease",
    )
    alarms = [row for row in rows_of((out / "latest.csv").read_bytes()) if row["alarm"]]
    size = (out / "report.html").stat().st_size
    for width in WIDTHS:
        with opened(browser, out, width) as page:
            assert page.locator("#matrix td > a").count() == 50 * 50
            assert page.locator("#matrix td.alarmed").count() == len(alarms) > 0
    with opened(browser, out, 1280) as page:
        seconds = min(seconds_to_draw(page) for _ in range(3))
        print(f"the report of 50 measures: {size / 1e6:.1f} MB, drawn in {seconds:.2f} s")
        assert size < 10_000_000 and seconds < 2
        page.pdf(path=SCREENSHOTS / "fifty.pdf", format="A4")
        page.emulate_media(media="print")
        expect(page.locator("#matrix table")).to_have_css("width", re.compile(r"^6[0-7]\d|^680"))
        page.emulate_media(media="screen")
        for name in NAMES:
            page.locator("#measures").get_by_role("link", name=name, exact=True).click()
            expect(page.locator("h1")).to_have_text(f"Weekly bulletin: {name}")
            assert page.evaluate("window.hacked") is None
            page.go_back()


def check(release: Release) -> None:
    demo = release.scratch / "overview"
    epitrend("demo", "--output", demo)
    schema = jsonschema.Draft7Validator(json.loads((ROOT / "docs" / "project.schema.json").read_text()))
    project = yaml.safe_load((demo / "weekly.yaml").read_text())
    schema.validate(project)
    for wrong in [{"colums": "a"}, {"dated": "middle"}, {"measures": {"A": {"format": "csv"}}}]:
        assert not schema.is_valid(project | wrong), wrong
    with chromium() as browser:
        check_demo(browser, demo)
        check_fifty(browser, release.scratch)
