"""Every panel's query finds data in the real Prometheus and InfluxDB, after one good run and one failed."""

import math

from harness import cluster, monitoring
from harness.release import Release
from harness.shell import ROOT, epitrend, run, until
from harness.tables import rows_of, tables_in

PIPELINE = "epitrend-demo"
ALL_TIME = "time >= 86400000ms and time <= now() + 365d"


def check(release: Release) -> None:
    cluster.await_completion(PIPELINE)
    with cluster.forwarded("service/epitrend-prometheus", 9090) as url:
        check_runs(release, url)
    with cluster.forwarded("service/epitrend-influxdb", 8086) as url:
        check_results(release, url)
        check_export_replaces(release, url)


def check_runs(release: Release, url: str) -> None:
    def value(metric: str, labels: str = "") -> float | None:
        found = monitoring.prometheus(url, f'{metric}{{job="epitrend", pipeline="{PIPELINE}", {labels}}}')
        return float(found[0]["value"][1]) if found else None

    until("the demo's metrics", lambda: value("epitrend_run_success"))
    monitoring.assert_run_panels_have_data(url, PIPELINE, {"Last run", "Where the time went", "While a run lasts"})
    for name, table in tables_in(release.demo).items():
        assert value("epitrend_output_rows", f'table="{name.removesuffix(".csv")}"') == len(rows_of(table))
    last_success = value("epitrend_last_success_timestamp_seconds")

    release.submit(
        "all", "--input=s3://epitrend/absent", "--output=s3://epitrend/unused", "--pipeline", PIPELINE, status=3
    )
    until("the failure's metrics", lambda: value("epitrend_run_success") == 0)
    assert value("epitrend_last_success_timestamp_seconds") == last_success
    until(
        "the alert",
        lambda: monitoring.prometheus(url, f'ALERTS{{alertname="EpitrendRunFailed", pipeline="{PIPELINE}"}}'),
    )


def check_results(release: Release, url: str) -> None:
    password = release.secrets()["INFLUX_READER_PASSWORD"]
    tables = {name.removesuffix(".csv"): rows_of(table) for name, table in tables_in(release.demo).items()}
    country = next(row["country"] for row in tables["top_growth"] if " " in row["country"])
    variables = {"dataset": PIPELINE, "country": country, "location": country, "stratum": "", "timeFilter": ALL_TIME}
    variables |= {"measure": "", "daily_measure": ""}

    for variable in monitoring.dashboard("results")["templating"]["list"]:
        if variable["type"] == "query" and variables[variable["name"]]:
            series = monitoring.influx(url, password, monitoring.filled(variable["query"], **variables))
            assert variables[variable["name"]] in [choice for each in series for _, choice in each["values"]]

    panels = {}
    for _, title, target in monitoring.targets("results"):
        panels[title] = monitoring.influx(url, password, monitoring.filled(target["query"], **variables))
        assert panels[title], f"no data in {title}"

    def assert_shows(title: str, rows: list[dict[str, str]], time: str, column: str) -> None:
        shown = {point[0][:10]: point[1] for point in panels[title][0]["values"]}
        assert shown.keys() == {row[time] for row in rows}, title
        assert all(math.isclose(shown[row[time]], float(row[column])) for row in rows), title

    assert_shows(
        "Moving average",
        [row for row in tables["moving_average"] if row["country"] == country],
        "date",
        "moving_average",
    )
    assert_shows("Swab tests", tables["weekly_averages"], "week_start", "mean_tests")
    assert_shows(
        "Mean daily count",
        [row for row in tables["continent_stats"] if row["continent"] == "Africa"],
        "week_start",
        "mean",
    )


def check_export_replaces(release: Release, url: str) -> None:
    secrets = release.secrets()
    names = ["a b,c=d", 'say "hi"', "it's", "back\\", "two\nlines"]
    source = release.scratch / "names.csv"
    quoted = ['"' + name.replace('"', '""') + '"' for name in names]
    source.write_text(
        "date,location,new_cases\n" + "".join(f"2020-03-01,{name},0\n2020-03-02,{name},4\n" for name in quoted)
    )
    login = [f"INFLUX_PASSWORD={secrets['INFLUX_PASSWORD']}", "INFLUX_USERNAME=admin"]
    output = release.scratch / "names"

    def export(*options: str) -> list[object]:
        epitrend("run", "all", "--input", source, "--output", output, "--from-zero=first", *options)
        run("env", *login, ROOT / "epitrend", "export", "--tables", output, "--influxdb", url, "--dataset=names")
        query = "SELECT * FROM top_growth, trend_clusters, moving_average WHERE dataset = 'names'"
        return monitoring.influx(url, secrets["INFLUX_READER_PASSWORD"], query)

    def count(measurement: str, field: str, dataset: str = "names") -> int:
        query = f"SELECT count({field}) FROM {measurement} WHERE dataset = '{dataset}'"
        return int(monitoring.influx(url, secrets["INFLUX_READER_PASSWORD"], query)[0]["values"][0][1])

    assert export() == export()
    assert (count("moving_average", "new_cases"), count("top_growth", "country"), count("trend_clusters", "slope")) == (
        10,
        5,
        5,
    )
    export("--growth-top=2", "--cluster-top=3")
    assert (count("top_growth", "country"), count("trend_clusters", "slope")) == (2, 3)
    assert count("top_growth", "country", PIPELINE) == len(rows_of(tables_in(release.demo)["top_growth.csv"]))
