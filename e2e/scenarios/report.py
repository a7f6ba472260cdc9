"""The report works offline in Chromium, fits a phone, says what the tables say, and shows any name as text."""

import csv
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from pathlib import Path

from playwright.sync_api import Browser, Page, expect, sync_playwright

from harness.release import Release
from harness.shell import ROOT, epitrend
from harness.tables import rows_of

SCREENSHOTS = ROOT / "target" / "screenshots"
SECTIONS = "summary alarms hotspots who map series detail spread origins"
DAILY_SECTIONS = (
    "curves weekly-averages continent-stats trend-clusters top-growth doses-per-centre dose-forecast origins"
)
WIDTHS = [1280, 390, 320]
NAMES = [
    "</script><script>window.hacked=1</script>",
    "<img src=x onerror=window.hacked=1>",
    "{{script}} $1 <!--",
    "=1+1",
    "a&b#c=%20",
    "__proto__",
]


# The cells that reach beyond their section, and the names of up to 20 letters that are broken in mid-word.
CUT_OFF = """() => [...document.querySelectorAll('section:not([hidden]) :is(td, th)')].filter(cell => {
  const link = cell.querySelector('a');
  const broken = link && /^\\p{L}{1,20}$/u.test(link.textContent) && link.getClientRects().length > 1;
  return broken || cell.getBoundingClientRect().right > cell.closest('section').getBoundingClientRect().right + 1;
}).map(cell => cell.textContent)"""


@contextmanager
def opened(browser: Browser, folder: Path, width: int, view: str = "") -> Iterator[Page]:
    """Fails if the page asks for anything, logs an error, or is wider than its screen."""
    page = browser.new_page(viewport={"width": width, "height": 900}, offline=True)
    trouble: list[str] = []
    page.on("pageerror", lambda error: trouble.append(str(error)))
    page.on("console", lambda message: trouble.append(message.text) if message.type == "error" else None)
    page.on("request", lambda request: None if request.is_navigation_request() else trouble.append(request.url))
    page.goto(f"{(folder / 'report.html').as_uri()}#{view}")
    page.wait_for_selector("canvas, #overview")
    yield page
    page.screenshot(path=SCREENSHOTS / f"{folder.name}-{width}.png", full_page=True)
    assert not trouble, trouble
    page.evaluate("document.querySelectorAll('.table').forEach(table => table.showAll())")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert not (cut := page.evaluate(CUT_OFF)), cut
    assert not re.search(r"\b(series|stratum|strata|undefined|NaN|null)\b", page.inner_text("main"), re.IGNORECASE)
    page.close()


def saved(page: Page, table: str, name: str = "") -> list[dict[str, str]]:
    with page.expect_download() as download:
        page.locator(f"{table} button:text('as CSV')").click()
    assert download.value.suggested_filename.startswith(name)
    return list(csv.DictReader(download.value.path().read_text(encoding="utf-8-sig").splitlines()))


def of_influenza(demo: Path, table: str) -> list[dict[str, str]]:
    return [row for row in rows_of((demo / f"{table}.csv").read_bytes()) if row["measure"] == "Influenza"]


def newest(demo: Path, table: str, stratum: str) -> dict[str, dict[str, str]]:
    return {row["location"]: row for row in of_influenza(demo, table) if row["stratum"] == stratum}


