"""The API server accepts the same runs rendered for Apache's operator. Nothing runs them here."""

import json

import yaml

from harness import cluster
from harness.release import Release
from harness.shell import CHART


def check(release: Release) -> None:
    scaling = {"executor": {"dynamicAllocation": {"enabled": True}}}
    runs = [
        {"name": "once", "jobs": ["all"], "inputs": ["in"], "overrides": scaling},
        {"name": "nightly", "jobs": ["all"], "inputs": ["in"], "schedule": "0 3 * * *", "ingest": ["who"]},
    ]
    rendered = cluster.helm(
        "template",
        "apache",
        CHART,
        *release.value_options,
        "--set=operator=apache,stream.enabled=true,stream.brokers=kafka:9092,stream.topic=cases",
        f"--set-json=runs={json.dumps(runs)}",
    ).stdout
    resources = [resource for resource in yaml.safe_load_all(rendered) if resource]
    templates = next(each["data"] for each in resources if each["metadata"]["name"] == "apache-epitrend-submit")
    submitted = templates["nightly.yaml"]

    strict = ["create", "--dry-run=server", "--validate=strict", "--warnings-as-errors", "--filename", "-"]
    accepted = cluster.kubectl(*strict, text=f"{rendered}\n---\n{submitted}").stdout
    assert accepted.count("sparkapplication.spark.apache.org/") == 3, accepted
    assert "cronjob.batch/apache-epitrend-run-nightly" in accepted
