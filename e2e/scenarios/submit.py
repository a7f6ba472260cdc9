"""submit carries local files there and back, and two executors share the work."""

import json

import duckdb
import yaml

from harness import cluster
from harness.release import Release
from harness.shell import epitrend
from harness.tables import assert_same, rows_of, tables_in


def check_history_and_partitions(release: Release) -> None:
    """What lies in a file's folders, and beside it, travels with it."""
    kept, parts = release.scratch / "kept", release.scratch / "parts"
    for folder, cases in [("_history/a.csv/20260107T000000Z", 4), ("_history/a.csv/20260114T000000Z", 9), (".", 9)]:
        (kept / folder).mkdir(parents=True, exist_ok=True)
        (kept / folder / "a.csv").write_text(f"date,location,new_cases\n2026-W01,Hill,{cases}\n")
    rows = "SELECT '2026-W01' AS date, unnest(['A/B: c', 'Lake']) AS location, 5 AS new_cases"
    duckdb.execute(f"COPY ({rows}) TO '{parts}' (FORMAT parquet, PARTITION_BY location)")
    project = release.scratch / "folders.yaml"
    measures = {"Kept": {"input": "kept", "as-of": "2026-01-08"}, "Parts": {"input": "parts"}}
    project.write_text(yaml.safe_dump({"jobs": ["trends"], "output": "from-folders", "measures": measures}))
    release.submit(project, "--executors", 0)
    found = rows_of(tables_in(release.scratch / "from-folders")["trends.csv"])
    assert [(row["location"], row["value"]) for row in found] == [("Hill", "4"), ("A/B: c", "5"), ("Lake", "5")]


def check(release: Release) -> None:
    output = release.scratch / "submitted tables"
    arguments = ["all", "--input", release.demo_input, "--window", 14]

    extras = ["--where=a=$(HOME)", "--conf=spark.driver.memory=512m", "--dry-run"]
    plan = yaml.safe_load(release.submit(*arguments, "--output", output, *extras).stdout)
    assert plan["spec"]["driver"]["memory"] == "512m"
    assert "--where=a=$$(HOME)" in plan["spec"]["arguments"]
    assert not cluster.kubectl("get", cluster.APPLICATIONS, plan["metadata"]["name"], "--ignore-not-found").stdout

    finished = release.submit(*arguments, "--output", output, "--executors", 2)
    assert f"{output}/moving_average.csv" in finished.stdout, finished.stdout
    assert "state: RUNNING" in finished.stderr, finished.stderr
    assert_same(tables_in(output), release.local_tables(*arguments))
    record = json.loads(next((output / "runs").glob("*.json")).read_text())
    assert record["tasksByExecutor"].keys() == {"1", "2"}, record["tasksByExecutor"]
    with release.store() as bucket:
        assert not [file.key for file in bucket.objects.filter(Prefix="submissions/") if not file.key.endswith("/")]

    check_history_and_partitions(release)

    parquet = release.scratch / "submitted parquet"
    release.submit(*arguments, "--output", parquet, "--format", "parquet", "--engine", "sql", "--executors", 1)
    query = "SELECT * FROM top_growth ORDER BY date, rank"
    assert epitrend("sql", query, "--tables", parquet).stdout == (output / "top_growth.csv").read_text()
