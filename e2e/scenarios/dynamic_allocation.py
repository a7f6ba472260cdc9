"""With dynamic allocation a run starts on one executor, and gets more."""

from harness import cluster, long_run
from harness.release import Release
from harness.tables import assert_same


def check(release: Release) -> None:
    source, expected = long_run.prepare(release)
    scaling = {"dynamicAllocation": {"enabled": True, "minExecutors": 1, "maxExecutors": 3}}
    run = {
        "name": "growing",
        "jobs": long_run.JOBS,
        "inputs": [source],
        "options": long_run.SLOW_OPTIONS,
        "export": False,
    }
    with release.also_running(run | {"overrides": {"executor": scaling}}):
        assert (
            cluster.get(cluster.APPLICATIONS, "epitrend-growing")["spec"]["dynamicAllocation"]["initialExecutors"] == 1
        )
        cluster.await_completion("epitrend-growing")
    assert 1 < len(release.last_record("tables/growing")["tasksByExecutor"]) <= 3
    assert_same(release.tables("tables/growing"), expected)
