"""An executor that holds cached series is deleted in mid-run, and the tables are still right."""

from harness import cluster, long_run, monitoring
from harness.release import Release
from harness.shell import until
from harness.tables import assert_same


def check(release: Release) -> None:
    source, expected = long_run.prepare(release)
    folder = f"tables/loss-{release.scratch.name}"
    arguments = [*long_run.JOBS, *long_run.SLOW_OPTIONS, "--input", source, "--output", f"s3://epitrend/{folder}"]
    name = release.submit(*arguments, "--executors", 2, "--detach").stdout.strip()

    until("two executors", lambda: len(cluster.running_executors(name)) == 2)
    with cluster.forwarded(f"pod/{name}-driver", 4040) as driver:
        until("the jobs to begin", lambda: holds_series(driver, "1"))
    victim = next(pod for pod in cluster.running_executors(name) if pod.endswith("-exec-1"))
    cluster.kubectl("delete", "pod", victim, "--grace-period=1")
    assert not release.tables(folder), "the run was over before its executor was gone"

    cluster.await_completion(name)
    assert "1" in release.last_record(folder)["tasksByExecutor"]
    assert_same(release.tables(folder), expected)


def holds_series(driver: str, executor: str) -> bool:
    """The first cached RDD is the scanned splits, and the second the series."""
    try:
        application = monitoring.ask(f"{driver}/api/v1/applications")[0]["id"]
        cached = monitoring.ask(f"{driver}/api/v1/applications/{application}/storage/rdd")
        executors = monitoring.ask(f"{driver}/api/v1/applications/{application}/executors")
    except (OSError, IndexError, ValueError):  # its API is not up yet
        return False
    return len(cached) >= 2 and any(each["id"] == executor and each["rddBlocks"] > 0 for each in executors)
