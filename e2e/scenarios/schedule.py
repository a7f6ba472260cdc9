"""A scheduled run ingests its input first, so its tables follow the source."""

from harness import cluster
from harness.release import Release
from harness.shell import epitrend, until
from harness.tables import assert_same


def check(release: Release) -> None:
    run = {
        "name": "nightly",
        "jobs": ["top-growth"],
        "inputs": ["inputs/nightly"],
        "ingest": ["s3://epitrend/publisher/who.csv"],
        "schedule": "* * * * *",
        "overrides": {"executor": {"instances": 1}},
    }
    published = release.scratch / "publisher" / "who.csv"

    def publish(days: int) -> None:
        epitrend("generate", "--output", published.parent, "--source=who", "--locations=20", f"--days={days}")
        release.upload(published, "publisher/who.csv")

    def await_tables() -> None:
        expected = release.local_tables("top-growth", "--input", published)
        until("the schedule's run", lambda: release.tables("tables/nightly") == expected)
        assert_same(release.tables("tables/nightly"), expected)

    publish(days=60)
    with release.also_running(run):
        assert cluster.get("scheduledsparkapplications", "epitrend-nightly")["spec"]["schedule"] == "* * * * *"
        await_tables()
        publish(days=61)
        await_tables()
    with release.store() as bucket:
        versions = [
            file for file in bucket.objects.filter(Prefix="inputs/nightly/_history/") if file.key.endswith(".csv")
        ]
    assert len(versions) == 2
