"""One project file gives the same tables here, through submit, and as the chart's run, and its measures stay apart."""

import shutil

from harness import cluster, diseases, monitoring
from harness.release import Release
from harness.shell import epitrend, until
from harness.tables import assert_same, tables_in

PROJECT = """\
title: "Costs $(HOME), and more"
jobs: [trends, signals]
output: bulletins/{week}
report: true
input: data/weekly.csv
columns: {date: date, location: region, new: cases}
dated: end
population: data/people.csv
measures:
  NO: {where: disease=Flu}
  RSV, all ages:
    where: {disease: RSV}
    signal-weeks: 3
"""
WEEK = "bulletins/2017-W08"


def check(release: Release) -> None:
    here = release.scratch / "team"
    (here / "data").mkdir(parents=True)
    diseases.write(here / "data" / "weekly.csv", ["Flu", "RSV"], regions=2, weeks=61)
    (here / "data" / "people.csv").write_text("location,population\nRegion 1,1000\nRegion 2,2000\n")
    (here / "weekly.yaml").write_text(PROJECT)
    epitrend("run", here / "weekly.yaml")
    expected = tables_in(here / WEEK)
    shutil.rmtree(here / "bulletins")

    finished = release.submit(here / "weekly.yaml", "--executors=1")
    assert finished.stderr.count("uploading") == 2, finished.stderr
    assert f"{here / WEEK}/trends.csv" in finished.stdout, finished.stdout
    assert_same(tables_in(here / WEEK), expected)
    assert "Costs $(HOME), and more" in (here / WEEK / "report.html").read_text()

    for folder in ["", "team/"]:
        for name in ["data/weekly.csv", "data/people.csv"]:
            release.upload(here / name, folder + name)
    release.upload(here / "weekly.yaml", "team/weekly.yaml")
    alone = {"overrides": {"executor": {"instances": 0}}}
    with release.also_running({"name": "inline", "project": PROJECT} | alone):
        cluster.await_completion("epitrend-inline")
        assert_same(release.tables(WEEK), expected)
        check_monitoring(release)
    with release.also_running({"name": "stored", "project": "team/weekly.yaml", "schedule": "* * * * *"} | alone):
        until("the schedule's run", lambda: release.tables(f"team/{WEEK}") == expected)


def check_monitoring(release: Release) -> None:
    names = {"NO", "RSV, all ages"}
    with cluster.forwarded("service/epitrend-prometheus", 9090) as url:
        query = 'epitrend_new_alarms{pipeline="epitrend-inline"}'
        found = until("the metrics", lambda: monitoring.prometheus(url, query))
        assert {each["metric"]["measure"] for each in found} == names
    with cluster.forwarded("service/epitrend-influxdb", 8086) as url:
        panel = next(target for _, title, target in monitoring.targets("results") if title.startswith("Counts and"))
        chosen = {"dataset": "epitrend-inline", "stratum": "", "location": "Region 1", "timeFilter": "time > 0"}
        for name, weeks in [("NO", 12), ("RSV, all ages", 3)]:
            query = monitoring.filled(panel["query"], **chosen, measure=name)
            assert len(monitoring.influx(url, release.secrets()["INFLUX_READER_PASSWORD"], query)[0]["values"]) == weeks
