"""The core's jar in a PySpark from PyPI, which has nothing else of ours."""

import os
from pathlib import Path

from harness.shell import ROOT, epitrend, run

CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "epitrend"
OLDEST, NEWEST = "4.0.5", "4.3.0"


def core_jar() -> Path:
    version = epitrend("--version").stdout.split()[1]
    return ROOT / "jobs" / "core" / "target" / f"epitrend-core-{version}.jar"


def python_with(version: str) -> list[object]:
    """The command of a Python that has this PySpark, which is installed on first use."""
    home = CACHE / f"pyspark-{version}"
    if not (home / "installed").exists():
        run("python3", "-m", "venv", "--clear", home)
        run(home / "bin" / "pip", "install", "--quiet", f"pyspark[connect]=={version}")
        (home / "installed").touch()
    python = home / "bin" / "python"
    quick = "JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1"
    return ["env", "SPARK_LOCAL_IP=127.0.0.1", quick, f"PYSPARK_PYTHON={python}", python]


def check_pyspark(version: str, scratch: Path) -> None:
    demo = scratch / "library"
    if not demo.exists():
        epitrend("generate", "--output", demo / "in", "--source=who", "--locations=6", "--days=120")
        epitrend("run", "all", "--input", demo / "in", "--output", demo / "out", "--serial-interval=4.7,2.9")
        # The library runs only the job that makes a table, so its latest is that of trends alone.
        epitrend("run", "trends", "--input", demo / "in", "--output", demo / "out")
    for mode in ["classic", "connect"]:
        run(*python_with(version), ROOT / "e2e" / "callers" / "every_table.py", mode, core_jar(), demo)