def check_bulletin(page: Page, demo: Path) -> None:
    assert page.eval_on_selector_all("section", "all => all.map(section => section.id)") == SECTIONS.split()
    assert "made up" in page.inner_text("header")
    summary = page.locator("#summary")
    latest = of_influenza(demo, "latest")
    parts = [row for row in latest if row["aggregate"] == "false"]
    expect(summary).to_contain_text(f"clearly rising in {sum(row['direction'] == 'rising' for row in parts)} of")
    listed = [(row["location"], row["stratum"], row["status"]) for row in saved(page, "#alarms", "alarms.csv")]
    assert sorted(listed) == sorted((row["location"], row["stratum"], row["alarm"]) for row in latest if row["alarm"])
    expect(summary).to_contain_text(f"Total (age 00+): {newest(demo, 'latest', '00+')['Total']['value']} cases so far")
    assert summary.locator("dt").all_inner_texts()[:3] == ["New", "Other alarms", "Hotspots"]
    assert len(saved(page, "#summary", "groups.csv")) == 4
    for stratum in ["00+", "15-59"]:
        page.get_by_label("Age", exact=True).select_option(stratum)
        trends = newest(demo, "latest", stratum)
        del trends["Total"]
        assert all(f"age {stratum}" in heading for heading in page.locator(".of-group h2").all_inner_texts())
        assert page.locator("#aggregates tbody a").all_inner_texts() == ["Total"]
        rows = saved(page, "#parts", f"places-{stratum}.csv")
        for column in ["value", "estimate", "doubt", "direction"]:
            assert {row["location"]: row[column] for row in rows} == {name: row[column] for name, row in trends.items()}
        assert {row["made_up"] for row in rows} == {"true"}

    page.locator("#parts th button:text('Cases')").press("Enter")
    page.keyboard.press("Enter")
    assert [int(row["value"]) for row in saved(page, "#parts")] == sorted(int(row["value"]) for row in trends.values())
    page.get_by_label("Search").fill("region 1")
    assert set(page.locator("#parts tbody a").all_inner_texts()) == {"Region 1", "Region 10", "Region 11", "Region 12"}
    page.get_by_label("Search").fill("total")
    assert "matches" not in page.inner_text("#series")
    page.get_by_label("Search").fill("region 1")


def check_chart_and_link(browser: Browser, page: Page, demo: Path) -> None:
    page.locator("#parts").get_by_role("link", name="Region 1", exact=True).press("Enter")
    assert page.inner_text("#detail .legend").split("\n")[-1].strip() == "Alarm"
    page.wait_for_selector("#detail canvas")
    for _ in range(5):
        page.locator("#detail .chart").press("ArrowLeft")
    expect(page.locator("#detail .reading")).to_contain_text(
        f"Cases so far: {newest(demo, 'trends', '15-59')['Region 1']['value']} "
    )

    page.get_by_label("View").select_option("seasons")
    with opened(browser, demo, 800, page.url.split("#")[1]) as reopened:
        assert reopened.inner_text("#detail h3") == "Region 1 (age 15-59): cases by week"
        assert reopened.locator("#detail .legend span", has_text=re.compile(r"20\d\d")).count() >= 6
        assert "so far, and should come to about" in reopened.inner_text("#detail")
        assert reopened.locator("#parts tbody tr").count() == 4
    page.go_back()
    expect(page.locator("#detail h3")).to_have_text("Total (age 15-59): cases by week")


def check_map(page: Page) -> None:
    page.get_by_label("Age", exact=True).select_option("00+")
    assert page.locator("#map .shapes path").count() == 12
    expect(page.locator("#map .legend")).to_contain_text("hotspot")
    expect(page.locator("#summary")).to_contain_text("% complete")
    page.get_by_label("Colour by").select_option("level")
    expect(page.locator("#map .legend")).to_contain_text("from ")
    page.locator("#map .shapes path", has_text="Region 7:").click()
    expect(page.locator("#detail h3")).to_contain_text("Region 7")
    page.get_by_label("Colour by").select_option("direction")


