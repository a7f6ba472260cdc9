"""The report works offline in Chromium, fits a phone, says what the tables say, and shows any name as text."""

import re
import shutil
from datetime import date, timedelta
from pathlib import Path

from playwright.sync_api import Browser, Page, expect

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
    sections,
    table,
)
from harness.release import Release
from harness.shell import ROOT, epitrend

SECTIONS = "curve groups places map heatmap alarms hotspots measures"
DAILY_SECTIONS = (
    "daily weekly-averages continent-stats trend-clusters top-growth doses-per-centre dose-forecast measures"
)
FIRST_RELEASE = ROOT / "jobs" / "app" / "src" / "test" / "resources" / "released" / "1"
IS_FOCUS_UNDER_BAR = """() => {
  const [bar, focused] = [document.querySelector('#explorer .bar'), document.activeElement];
  return !bar.contains(focused) && focused.getBoundingClientRect().top < bar.getBoundingClientRect().bottom;
}"""


def newest(demo: Path, stratum: str) -> dict[str, dict[str, str]]:
    return {row["location"]: row for row in rows_in(demo, "latest", measure="Influenza", stratum=stratum)}


def check_document(browser: Browser, demo: Path) -> None:
    """It is whole without scripts, and has the messages of summary.md."""
    page = browser.new_page(viewport={"width": 1280, "height": 900}, offline=True, java_script_enabled=False)
    page.goto((demo / "report.html").as_uri())
    assert "made up" in page.inner_text("header")
    assert [each.get_attribute("id") for each in page.locator("section").all()][:3] == ["messages", "charts", "places"]
    chart = page.locator("#charts svg").first.bounding_box()
    assert chart and chart["y"] + chart["height"] <= 900
    summary = (demo / "summary.md").read_text().replace("**", "")
    messages = page.locator("#messages p").all_inner_texts()
    assert messages and all(message in summary for message in messages), messages
    assert "diseases.csv" in page.inner_text("#notes")
    page.close()


def check_tables(page: Page, demo: Path) -> None:
    assert sections(page) == SECTIONS.split()
    listed = [(row["location"], row["stratum"], row["first_period"]) for row in saved(page, "alarms")]
    alarms = rows_in(demo, "alarms", measure="Influenza")
    assert alarms and sorted(listed) == sorted((row["location"], row["stratum"], row["first_period"]) for row in alarms)
    assert [row["stratum"] for row in saved(page, "groups")] == ["00+", "00-14", "15-59", "60+"]
    for stratum in ["00+", "15-59"]:
        picker(page, "Age").select_option(stratum)
        latest = newest(demo, stratum)
        del latest["Total"]
        assert table(page, "totals").locator("tbody a").all_inner_texts() == ["Overall"]
        rows = saved(page, "places")
        for column in ["value", "estimate", "doubt", "direction"]:
            assert {row["location"]: row[column] for row in rows} == {name: row[column] for name, row in latest.items()}
        assert {row["made_up"] for row in rows} == {"true"}
    for section in ["curve", "places", "map", "heatmap"]:
        expect(page.locator(f"#explore-{section} h4").first).to_contain_text(re.compile("Influenza.*Ages 15 to 59"))

    table(page, "places").get_by_role("button", name="Cases").press("Enter")
    page.keyboard.press("Enter")
    estimates = [float(row["estimate"]) for row in saved(page, "places")]
    assert estimates == sorted(float(row["estimate"]) for row in latest.values())
    picker(page, "Search").fill("overall")
    assert "matches" not in page.inner_text("#explore-places")
    picker(page, "Search").fill("region 1")
    found = table(page, "places").locator("tbody a").all_inner_texts()
    assert set(found) == {"Region 1", "Region 10", "Region 11", "Region 12"}


def check_chart_and_link(browser: Browser, page: Page, demo: Path) -> None:
    table(page, "places").get_by_role("link", name="Region 1", exact=True).press("Enter")
    expect(page.locator("#explore-curve h3")).to_be_focused()
    for line in ["Usual range", "Alarm threshold", "Forecast", "With late reports"]:
        expect(page.locator("#explore-curve .legend")).to_contain_text(line)
    page.wait_for_selector("#explore-curve canvas")
    for _ in range(5):
        page.locator("#explore-curve .plot").press("ArrowLeft")
    value = newest(demo, "15-59")["Region 1"]["value"]
    expect(page.locator("#explore-curve .reading")).to_contain_text(f"Reported so far: {value} ")

    picker(page, "View").select_option("seasons")
    with opened(browser, demo, 800, page.url.split("#")[1]) as reopened:
        expect(curve_title(reopened)).to_have_text("Influenza: cases by week · Region 1 · Ages 15 to 59")
        assert reopened.locator("#explore-curve .legend span", has_text=re.compile(r"20\d\d")).count() >= 6
        assert "estimates that allow for late reports" in reopened.inner_text("#explore-curve")
        assert table(reopened, "places").locator("tbody tr").count() == 4
    page.go_back()
    expect(curve_title(page)).to_have_text("Influenza: cases by week · Overall · Ages 15 to 59")
    expect(table(page, "places")).to_be_in_viewport()


