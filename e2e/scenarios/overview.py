"""The overview of several measures says what the tables say, with 3 and with 50, on a phone and on paper."""

import json
import random
import re
from datetime import date, timedelta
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
            expect(page.locator("#overview")).to_contain_text("Influenza is unusually high in Region 1, age 15-59 (")
            expect(page.locator("#overview")).to_contain_text(f"clearly rising in {len(rising)} of the 12 places")
            cells = page.eval_on_selector_all("#matrix td > a", "all => all.map(cell => cell.title.split('; ')[0])")
            assert sorted(cell for cell in cells if not re.search("positivity|deaths", cell)) == sorted(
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


def check_totals(browser: Browser, demo: Path) -> None:
    """A percentage with its counts, from the nation to a region and back."""
    newest = {row["location"]: row for row in rows_of((demo / "proportions.csv").read_bytes())}
    with opened(browser, demo, 390, "measure=Influenza+positivity") as page:
        total = newest["Total"]
        expect(page.locator("#summary")).to_contain_text(f"Total: {float(total['percent']):.3g}%")
        expect(page.locator("#summary")).to_contain_text(
            f"{int(total['numerator']):,} of {int(total['denominator']):,}"
        )
        for name in ["West", "Region 1"]:
            page.locator("#below").get_by_role("link", name=name, exact=True).click()
            expect(page.locator("#detail")).to_contain_text(
                f"{newest[name]['numerator']} of {newest[name]['denominator']}"
            )
        assert page.locator("#above a").all_inner_texts() == ["Total", "West"]


def check_small_counts(browser: Browser, scratch: Path) -> None:
    """Who is affected, in a line list whose small counts are left out."""
    chance = random.Random(1)
    cases = [
        f"{date(2026, 1, 5) + timedelta(chance.randrange(70))},{place},{chance.randrange(90)},{chance.choice('mf')}\n"
        for place, size in [("Big", 4000), ("Large", 3000), ("Tiny", 30)]
        for _ in range(size)
    ]
    source, out = scratch / "people.csv", scratch / "people"
    source.write_text("onset,place,age,sex\n" + "".join(cases))
    reading = ["--count-rows", "--columns=date=onset,location=place", "--bands=age=0,5,15,65", "--by=sex", "--roll-up"]
    epitrend("run", "trends", "signals", "--input", source, "--output", out, *reading, "--suppress-below=5")
    epitrend("report", "--tables", out)
    for width in WIDTHS:
        with opened(browser, out, width, "location=Tiny") as page:
            expect(page.locator("#summary")).to_contain_text("is shown as “<5”")
            expect(page.locator("#detail .legend")).to_contain_text("Small count")
            assert {row["value"] for row in saved(page, "#parts") if row["location"] == "Tiny"} == {"<5"}
            page.get_by_label("Place", exact=True).select_option(label="All")
            assert page.locator(".pyramid > span").all_inner_texts() == ["", "65+", "15-64", "5-14", "0-4"]
            assert {row["group"]: row["in_all"] for row in saved(page, "#who")}["Total / Total"] == "7030"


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
    alarms = [row for row in rows_of((out / "latest.csv").read_bytes()) if row["alarm"] in ["new", "continuing"]]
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
        check_totals(browser, demo)
        check_small_counts(browser, release.scratch)
        check_fifty(browser, release.scratch)
