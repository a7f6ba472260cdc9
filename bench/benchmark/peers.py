"""The same two tables from epitrend, Spark SQL and DuckDB."""

import os
from pathlib import Path

from benchmark.results import Result, Row
from benchmark.workbench import EPITREND, JOBS, Command, Workbench, describe, peer, run

WARM_UP = 4


def ours(file: Path, output: Path) -> Command:
    return ["run", *JOBS, "--input", file, "--output", output]


def contenders(bench: Workbench, file: Path, rounds: int) -> dict[str, Command]:
    return {
        "Spark SQL, plain": peer("SparkSql", rounds, file, bench.output("plain"), "plain"),
        "Spark SQL, tuned": peer("SparkSql", rounds, file, bench.output("tuned"), "tuned"),
        "DuckDB": peer("DuckDb", rounds, file, bench.output("duckdb"), os.cpu_count()),
    }


def check_agreement(bench: Workbench, *others: str) -> None:
    for other in others:
        run(peer("DuckDbComparison", bench.scratch / "ours", bench.scratch / other))


def whole_process(bench: Workbench, file: Path) -> Result:
    rows = bench.in_turn({"epitrend": [EPITREND, *ours(file, bench.output("ours"))]} | contenders(bench, file, 1))
    check_agreement(bench, "plain", "tuned", "duckdb")
    return Result(f"{describe(file)}, whole process", rows)


def small(bench: Workbench) -> Result:
    return whole_process(bench, bench.data("ecdc", 200, 300))


def medium(bench: Workbench) -> Result:
    return whole_process(bench, bench.data("ecdc", 1900, 1000))


def warm(bench: Workbench) -> Result:
    file = bench.data("ecdc", 1900, 1000)
    rounds = WARM_UP + bench.repeats
    commands = {"epitrend": peer("Warm", rounds, *ours(file, bench.output("ours")))} | contenders(bench, file, rounds)
    rows = [Row(label, printed_seconds(command)[WARM_UP:]) for label, command in commands.items()]
    check_agreement(bench, "plain", "tuned", "duckdb")
    return Result(f"{describe(file)}, in a JVM that has run it {WARM_UP} times", rows)


def large(bench: Workbench) -> Result:
    file = bench.data("ecdc", 18700, 1000)
    command = [EPITREND, *ours(file, bench.output("ours"))]
    rows = bench.in_turn(
        {
            "epitrend": command,
            "epitrend, 2 GB heap": ["env", "EPITREND_JAVA_OPTS=-Xmx2g", *command],
            "epitrend, 1 core": ["taskset", "--cpu-list", min(os.sched_getaffinity(0)), *command],
            "DuckDB": contenders(bench, file, 1)["DuckDB"],
        }
    )
    check_agreement(bench, "duckdb")
    return Result(f"{describe(file)}, whole process", rows)


def parsers(bench: Workbench) -> Result:
    file = bench.data("ecdc", 1900, 1000)
    rounds = WARM_UP + bench.repeats
    rows = [
        Row(name, printed_seconds(peer("Parsers", rounds, file, name))[WARM_UP:]) for name in ["epitrend", "univocity"]
    ]
    return Result(f"{describe(file)}, finding the cells on one core", rows)


def printed_seconds(command: Command) -> list[float]:
    return [float(line) for line in run(command).output.split()]