def check_map(page: Page) -> None:
    picker(page, "Age").select_option("00+")
    assert page.locator(".map .shapes path").count() == 12
    expect(page.locator("#explore-map .legend")).to_contain_text("Cluster")
    picker(page, "Colour by").select_option("level")
    expect(page.locator("#explore-map .legend")).to_contain_text("from ")
    page.locator(".map .shapes path", has_text="Region 7 ·").click()
    expect(curve_title(page)).to_contain_text("Region 7")
    picker(page, "Colour by").select_option("direction")
    expect(page.locator("#explore-map .legend")).to_contain_text("Rising")


def check_hotspot(page: Page, demo: Path) -> None:
    found = rows_in(demo, "hotspots", measure="Influenza", stratum="00+", rank="1")[0]
    listed = saved(page, "hotspots")
    assert [listed[0][name] for name in ["cases", "period_start"]] == [found["cases"], found["period_start"]]
    # The same cluster in each age group is one hotspot, as it is in the document.
    assert len(listed) > 1 and {row["hotspot"] for row in listed} == {"Cluster\xa01"}
    table(page, "hotspot-places").get_by_role("button", name="Region 1").press("Enter")
    page.wait_for_selector("#explore-hotspots canvas")
    page.locator("#explore-hotspots .plot").press("ArrowLeft")
    last = newest(demo, "00+")["Region 1"]["value"]
    expect(page.locator("#explore-hotspots .reading")).to_contain_text(f"During the cluster: {last}")
    whole = page.get_attribute(".map", "viewBox")
    page.get_by_role("link", name="Show it on the map").press("Enter")
    expect(picker(page, "Zoom to")).to_have_value("0")
    expect(page.locator(".map .rings text")).to_have_text("Cluster 1")
    assert page.get_attribute(".map", "viewBox") != whole


def check_daily_curve(page: Page, demo: Path) -> None:
    assert sections(page) == DAILY_SECTIONS.split()
    italy = [int(row["new_cases"]) for row in rows_in(demo, "moving_average", country="Italy")]
    picker(page, "Curve of").select_option("Italy")
    picker(page, "Compare with").select_option("Spain")
    picker(page, "Axis").select_option("log")
    page.wait_for_selector("#explore-daily canvas")
    page.locator("#explore-daily .plot").first.press("ArrowLeft")
    reading = page.locator("#explore-daily .reading").first
    expect(reading).to_contain_text(re.compile(f"Spain, moving average.*Daily count: {italy[-1]:,}$"))
    expect(page.locator("#explore-daily")).to_contain_text("Reproduction number · Italy")
    weeks = {row["location"]: (row["last_7_days"], row["days_before"]) for row in saved(page, "last-week")}
    assert weeks["Italy"] == (str(sum(italy[-7:])), str(sum(italy[-14:-7])))
    growth = rows_in(demo, "top_growth")
    top = [row["country"] for row in growth if row["date"] == growth[-1]["date"]]
    assert [row["country"] for row in saved(page, f"top-growth-{growth[-1]['date']}")] == top


