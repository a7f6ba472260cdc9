"""The page gives the levels, the excess and the alarms as the tables have them, on a phone too."""

import csv
import re
from pathlib import Path

from playwright.sync_api import Browser, expect

from harness.release import Release
from harness.shell import epitrend
from harness.tables import rows_of
from scenarios.report import WIDTHS, chromium, newest, opened, saved


def check_levels(browser: Browser, demo: Path, width: int) -> None:
    levels = {name: row["level"] for name, row in newest(demo, "latest", "00+").items()}
    with opened(browser, demo, width, "measure=Influenza") as page:
        expect(page.locator("#summary")).to_contain_text(
            re.compile(f"the late reports, the level is (at the )?{levels.pop('Total')}")
        )
        expect(page.locator("#summary")).to_contain_text("seasons that began in 2019, 2020, 2021, 2022, 2023 and 2024")
        assert {row["location"]: row["level"] for row in saved(page, "#parts")} == levels
        assert {text.strip() for text in page.locator("#map .legend span").all_inner_texts()} >= set(levels.values())
        expect(page.locator("#detail .legend")).to_contain_text("Epidemic threshold")
        chances = [[int(cell) for cell in list(row.values())[1:6]] for row in saved(page, "#chances")]
        assert len(chances) == 4 and all(abs(sum(week) - 100) <= 2 for week in chances)
        page.get_by_label("View").select_option("seasons")
        expect(page.locator("#detail")).to_contain_text("The latest has peaked at")


def check_excess(browser: Browser, demo: Path, width: int) -> None:
    years = [row for row in rows_of((demo / "excess_years.csv").read_bytes()) if row["location"] == "Region 1"]
    with opened(browser, demo, width, "measure=All-cause+deaths") as page:
        page.locator("#summary dd", has_text="ordinary year").get_by_role("link", name="Region 1", exact=True).click()
        expect(page.locator("#excess")).to_contain_text("That is clearly more")
        assert {row["year"]: int(row["excess"]) for row in saved(page, "#excess")} == {
            row["year"]: round(float(row["excess"])) for row in years
        }


def check_alarms(browser: Browser, scratch: Path) -> None:
    source, out, known = scratch / "monday.csv", scratch / "monday", scratch / "known.csv"
    rows = [
        f'2026-W{week:02},"{place}",{age},{40 if (week, place, age) == (20, "North, upper", "old") else 10}\n'
        for week in range(1, 21)
        for place in ["North, upper", "South"]
        for age in ["young", "old"]
    ]
    source.write_text("date,location,age,new_cases\n" + "".join(rows))
    words = ["run", "trends", "signals", "--input", source, "--output", out, "--by=age", "--roll-up", "--report"]
    epitrend(*words, "--max-age=0")
    for width in WIDTHS:
        with opened(browser, out, width) as page:
            expect(page.locator("#stale")).to_contain_text("The newest figures end on 17 May 2026")
            assert page.locator("#summary dt").first.inner_text() == "New"
            page.locator("#alarms").get_by_role("link", name="All (age Total)").click()
            expect(page.locator("#detail")).to_contain_text("Its cases by age: old (50) and young (20).")
            expect(page.locator("#detail")).to_contain_text("Its cases by place: North, upper (50) and South (20).")
            row = page.locator("#alarms tr", has_text="North, upper (age old)")
            row.locator("summary").press("Enter")
            lines = [row.locator("code").inner_text(), row.locator("input").input_value()]
            row.locator("summary").press("Enter")
    known.write_text("\n".join(lines) + "\n")
    epitrend(*words, "--known", known)
    with open(out / "alarms.csv", encoding="utf-8") as table:
        aside = [(row["location"], row["stratum"]) for row in csv.DictReader(table) if row["status"] == "known"]
    assert aside == [("North, upper", "old")]

    epitrend(
        "run",
        "signals",
        "--input",
        source,
        "--output",
        out / "short",
        "--by=age",
        "--from=2026-05-04",
        "--alarm-at=40",
        "--report",
    )
    page = browser.new_page(offline=True)
    page.goto((out / "short" / "report.html").as_uri())
    expect(page.locator("#summary")).to_contain_text(
        "North, upper (age old) (40 in the week to 17 May 2026, at or above"
    )


def check(release: Release) -> None:
    demo = release.scratch / "levels"
    epitrend("demo", "--output", demo)
    with chromium() as browser:
        for width in WIDTHS:
            check_levels(browser, demo, width)
            check_excess(browser, demo, width)
        check_alarms(browser, release.scratch)
