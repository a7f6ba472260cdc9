"""The scenarios' own namespace, on the cluster that KUBECONFIG names."""

import json
import re
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from harness.shell import Finished, run, until

NAMESPACE = "epitrend-e2e"
APPLICATIONS = "sparkapplications.sparkoperator.k8s.io"

Resource = dict[str, Any]


def kubectl(*arguments: object, status: int | None = 0, text: str | None = None) -> Finished:
    return run("kubectl", "--namespace", NAMESPACE, *arguments, status=status, text=text)


def helm(*arguments: object, status: int = 0) -> Finished:
    return run("helm", "--namespace", NAMESPACE, *arguments, status=status)


def get(*arguments: str) -> Resource:
    resource: Resource = json.loads(kubectl("get", *arguments, "--output", "json").stdout)
    return resource


def create_namespace() -> None:
    """Every pod of every scenario must pass the restricted level to be admitted."""
    labels = {"pod-security.kubernetes.io/enforce": "restricted"}
    namespace = {"apiVersion": "v1", "kind": "Namespace", "metadata": {"name": NAMESPACE, "labels": labels}}
    kubectl("apply", "--filename", "-", text=json.dumps(namespace))


def running_executors(application: str) -> list[str]:
    selector = f"spark-role=executor,sparkoperator.k8s.io/app-name={application}"
    pods = get("pods", "--selector", selector, "--field-selector", "status.phase=Running")
    return [pod["metadata"]["name"] for pod in pods["items"]]


def state_of(application: str) -> str:
    return str(get(APPLICATIONS, application).get("status", {}).get("applicationState", {}).get("state", ""))


def await_completion(application: str) -> None:
    ended = {"COMPLETED", "FAILED", "SUBMISSION_FAILED", "PENDING_RERUN"}
    until(f"{application} to end", lambda: state_of(application) in ended)
    log = kubectl("logs", f"{application}-driver", status=None).stdout[-4000:]
    assert state_of(application) == "COMPLETED", f"{get(APPLICATIONS, application)['status']}\n{log}"


@contextmanager
def forwarded(target: str, port: int) -> Iterator[str]:
    """The URL of a port-forward to service/NAME or pod/NAME."""
    with tempfile.NamedTemporaryFile() as log:
        command = ["kubectl", "--namespace", NAMESPACE, "port-forward", "--address", "127.0.0.1", target, f":{port}"]
        with subprocess.Popen(command, stdout=log, stderr=log) as process:
            try:
                local = until(
                    f"a port to {target}", lambda: re.search(r"127\.0\.0\.1:\d+", Path(log.name).read_text()), 30
                )
                yield f"http://{local[0]}"
            finally:
                process.terminate()