def check_hotspot(page: Page, demo: Path) -> None:
    page.locator("#summary").get_by_role("link", name="Hotspot 1").press("Enter")
    first = max(of_influenza(demo, "hotspots"), key=lambda row: float(row["score"]))
    expect(page.locator("#hotspots")).to_contain_text(
        f"{first['cases']} cases for age {first['stratum']} in Region 1, from"
    )
    page.locator("#hotspots").get_by_role("button", name="Region 1").press("Enter")
    page.wait_for_selector("#hotspots canvas")
    page.locator("#hotspots .chart").press("ArrowLeft")
    last = newest(demo, "latest", first["stratum"])["Region 1"]["value"]
    expect(page.locator("#hotspots .reading")).to_contain_text(f"During the hotspot: {last}")
    row = saved(page, "#hotspots > div > .table", "hotspots.csv")[0]
    assert (row["From"], row["To"]) == (first["period_start"], first["period_end"]) and row["Radius in km"].isdigit()
    page.get_by_role("link", name="Show it on the map").press("Enter")
    expect(page.get_by_label("Zoom to")).to_have_value("0")
    expect(page.locator("#map .hotspots text")).to_have_text("Hotspot 1")
    page.get_by_label("Zoom to").select_option("")


def check_states(browser: Browser, scratch: Path) -> None:
    """A long list, by keyboard and in print, with places that the map lacks."""
    states = "Alabama Alaska Arizona California Colorado Florida Georgia Idaho Maine Maryland Massachusetts Michigan"
    states += " Minnesota Missouri Montana Nebraska Nevada Ohio Oregon Pennsylvania Texas Utah Baden-Württemberg"
    rows = [
        f"2026-W{week:02},{name},{age},{1000 * week + i}\n"
        for i, name in enumerate([*states.split(), "Puerto Rico", "Evil\u202e"])
        for age in ["young", "old"][: 1 if name == "Ohio" else 2]
        for week in range(1, 13)
    ]
    source, out = scratch / "states.csv", scratch / "states"
    source.write_text("date,location,age,new_cases\n" + "".join(rows))
    epitrend("run", "trends", "signals", "--input", source, "--output", out, "--report", "--by=age")
    for width in WIDTHS:
        with opened(browser, out, width, "stratum=young") as page:
            expect(page.locator("#map")).to_contain_text(re.compile("cannot show 3 places: .*Puerto Rico"))
            assert "\u202e" not in page.inner_text("main")
            page.locator("#parts").get_by_role("button", name="Show more").press("Enter")
            expect(page.locator("#parts tbody a").nth(15)).to_be_focused()
            page.get_by_label("Place", exact=True).focus()
            page.keyboard.type("Minnesota", delay=30)
            expect(page.locator("#detail h3")).to_contain_text("Minnesota (age young)")
            page.get_by_label("Place", exact=True).select_option(label="Ohio")
            page.get_by_label("Age", exact=True).select_option("old")
            expect(page.locator("#detail")).to_contain_text("There are no figures for age old in Ohio.")
            page.get_by_label("Search").fill("baden wurttemberg")
            assert page.locator("#parts tbody a").all_inner_texts() == ["Baden-Württemberg"]
            page.get_by_label("Search").fill("")
    with opened(browser, out, 1280, "stratum=young") as page:
        assert page.locator("#parts tbody tr").count() == 15
        page.pdf(path=SCREENSHOTS / "states.pdf", format="A4")
        assert page.locator("#parts tbody tr").count() == 25
        page.emulate_media(media="print")


def check_sentences(browser: Browser, scratch: Path) -> None:
    """The openings of inputs on which a careless page would say something false."""

    def opening(lines: list[str], *words: str) -> str:
        source, out = scratch / "opening.csv", scratch / "opening"
        shutil.rmtree(out, ignore_errors=True)
        source.write_text("\n".join(lines) + "\n")
        epitrend("run", "trends", "signals", "forecast", "--input", source, "--output", out, "--report", *words)
        with opened(browser, out, 390) as page:
            return page.inner_text("#summary")

    def weeks(name: str, counts: list[int]) -> list[str]:
        return [f"2026-W{week + 1:02},{name},{count}" for week, count in enumerate(counts)]

    diseases = ["date,disease,cases", *weeks("Anthrax", [0] * 12), *weeks("Measles", [2] * 11 + [90])]
    text = opening(diseases, "--columns=date=date,new=cases", "--by=disease")
    assert "disease Measles (90 in the week to 22 March 2026, against an expected 2)" in text.split("Anthrax")[0], text
    assert "%" not in text.split("Expected")[0], text

    places = {"A": 10, "B": 20, "C": 45, "EAST": 30, "TOTAL": 75}
    text = opening(["date,location,new_cases", *(row for name, n in places.items() for row in weeks(name, [n] * 6))])
    assert "TOTAL: 75 new cases" in text and "105" not in text, text

    onsets = [date(2025, 1, 6) + timedelta(day) for day, n in enumerate([10] * 37 + [8, 6, 4, 2, 1]) for _ in range(n)]
    text = opening(
        ["onset,ward", *(f"{onset},A" for onset in onsets)], "--columns=date=onset,location=ward", "--count-rows"
    )
    assert (
        "41 cases so far" in text
        and "--provisional" in text
        and not re.search("falling|less than|forecast is about", text)
    ), text


