"""A page of several measures says what the tables say, with a few and with 50, on a phone and on paper."""

import json
import random
import re
from datetime import date, timedelta
from pathlib import Path

import jsonschema
import yaml
from playwright.sync_api import Browser, expect

from harness import diseases
from harness.browser import (
    HOSTILE_NAMES,
    SCREENSHOTS,
    WIDTHS,
    chromium,
    curve_title,
    opened,
    picker,
    rows_in,
    saved,
    seconds_to_draw,
    table,
)
from harness.release import Release
from harness.shell import ROOT, epitrend


def check_demo(browser: Browser, demo: Path) -> None:
    """From the document into the explorer, and back."""
    totals = {row["measure"]: row["value"] for row in rows_in(demo, "latest", stratum="00+", location="Total")}
    for width in WIDTHS:
        with opened(browser, demo, width) as page:
            expect(page.locator("#messages")).to_contain_text(re.compile("Influenza.*Region 1"))
            assert totals.items() <= {row["measure"]: row["value"] for row in saved(page, "measures")}.items()
            cell = page.locator("#places a[href*='measure=Influenza&'][href$='location=Region+1']").first
            cell.focus()
            position = page.evaluate("scrollY")
            cell.press("Enter")
            expect(curve_title(page)).to_have_text("Influenza: cases by week · Region 1")
            expect(curve_title(page)).to_be_in_viewport()
            page.go_back()
            page.wait_for_function("position => scrollY === position", arg=position)
            page.go_forward()
            picker(page, "Measure").select_option("RSV")
            expect(curve_title(page)).to_have_text("RSV: cases by week · Region 1")
            page.locator("#explorer nav").get_by_role("link", name="Map").click()
            address = page.url.split("#")[1]
        with opened(browser, demo, width, address) as page:
            expect(page.locator("#explore-map h4")).to_contain_text("RSV")
            expect(page.locator("#explore-map h4")).to_be_in_viewport()


def check_totals(browser: Browser, demo: Path) -> None:
    """A percentage with its counts, from the nation to a region and back."""
    newest = {row["location"]: row for row in rows_in(demo, "proportions")}
    with opened(browser, demo, 390, "measure=Influenza+positivity") as page:
        for name in ["Total", "West", "Region 1"]:
            if name != "Total":
                table(page, "parts").get_by_role("link", name=name, exact=True).click()
            row = newest[name]
            expect(page.locator("#explore-curve dd").first).to_have_text(
                f"{float(row['percent']):.3g}%{int(row['numerator']):,} of {int(row['denominator']):,}"
            )
        assert page.locator("#explore-curve nav a").all_inner_texts() == ["Overall", "West"]
        assert all(row["location"].startswith("Region") for row in saved(page, "places"))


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
    weeks = [int(row["value"]) for row in rows_in(out, "trends", location="All", stratum="Total / Total")]
    for width in WIDTHS:
        with opened(browser, out, width, "location=Tiny") as page:
            expect(page.locator("#notes")).to_contain_text("<5")
            expect(page.locator("#explore-curve .legend")).to_contain_text("Small count")
            values = {row["location"]: row["value"] for row in saved(page, "places")}
            assert values.pop("Tiny") == "<5" and all(int(value) % 5 == 0 for value in values.values())
            picker(page, "Place").select_option(label="Overall")
            ages = page.locator("#explorer .pyramid > span").all_inner_texts()
            assert ages == ["", "Ages 65 and over", "Ages 15 to 64", "Ages 5 to 14", "Ages 0 to 4"]
            assert saved(page, "groups")[0]["in_all"] == f"about {sum(5 * round(week / 5) for week in weeks):,}"


def check_small_hotspot(browser: Browser, scratch: Path) -> None:
    """Where small counts are left out, a hotspot still has its curve, and its places in the order of their cases."""
    outbreak = {"Zell": 90, "Aach": 40}
    rows = [
        f"2026-W{week:02},{name},{50 + i / 100 + (i > 1) * i},8,{outbreak.get(name, 2) if week == 20 else 2 + i % 2}\n"
        for i, name in enumerate(["Aach", "Zell", *(f"Town {number}" for number in range(10))])
        for week in range(1, 21)
    ]
    source, out = scratch / "towns.csv", scratch / "towns"
    source.write_text("date,town,y,x,cases\n" + "".join(rows))
    columns = "--columns=date=date,location=town,latitude=y,longitude=x,new=cases"
    epitrend("run", "trends", "hotspots", "--input", source, "--output", out, columns, "--suppress-below=5", "--report")
    with opened(browser, out, 390) as page:
        assert saved(page, "hotspots")[0]["most_cases_in"] == "Zell"
        assert [(row["location"], row["cases"]) for row in saved(page, "hotspot-places")] == [
            ("Zell", "90"),
            ("Aach", "40"),
        ]
        table(page, "hotspot-places").get_by_role("button", name="Aach").click()
        page.wait_for_selector("#explore-hotspots canvas")
        for figure in ["During the cluster: about 40", "Before: <5"]:
            page.locator("#explore-hotspots .plot").press("ArrowLeft")
            expect(page.locator("#explore-hotspots .reading")).to_contain_text(figure)
        table(page, "hotspot-places").get_by_role("link", name="Zell").click()
        expect(curve_title(page)).to_contain_text("Zell")


def check_fifty(browser: Browser, scratch: Path) -> None:
    names = [*HOSTILE_NAMES, "Malaria", "Measles"]
    source, out = (
        diseases.write(scratch / "fifty.csv", names + diseases.FIFTY[len(names) :], 50, 520),
        scratch / "fifty",
    )
    columns = f"{diseases.COLUMNS},measure=disease"
    epitrend("run", "trends", "signals", "--input", source, "--output", out, "--report", columns)
    told = [row for row in rows_in(out, "alarms", muted="") if row["status"] in ["new", "continuing"]]
    size = (out / "report.html").stat().st_size
    for width in WIDTHS:
        with opened(browser, out, width) as page:
            assert (
                page.locator(".signs td.alarmed").count()
                == len({(row["measure"], row["location"]) for row in told})
                > 0
            )
    with opened(browser, out, 1280) as page:
        seconds = seconds_to_draw(browser, page)
        print(f"the report of 50 measures: {size / 1e6:.1f} MB, drawn in {seconds:.2f} s")
        assert size < 10_000_000 and seconds < 2
        sheets = len(re.findall(rb"/Type\s*/Page\b", page.pdf(path=SCREENSHOTS / "fifty.pdf", format="A4")))
        assert 0 < sheets <= 5, sheets
        page.evaluate("window.stayed = true")
        picker(page, "Measure").focus()
        page.keyboard.type("Measles", delay=30)
        expect(curve_title(page)).to_contain_text("Measles: ")
        for name in HOSTILE_NAMES:
            picker(page, "Measure").select_option(name)
            expect(curve_title(page)).to_contain_text(f"{name}: ")
        assert page.evaluate("[window.stayed, window.hacked]") == [True, None]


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
        check_small_hotspot(browser, release.scratch)
        check_fifty(browser, release.scratch)
