"""Running programs, and waiting for things."""

import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[2]
CHART = ROOT / "helm" / "epitrend"

T = TypeVar("T")
Finished = subprocess.CompletedProcess[str]


def run(*command: object, status: int | None = 0, text: str | None = None) -> Finished:
    """Runs a program to its end, and checks its exit status unless that is None."""
    words = [str(word) for word in command]
    finished = subprocess.run(words, input=text, capture_output=True, text=True, timeout=900, check=False)
    assert status in (None, finished.returncode), (
        f"{' '.join(words)} ended with {finished.returncode}:\n{finished.stdout[-2000:]}\n{finished.stderr[-4000:]}"
    )
    return finished


def epitrend(*arguments: object, status: int = 0) -> Finished:
    return run(ROOT / "epitrend", *arguments, status=status)


def fetch_jar(artifact: str, folder: Path) -> Path:
    copy = ["dependency:copy", f"-Dartifact={artifact}", f"-DoutputDirectory={folder}"]
    run("mvn", "--batch-mode", "--non-recursive", "--file", ROOT / "pom.xml", *copy)
    return folder / f"{'-'.join(artifact.split(':')[1:])}.jar"


def until(what: str, look: Callable[[], T | None], seconds: int = 420) -> T:
    """Looks each second until there is something to see."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        if found := look():
            return found
        time.sleep(1)
    raise AssertionError(f"waited {seconds} s for {what}")
