"""Asks a release's Prometheus and InfluxDB what Grafana would ask them."""

import json
import re
import time
import urllib.parse
import urllib.request
from collections.abc import Iterator
from typing import Any

from harness.shell import ROOT

DASHBOARDS = ROOT / "monitoring" / "dashboards"


def ask(url: str, **parameters: object) -> Any:
    with urllib.request.urlopen(f"{url}?{urllib.parse.urlencode(parameters)}", timeout=60) as answer:
        return json.load(answer)


def prometheus(url: str, query: str, instant: bool = True) -> list[Any]:
    now = time.time()
    if instant:
        return list(ask(f"{url}/api/v1/query", query=query)["data"]["result"])
    return list(ask(f"{url}/api/v1/query_range", query=query, start=now - 3600, end=now, step=5)["data"]["result"])


def influx(url: str, password: str, query: str) -> list[Any]:
    """As the read-only user that Grafana is."""
    result = ask(f"{url}/query", db="epitrend", u="reader", p=password, q=query)["results"][0]
    assert "error" not in result, f"{query}: {result['error']}"
    return list(result.get("series", []))


def dashboard(name: str) -> Any:
    return json.loads((DASHBOARDS / f"{name}.json").read_text())


def targets(name: str) -> Iterator[tuple[str, str, Any]]:
    """Each query of a dashboard, with the titles of its row and its panel."""
    row = ""
    for panel in dashboard(name)["panels"]:
        row = panel["title"] if panel["type"] == "row" else row
        for target in panel.get("targets", []):
            yield row, panel["title"], target


def filled(query: str, **variables: str) -> str:
    """With Grafana's variables replaced as it replaces them."""
    for name, value in variables.items():
        query = query.replace(f"${{{name}:regex}}", re.sub(r"[\\^$*+?.()|\[\]{}/]", r"\\\g<0>", value))
        query = query.replace(f"${name}", value)
    return query


def assert_run_panels_have_data(url: str, pipeline: str, rows: set[str]) -> None:
    chosen = [(title, target) for row, title, target in targets("runs") if row in rows]
    assert len(chosen) >= len(rows)
    for title, target in chosen:
        assert prometheus(url, filled(target["expr"], pipeline=pipeline), target["instant"]), f"no data in {title}"
