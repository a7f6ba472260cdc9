"""The packaged chart installs beside the first release, on outside storage; submit explains pods that never start."""

from harness import cluster
from harness.release import NAME, Release
from harness.shell import CHART, epitrend, run
from harness.tables import assert_same, tables_in


def check(release: Release) -> None:
    run("helm", "package", CHART, "--destination", release.scratch)
    archive = next(release.scratch.glob("epitrend-*.tgz"))
    off = {server: {"enabled": False} for server in ["minio", "pushgateway", "prometheus", "influxdb", "grafana"]}
    storage = {"endpoint": f"http://{NAME}-minio:9000", "existingSecret": f"{NAME}-credentials", "prefix": "second"}
    release.install("second", archive, **off, storage=storage, executor={"instances": 1})
    try:
        cluster.await_completion("second-epitrend-demo")
        assert_same(release.tables("second/tables/demo"), tables_in(release.demo))

        work = ["all", "--input", "s3://epitrend/second/made-up-input", "--output", "s3://epitrend/second/unused"]
        unchosen = epitrend("submit", *work, "--namespace", cluster.NAMESPACE, status=2).stderr
        assert "epitrend, second" in unchosen, unchosen

        nowhere = "--conf=spark.kubernetes.executor.node.selector.absent=true"
        unscheduled = release.submit(*work, nowhere, "--start-timeout=45s", release="second", status=1).stderr
        assert "error: the pod" in unscheduled and "cannot be scheduled" in unscheduled, unscheduled

        absent = ["--set=image.repository=localhost/absent,image.pullPolicy=Never", "--set-json=runs=[]"]
        cluster.helm("upgrade", "second", archive, "--reuse-values", "--no-hooks", *absent)
        unpulled = release.submit(*work, release="second", status=1).stderr
        assert "cannot pull the image localhost/absent" in unpulled, unpulled
    finally:
        cluster.helm("uninstall", "second", "--wait")