def check_states(browser: Browser, scratch: Path) -> None:
    """A long list, by keyboard and in print, with places that the map lacks."""
    states = "Alabama Alaska Arizona California Colorado Florida Georgia Idaho Maine Maryland Massachusetts Michigan"
    states += " Minnesota Missouri Montana Nebraska Nevada Ohio Oregon Pennsylvania Texas Utah Baden-Württemberg"
    rows = [
        f"2026-W{week:02},{name},{age},{20000 + (i - 12) * 100 * week}\n"
        for i, name in enumerate([*states.split(), "Evil\u202e"])
        for age in ["young", "old"][: 1 if name == "Ohio" else 2]
        for week in range(1, 13)
    ]
    source, out = scratch / "states.csv", scratch / "states"
    source.write_text("date,location,age,new_cases\n" + "".join(rows))
    epitrend("run", "trends", "signals", "--input", source, "--output", out, "--report", "--by=age")
    for width in WIDTHS:
        with opened(browser, out, width, "stratum=young") as page:
            expect(page.locator("#explore-map")).to_contain_text(re.compile(r"Not on the map \(2\):.*Württemberg"))
            assert "\u202e" not in page.inner_text("main")
            growth = [int(row["growth_percent"]) for row in saved(page, "places")]
            assert growth == sorted(growth, reverse=True) and growth[0] > 0 > growth[-1]
            table(page, "places").get_by_role("button", name="Show more").press("Enter")
            expect(table(page, "places").locator("tbody a").nth(15)).to_be_focused()
            for _ in range(15):
                page.keyboard.press("Shift+Tab")
                assert not page.evaluate(IS_FOCUS_UNDER_BAR)
            picker(page, "Place").focus()
            page.keyboard.type("Minnesota", delay=30)
            expect(curve_title(page)).to_contain_text("Minnesota · Young")
            picker(page, "Place").select_option(label="Ohio")
            picker(page, "Age").select_option("old")
            expect(page.locator("#explore-curve")).to_contain_text(re.compile("Ohio · Old.*has no figures"))
            for typed in ["baden wurttemberg", "Wuerttemberg"]:
                picker(page, "Search").fill(typed)
                assert table(page, "places").locator("tbody a").all_inner_texts() == ["Baden-Württemberg"]
            picker(page, "Search").fill("")
    with opened(browser, out, 1280, "stratum=young&location=Atlantis") as page:
        expect(page.locator("#explore-unknown")).to_contain_text("Atlantis")
        expect(page.locator("#explore-unknown")).to_be_in_viewport()
        picker(page, "Place").select_option(label="Utah")
        expect(page.locator("#explore-unknown")).to_have_count(0)
        page.pdf(path=SCREENSHOTS / "states.pdf", format="A4")
        page.emulate_media(media="print")
        expect(curve_title(page)).to_be_visible()
        expect(table(page, "places")).to_be_hidden()
        page.emulate_media(media="screen")


def check_sentences(browser: Browser, scratch: Path) -> None:
    """The openings of inputs on which a careless page would say something false."""

    def opening(lines: list[str], *words: str) -> str:
        source, out = scratch / "opening.csv", scratch / "opening"
        shutil.rmtree(out, ignore_errors=True)
        source.write_text("\n".join(lines) + "\n")
        epitrend("run", "trends", "signals", "forecast", "--input", source, "--output", out, "--report", *words)
        with opened(browser, out, 390) as page:
            return page.inner_text("#messages")

    def weeks(name: str, counts: list[int]) -> list[str]:
        return [f"2026-W{week + 1:02},{name},{count}" for week, count in enumerate(counts)]

    diseases = ["date,disease,cases", *weeks("Anthrax", [0] * 12), *weeks("Measles", [2] * 11 + [90])]
    text = opening(diseases, "--columns=date=date,new=cases", "--by=disease")
    assert re.search("Measles.*90", text.split("Anthrax")[0], re.DOTALL) and "%" not in text, text

    places = {"A": 10, "B": 20, "C": 45, "EAST": 30, "TOTAL": 75}
    text = opening(["date,location,new_cases", *(row for name, n in places.items() for row in weeks(name, [n] * 6))])
    assert "75 " in text and "105" not in text, text

    onsets = [date(2025, 1, 6) + timedelta(day) for day, n in enumerate([10] * 37 + [8, 6, 4, 2, 1]) for _ in range(n)]
    text = opening(
        ["onset,ward", *(f"{onset},A" for onset in onsets)], "--columns=date=onset,location=ward", "--count-rows"
    )
    assert re.search("41 cases.*so far|so far.*41 cases", text, re.IGNORECASE), text
    assert not re.search("falling|down from|forecast", text), text


def check_world_and_points(browser: Browser, scratch: Path) -> None:
    """Countries are found by name, and single cases are neither drawn nor named."""
    epitrend("generate", "--output", scratch / "world-in", "--source=who", "--days=60")
    epitrend("run", "trends", "--input", scratch / "world-in", "--output", scratch / "world", "--report")
    with opened(browser, scratch / "world", 375) as page:
        assert page.locator(".map .shapes path").count() > 150 and page.locator(".map .dots circle").count() > 10

    cases = [f"2024-01-{1 + case % 28:02},{50 + case % 97 / 101:.6f},{8 + case % 89 / 91:.6f}" for case in range(400)]
    cases += [f"2024-01-28,50.51234{case % 10},8.512345" for case in range(30)]
    (scratch / "points.csv").write_text("onset,y,x\n" + "\n".join(cases) + "\n")
    options = ["--columns=date=onset,latitude=y,longitude=x", "--count-rows", "--report"]
    epitrend("run", "all", "--input", scratch / "points.csv", "--output", scratch / "points", *options)
    assert "50.51234" not in (scratch / "points" / "report.html").read_text()
    with opened(browser, scratch / "points", 1200) as page:
        assert "does not say where" in page.inner_text("#explore-hotspots") and "map" not in sections(page)


