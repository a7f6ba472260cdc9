"""Makes data, and runs and times programs."""

import json
import os
import shutil
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from benchmark.results import Row
from harness import shell

ROOT = Path(__file__).resolve().parents[2]
EPITREND = ROOT / "epitrend"
# Real data, where a checkout has them beside it.
SHARED = ROOT.parent / "shared"
JOBS = ["moving-average", "top-growth"]

Command = Sequence[object]


@dataclass
class Finished:
    seconds: float
    peak_megabytes: float
    output: str


def run(command: Command) -> Finished:
    with tempfile.NamedTemporaryFile("w+") as kilobytes:
        started = time.monotonic()
        # GNU time stands between, since Linux counts a parent's peak memory as its child's too.
        process = shell.run("/usr/bin/time", "--format=%M", f"--output={kilobytes.name}", *command)
        return Finished(time.monotonic() - started, int(kilobytes.read()) / 1024, process.stdout)


def on_jvm(name: object, *arguments: object, options: Sequence[str] = (), checkout: Path = ROOT) -> Command:
    """A class of the module bench, with a checkout's epitrend and its Spark."""
    java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
    lib, needed = (
        checkout / "jobs" / "app" / "target" / "lib",
        checkout / "jobs" / "app" / "src" / "dist" / "bin" / "jvm.options",
    )
    jars = f"{ROOT}/bench/target/bench.jar:{lib}/epitrend.jar:{lib}/jars/*"
    return [java, f"@{needed}", *options, "-cp", jars, f"dev.epitrend.bench.{name}", *arguments]


def records(output: Path) -> list[Any]:
    return [json.loads(file.read_text()) for file in sorted((output / "runs").glob("*.json"))]


@dataclass
class Workbench:
    scratch: Path
    repeats: int

    def data(self, source: str, locations: int, days: int) -> Path:
        folder = self.scratch / f"{source}-{locations}-{days}"
        if not folder.exists():
            size = [f"--locations={locations}", f"--days={days}"]
            run([EPITREND, "generate", "--output", folder, f"--source={source}", *size])
        return folder / f"{source}.csv"

    def output(self, name: str) -> Path:
        """A folder that does not exist yet."""
        shutil.rmtree(self.scratch / name, ignore_errors=True)
        return self.scratch / name

    def in_turn(self, contenders: dict[str, Command]) -> list[Row]:
        """Round by round, so that a slow spell of the machine falls on all alike."""
        rows = [Row(label) for label in contenders]
        for _ in range(self.repeats):
            for row, command in zip(rows, contenders.values(), strict=True):
                os.sync()
                finished = run(command)
                row.seconds.append(finished.seconds)
                row.peak_megabytes = max(row.peak_megabytes, finished.peak_megabytes)
        return rows


def describe(file: Path) -> str:
    return f"{file.stat().st_size / 1e6:,.0f} MB"