def check_world_and_points(browser: Browser, scratch: Path) -> None:
    """Countries are found by name, and single cases are neither drawn nor named."""
    epitrend("generate", "--output", scratch / "world-in", "--source=who", "--days=60")
    epitrend("run", "trends", "--input", scratch / "world-in", "--output", scratch / "world", "--report")
    with opened(browser, scratch / "world", 375) as page:
        assert page.locator("#map .shapes path").count() > 150 and page.locator("#map .dots path").count() > 10

    cases = [f"2024-01-{1 + case % 28:02},{50 + case % 97 / 101:.6f},{8 + case % 89 / 91:.6f}" for case in range(400)]
    cases += [f"2024-01-28,50.51234{case % 10},8.512345" for case in range(30)]
    (scratch / "points.csv").write_text("onset,y,x\n" + "\n".join(cases) + "\n")
    options = ["--columns=date=onset,latitude=y,longitude=x", "--count-rows", "--report"]
    epitrend("run", "all", "--input", scratch / "points.csv", "--output", scratch / "points", *options)
    assert "50.51234" not in (scratch / "points" / "report.html").read_text()
    with opened(browser, scratch / "points", 1200) as page:
        assert "does not say where" in page.inner_text("#hotspots") and page.locator("#map").count() == 0


def check_daily_curve(page: Page, demo: Path) -> None:
    italy = [row for row in rows_of((demo / "moving_average.csv").read_bytes()) if row["country"] == "Italy"]
    assert page.eval_on_selector_all("section", "all => all.map(each => each.id)")[-8:] == DAILY_SECTIONS.split()
    page.get_by_label("Curve of").select_option("Italy")
    page.wait_for_selector("#curve canvas")
    page.locator("#curve .chart").first.press("ArrowLeft")
    expect(page.locator("#curve .reading").first).to_contain_text(f"Daily count: {int(italy[-1]['new_cases']):,} ")
    assert "From jhu.csv" in page.inner_text("main")
    page.get_by_label("Axis").select_option("log")
    page.wait_for_selector("#curve canvas")


def check_names(browser: Browser, scratch: Path) -> None:
    source, out = scratch / "hostile.csv", scratch / "hostile"
    rows = [
        f"2020-03-{day:02},{name},{name},{-1 if day == 2 else day * day + i}\n"
        for i, name in enumerate(NAMES)
        for day in range(1, 31)
    ]
    source.write_text("date,location,kind,new_cases\n" + "".join(rows))
    epitrend(
        "run", "all", "--input", source, "--output", out, "--report", "--title", NAMES[0], "--measure-name", NAMES[1]
    )
    with opened(browser, out, 375) as page:
        assert page.title() == page.inner_text("h1") == NAMES[0]
        for section in ["series", "detail", "curves"]:
            assert all(name in str(page.text_content(f"#{section}")) for name in NAMES), section
        assert {row["location"] for row in saved(page, "#parts")} == {*NAMES, "'=1+1"} - {"=1+1"}
        for name in NAMES:
            page.locator("#parts").get_by_role("link", name=name, exact=True).click()
            page.reload()
            assert page.inner_text("#detail h3").startswith(name)
            assert page.evaluate("window.hacked") is None
        assert page.locator("main img, main script").count() == 0

    epitrend("run", "all", "--input", source, "--output", out, "--report", "--by=kind")
    with opened(browser, out, 375) as page:
        for name in NAMES:
            page.get_by_label("Kind", exact=True).select_option(name)
            assert page.locator("#parts tbody a").all_inner_texts() == [name]
        assert page.evaluate("window.hacked") is None


