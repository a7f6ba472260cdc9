"""Data and credentials survive an upgrade, and also an uninstall and a new install."""

from harness import cluster
from harness.release import NAME, Release
from harness.tables import assert_same, tables_in


def check(release: Release) -> None:
    cluster.await_completion("epitrend-demo")
    secrets = release.secrets()

    # Without the demo's run, so that the tables can only be the old ones; and with a change that restarts the store.
    release.install(runs=[], demoData=False, minio={"resources": {"requests": {"memory": "300Mi"}}})
    assert release.secrets() == secrets
    assert_same(release.tables("tables/demo"), tables_in(release.demo))

    cluster.helm("uninstall", NAME, "--wait")
    release.install(runs=[], demoData=False)
    assert release.secrets() == secrets
    assert_same(release.tables("tables/demo"), tables_in(release.demo))
    release.install()
    cluster.await_completion("epitrend-demo")
