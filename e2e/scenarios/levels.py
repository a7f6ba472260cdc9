"""The page gives the levels, the excess and the alarms as the tables have them, on a phone too."""

import re
from pathlib import Path

from playwright.sync_api import Browser, expect

from harness.browser import WIDTHS, chromium, opened, picker, rows_in, saved, table
from harness.release import Release
from harness.shell import epitrend

LEVELS = ["baseline", "low", "medium", "high", "very_high"]


def check_levels(browser: Browser, demo: Path, width: int) -> None:
    levels = {row["location"]: row["level"] for row in rows_in(demo, "latest", measure="Influenza", stratum="00+")}
    years = rows_in(demo, "intensity_thresholds", measure="Influenza", stratum="00+", location="Total")[0][
        "learnt_from"
    ]
    with opened(browser, demo, width, "measure=Influenza") as page:
        facts = page.locator("#explore-curve dl")
        expect(facts).to_contain_text(f"Level{levels.pop('Total').capitalize()}")
        expect(facts).to_contain_text(f"Seasons that set the levels{years[:4]} to {years[-4:]}")
        assert {row["location"]: row["level"] for row in saved(page, "places")} == levels
        keys = page.locator("#explore-map .legend span").all_inner_texts()
        assert {key.strip().lower() for key in keys} >= set(levels.values())
        expect(page.locator("#explore-curve .legend")).to_contain_text("Epidemic threshold")
        chances = [[int(row[level]) for level in LEVELS] for row in saved(page, "forecast")]
        assert len(chances) == 4 and all(abs(sum(week) - 100) <= 2 for week in chances)
        expect(table(page, "forecast").get_by_role("heading", name="chance of each level")).to_be_visible()
        picker(page, "View").select_option("seasons")
        latest, *earlier = table(page, "seasons").locator("tbody tr").all_inner_texts()
        assert "so far" in latest and len(earlier) == 5 and "peaked" not in page.inner_text("#explore-curve")


def check_pandemic_seasons(browser: Browser, scratch: Path) -> None:
    """A season that sets no level is marked, so that nobody takes it for an ordinary one."""
    rows = [
        f"{year}-W{week:02},A,{10 + 100 * max(0, 8 - abs(week - 8))}\n"
        for year in range(2016, 2026)
        for week in range(1, 53)
    ]
    source, out = scratch / "winters.csv", scratch / "winters"
    source.write_text("date,location,new_cases\n" + "".join(rows))
    epitrend("run", "trends", "intensity", "--input", source, "--output", out, "--report")
    used = rows_in(out, "intensity_thresholds")[0]["learnt_from"].split()
    with opened(browser, out, 1280, "chart=seasons") as page:
        earlier = table(page, "seasons").locator("tbody td:first-child").all_inner_texts()[1:]
        assert (
            {name[:4] for name in earlier if "not used" in name} == {name[:4] for name in earlier} - set(used) != set()
        )


def check_excess(browser: Browser, demo: Path, width: int) -> None:
    years = rows_in(demo, "excess_years", location="Region 1")
    with opened(browser, demo, width, "measure=All-cause+deaths&location=Region+1") as page:
        expect(table(page, "excess")).to_contain_text("Clearly more")
        shown = {row["period"]: round(float(row["excess"])) for row in saved(page, "excess") if row["period"].isdigit()}
        assert shown == {row["year"]: round(float(row["excess"])) for row in years}


def check_alarms(browser: Browser, scratch: Path) -> None:
    """From an alarm to the line that is copied, and from that to next week's bulletin."""
    source, out, known = scratch / "monday.csv", scratch / "monday", scratch / "known.csv"

    def run_on(last_week: int, *words: object) -> str:
        rows = [
            f'2026-W{week:02},"{place}",{age},{40 if week >= 20 and (place, age) == ("North, upper", "old") else 10}\n'
            for week in range(1, last_week + 1)
            for place in ["North, upper", "South"]
            for age in ["young", "old"]
        ]
        source.write_text("date,location,age,new_cases\n" + "".join(rows))
        epitrend(
            "run", "trends", "signals", "--input", source, "--output", out, "--by=age", "--roll-up", "--report", *words
        )
        return (out / "summary.md").read_text().lower()

    assert "alarm" in run_on(20, "--max-age=0")
    for width in WIDTHS:
        with opened(browser, out, width, "location=All") as page:
            expect(page.locator("#messages")).to_contain_text(
                re.compile("out of date.*17 May 2026|17 May 2026.*out of date")
            )
            for name, column, first in [
                ("alarm-groups", "stratum", "old"),
                ("alarm-places", "location", "North, upper"),
            ]:
                rows = saved(page, name)
                assert [row["cases"] for row in rows] == ["50", "20"] and rows[0][column] == first
            offer = table(page, "alarms").locator("details")
            offer.locator("summary").press("Enter")
            expect(offer).to_contain_text("until 14 June 2026")
            assert "--" not in offer.inner_text()
            page.context.grant_permissions(["clipboard-read", "clipboard-write"])
            offer.get_by_role("button", name="Copy the line").click()
            expect(offer).to_contain_text("Copied")
            lines = [offer.locator("code").inner_text(), page.evaluate("navigator.clipboard.readText()")]
            offer.locator("summary").press("Enter")
    known.write_text("\n".join(lines) + "\n")
    summary = run_on(21, "--known", known)
    assert [(row["location"], row["stratum"]) for row in rows_in(out, "alarms", status="known")] == [
        ("North, upper", "old")
    ]
    assert "alarm" not in summary, summary
    with opened(browser, out, 390) as page:
        expect(table(page, "alarms")).to_contain_text("Already known")
        expect(table(page, "alarms").locator("details")).to_have_count(0)

    short = out / "short"
    epitrend(
        "run",
        "signals",
        "--input",
        source,
        "--output",
        short,
        "--by=age",
        "--from=2026-05-11",
        "--alarm-at=40",
        "--report",
    )
    with opened(browser, short, 390) as page:
        expect(page.locator("#messages")).to_contain_text("North, upper")
        expect(table(page, "alarms")).to_contain_text("Alarm: at or above 40")


def check(release: Release) -> None:
    demo = release.scratch / "levels"
    epitrend("demo", "--output", demo)
    with chromium() as browser:
        for width in WIDTHS:
            check_levels(browser, demo, width)
            check_excess(browser, demo, width)
        check_pandemic_seasons(browser, release.scratch)
        check_alarms(browser, release.scratch)