def check_doubts(browser: Browser, scratch: Path, demo: Path) -> None:
    """Real tables, written into a folder that has made-up ones."""
    source, out = scratch / "doubts.csv", scratch / "doubts"
    epitrend("run", "all", "--input", demo / "made-up-input", "--output", out)
    weeks = {
        "Early": "90 95 99 97 98 20",
        "Gappy": "50 50 - 50 50 50",
        "Silent": "30 30 30 30 - -",
        "Fine": "40 41 42 43 44 45",
    }
    rows = [
        f"2026-W{week + 10},{name},{count}\n"
        for name, counts in weeks.items()
        for week, count in enumerate(counts.split())
    ]
    source.write_text("date,location,new_cases\n" + "".join(rows))
    epitrend("run", "trends", "--input", source, "--output", out, "--report")
    with opened(browser, out, 1200) as page:
        for title, name in [("may be incomplete", "Early"), ("Gaps", "Gappy")]:
            assert page.locator(f"#distrust div:has(> h3:text('{title}')) a").all_inner_texts() == [name], title
        assert (
            "1 of the 4 places has no report for the whole of this week. It reported until recently: Silent."
            in page.inner_text("#summary")
        )
        assert (page.locator("#summary .badge").count(), page.locator("#dose-forecast .badge").count()) == (0, 1)
        assert "leaves out signals and forecast" in page.inner_text("#origins")


def seconds_to_draw(page: Page) -> float:
    page.reload()
    page.wait_for_selector("canvas, #overview")
    return float(page.evaluate("performance.now()")) / 1000


def check_size(browser: Browser, scratch: Path) -> None:
    many, out = scratch / "many", scratch / "large"
    epitrend("generate", "--output", many, "--source=rki", "--locations=749", "--weeks=260")
    epitrend(
        "run",
        "trends",
        "signals",
        "forecast",
        "top-growth",
        "--input",
        many,
        "--output",
        out,
        "--format=parquet",
        "--report",
    )
    size = (out / "report.html").stat().st_size
    with opened(browser, out, 1200) as page:
        # The best of a few, since a busy machine can only add to it.
        seconds = min(seconds_to_draw(page) for _ in range(3))
        print(f"the report of 3,000 series: {size / 1e6:.1f} MB, drawn in {seconds:.2f} s")
        assert page.evaluate("JSON.parse(document.getElementById('data').textContent).bulletin.series.length") == 3000
        assert size < 10_000_000
        assert seconds < 2


@contextmanager
def chromium() -> Iterator[Browser]:
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    assert program, "install Chromium, or name it in CHROMIUM"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-quic"])


def check(release: Release) -> None:
    demo = release.scratch / "bulletin"
    epitrend("demo", "--output", demo)
    with chromium() as browser:
        for width in WIDTHS:
            with opened(browser, demo, width, "measure=Influenza") as page:
                check_bulletin(page, demo)
                check_chart_and_link(browser, page, demo)
                check_map(page)
                check_hotspot(page, demo)
            with opened(browser, demo, width, "measure=World+and+Italy") as page:
                check_daily_curve(page, demo)
        check_states(browser, release.scratch)
        check_sentences(browser, release.scratch)
        check_world_and_points(browser, release.scratch)
        check_names(browser, release.scratch)
        check_doubts(browser, release.scratch, demo)
        check_size(browser, release.scratch)
