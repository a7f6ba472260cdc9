"""A scheduled project remembers last week through its store, and Prometheus alerts once for each new episode."""

from harness import cluster, monitoring
from harness.release import Release
from harness.shell import until
from harness.tables import rows_of

PROJECT = """\
jobs: [trends, signals]
input: cases.csv
columns: {date: week, location: place, measure: disease, new: cases}
output: bulletins/{week}
report: true
fail-on: new-alarm
"""
OUTBREAKS = {("Flu", "North"): 20, ("RSV", "South"): 21}
FIRST = {("Flu", "North", "new")}
SECOND = {("Flu", "North", "continuing"), ("RSV", "South", "new")}


def cases(newest: int) -> str:
    rows = [
        f"2026-W{week:02},{disease},{place},{50 if week >= OUTBREAKS.get((disease, place), 99) else 10}\n"
        for disease in ["Flu", "RSV"]
        for place in ["North", "South"]
        for week in range(1, newest + 1)
    ]
    return "week,disease,place,cases\n" + "".join(rows)


def statuses(table: bytes) -> set[tuple[str, str, str]]:
    return {(row["measure"], row["location"], row["status"]) for row in rows_of(table)}


def check(release: Release) -> None:
    here = release.scratch / "monday"
    here.mkdir()
    (here / "weekly.yaml").write_text(PROJECT)
    for week, expected in [(20, FIRST), (21, SECOND)]:
        (here / "cases.csv").write_text(cases(week))
        finished = release.submit(here / "weekly.yaml", "--executors=0", status=4)
        assert finished.stdout.startswith("Key messages"), finished.stdout
        assert statuses((here / f"bulletins/2026-W{week}/alarms.csv").read_bytes()) == expected
        assert "a new alarm in" in (here / f"bulletins/2026-W{week}/summary.md").read_text()

    def monday(week: int, expected: set[tuple[str, str, str]]) -> None:
        (here / "cases.csv").write_text(cases(week))
        release.upload(here / "cases.csv", "monday/cases.csv")
        table = until("the run", lambda: release.tables(f"monday/bulletins/2026-W{week}").get("alarms.csv"))
        assert statuses(table) == expected
        with cluster.forwarded("service/epitrend-prometheus", 9090) as url:

            def firing() -> list[tuple[str, str, str]]:
                found = monitoring.prometheus(url, 'ALERTS{alertname="EpitrendNewAlarms", pipeline="epitrend-monday"}')
                return [(each["metric"]["measure"], each["metric"]["location"], "new") for each in found]

            until("one alert", lambda: firing() == [alarm for alarm in expected if alarm[2] == "new"])

    (here / "cases.csv").write_text(cases(20))
    for name in ["cases.csv", "weekly.yaml"]:
        release.upload(here / name, f"monday/{name}")
    run = {"name": "monday", "project": "monday/weekly.yaml", "schedule": "* * * * *"}
    with release.also_running(run | {"overrides": {"executor": {"instances": 0}}}):
        monday(20, FIRST)
        monday(21, SECOND)
    assert release.last_record("monday/bulletins/2026-W21")["exitStatus"] == 0