def check_names(browser: Browser, scratch: Path) -> None:
    source, out = scratch / "hostile.csv", scratch / "hostile"
    rows = [
        f"2020-03-{day:02},{name},{name},{-1 if day == 2 else day * day + i}\n"
        for i, name in enumerate(HOSTILE_NAMES)
        for day in range(1, 31)
    ]
    source.write_text("date,location,kind,new_cases\n" + "".join(rows))
    run = ["run", "all", "--input", source, "--output", out, "--report"]
    epitrend(*run, "--title", HOSTILE_NAMES[0], "--measure-name", HOSTILE_NAMES[1])
    with opened(browser, out, 375) as page:
        assert page.title() == page.inner_text("h1") == HOSTILE_NAMES[0]
        for part in ["#places", "#explore-places", "#explore-daily", "#explorer .bar"]:
            assert all(name in str(page.text_content(part)).lower() for name in HOSTILE_NAMES), part
        assert {row["location"] for row in saved(page, "places")} == {*HOSTILE_NAMES, "'=1+1"} - {"=1+1"}
        assert [row["change"] for row in saved(page, "corrections")] == ["-1"] * len(HOSTILE_NAMES)
        for name in HOSTILE_NAMES:
            for links in [table(page, "places"), page.locator("#places")]:
                picker(page, "Place").select_option(index=0)
                links.get_by_role("link", name=name).click()
                page.reload()
                assert curve_title(page).inner_text().endswith(name)
            assert page.evaluate("window.hacked") is None
        assert page.locator("main img, main script").count() == 0

    epitrend(*run, "--by=kind")
    with opened(browser, out, 375) as page:
        for name in HOSTILE_NAMES:
            picker(page, "Kind").select_option(name)
            assert table(page, "places").locator("tbody a").all_inner_texts() == [name]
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
        for name, place in [("incomplete", "Early"), ("gaps", "Gappy")]:
            assert [row["location"] for row in saved(page, name)] == [place]
        expect(table(page, "places").locator("tr", has_text="Silent")).to_contain_text("no report since 29 Mar 2026")
        assert "Silent" in page.inner_text("#notes")
        badges = [page.locator(f"#explore-{name} h3 .badge").count() for name in ["places", "daily", "dose-forecast"]]
        assert badges == [0, 1, 1]
        assert "Alarm threshold" not in page.inner_text("#explore-curve") and "other data" in page.inner_text("#notes")


def check_first_release(browser: Browser, scratch: Path) -> None:
    for kind in ["csv", "parquet", "stream"]:
        out = shutil.copytree(FIRST_RELEASE / kind, scratch / f"first-{kind}")
        if kind == "stream":
            (out / "rejected.csv").write_text("reason,partition,offset,message\nnot JSON,0,1,private\n")
        epitrend("report", "--tables", out)
        with opened(browser, out, 390) as page:
            assert {"daily", "top-growth"} <= set(sections(page))
            page.wait_for_selector("#explore-daily canvas")
            stored = rows_in(FIRST_RELEASE / ("stream" if kind == "stream" else "csv"), "moving_average")
            assert {row["location"] for row in saved(page, "last-week")} == {row["country"] for row in stored}
            assert ("1 message could not be counted" in page.inner_text("main")) == (kind == "stream")


def check_size(browser: Browser, scratch: Path) -> None:
    many, out = scratch / "many", scratch / "large"
    epitrend("generate", "--output", many, "--source=rki", "--locations=749", "--weeks=260")
    jobs = ["trends", "signals", "forecast", "top-growth"]
    epitrend("run", *jobs, "--input", many, "--output", out, "--format=parquet", "--report")
    size = (out / "report.html").stat().st_size
    with opened(browser, out, 1200) as page:
        seconds = seconds_to_draw(browser, page)
        print(f"the report of 3,000 series: {size / 1e6:.1f} MB, drawn in {seconds:.2f} s")
        data = "JSON.parse(document.getElementById('explorer-data').textContent)"
        assert page.evaluate(f"{data}.measures[0].series.length") == 3000
        assert size < 10_000_000
        assert seconds < 2


def check(release: Release) -> None:
    demo = release.scratch / "bulletin"
    epitrend("demo", "--output", demo)
    with chromium() as browser:
        check_document(browser, demo)
        for width in WIDTHS:
            with opened(browser, demo, width, "measure=Influenza") as page:
                check_tables(page, demo)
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
        check_first_release(browser, release.scratch)
        check_size(browser, release.scratch)
