"""The chart's stream follows a broker in the cluster, with its checkpoint on S3, and outlives its driver."""

import json
from pathlib import Path

from harness import cluster, monitoring
from harness.release import Release
from harness.shell import ROOT, epitrend, run, until

TABLES = ["moving_average.csv", "top_growth.csv"]


def start_broker(release: Release) -> str:
    """The tests' broker, copied into a pod of our own image, which has Java. Returns its address."""
    run(
        "mvn",
        "--batch-mode",
        "--offline",
        "--file",
        ROOT / "pom.xml",
        "-Dquick",
        "-pl",
        "servers/kafka",
        "-am",
        "compile",
    )
    target = ROOT / "servers" / "kafka" / "target"
    jars = [Path(jar) for jar in (target / "classpath.txt").read_text().split(":")]
    files = release.scratch / "broker"
    run("cp", "-r", target / "classes", files)
    run("cp", *jars, files)

    container = {
        "name": "kafka",
        "image": release.image(),
        "imagePullPolicy": "IfNotPresent",
        "command": ["tini", "--", "sleep", "3600"],
        "securityContext": {"allowPrivilegeEscalation": False, "capabilities": {"drop": ["ALL"]}},
    }
    security = {"runAsNonRoot": True, "seccompProfile": {"type": "RuntimeDefault"}}
    pod = {"apiVersion": "v1", "kind": "Pod", "metadata": {"name": "kafka"}}
    spec = {"containers": [container], "securityContext": security}
    cluster.kubectl("apply", "--filename", "-", text=json.dumps(pod | {"spec": spec}))
    cluster.kubectl("wait", "--for=condition=Ready", "pod/kafka", "--timeout=2m")
    cluster.kubectl("cp", files, "kafka:/tmp/broker")
    host = cluster.get("pod", "kafka")["status"]["podIP"]
    java = f"java -Xmx512m -Dkafka.host={host} -cp '/tmp/broker:/tmp/broker/*' dev.epitrend.servers.KafkaServer"
    cluster.kubectl("exec", "kafka", "--", "sh", "-c", f"{java} /tmp/data 9092 9093 >/tmp/log 2>&1 &")
    until("the broker", lambda: "ready" in cluster.kubectl("exec", "kafka", "--", "cat", "/tmp/log").stdout, 120)
    return f"{host}:9092"


def check(release: Release) -> None:
    source = release.scratch / "stream" / "who.csv"
    epitrend("generate", "--output", source.parent, "--source=who", "--locations=50", "--days=120")

    def replay_and_await(first: str, last: str) -> None:
        replay = ["epitrend", "replay", "--input=/tmp/who.csv", "--kafka", broker, "--topic=cases", "--interval=0s"]
        cluster.kubectl("exec", "kafka", "--", *replay, "--from", first, "--to", last)
        local = release.local_tables("moving-average", "top-growth", "--input", source, "--to", last)
        until(
            f"the tables to {last}",
            lambda: all(release.tables("tables/stream").get(name) == local[name] for name in TABLES),
        )

    try:
        broker = start_broker(release)
        cluster.kubectl("cp", source, "kafka:/tmp/who.csv")
        release.install(
            stream={"enabled": True, "brokers": broker, "topic": "cases", "overrides": {"executor": {"instances": 1}}}
        )
        replay_and_await("2020-01-01", "2020-03-31")
        cluster.kubectl("delete", "pod", "epitrend-stream-driver", "--grace-period=0", "--force")
        replay_and_await("2020-04-01", "2020-12-31")

        assert release.files("tables/stream/_checkpoint", "terms.json")
        with cluster.forwarded("service/epitrend-prometheus", 9090) as url:
            until("its metrics", lambda: monitoring.prometheus(url, "epitrend_stream_accepted_messages > 0"))
            monitoring.assert_run_panels_have_data(url, "epitrend-stream", {"Stream"})
    finally:
        release.install()
        cluster.kubectl("delete", "pod", "kafka", "--ignore-not-found")
