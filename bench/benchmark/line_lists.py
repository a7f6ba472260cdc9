"""A row for each case, counted by week, state and age group, in epitrend, Polars and DuckDB."""

import sys
from pathlib import Path

import duckdb

from benchmark.results import Result
from benchmark.workbench import EPITREND, Command, Workbench, describe

READING = ["--count-rows", "--columns=date=onset,location=state", "--by=age"]
# The cases are in no order, over 156 whole weeks.
CASES = """
    SELECT i AS id, DATE '2021-01-04' + (hash(i, 1) % 1092)::INT AS onset,
        {states}[1 + (hash(i * 3 + 1) % 50)::INT] AS state,
        ['0-9', '10-19', '20-29', '30-39', '40-49', '50-59', '60-69', '70+'][1 + (hash(i * 5 + 2) % 8)::INT] AS age,
        ['Female', 'Male', 'Unknown'][1 + (hash(i * 7 + 3) % 3)::INT] AS sex,
        ['Laboratory-confirmed case', 'Probable case'][1 + (hash(i * 11 + 4) % 2)::INT] AS status,
        ['Yes', 'No', NULL][1 + (hash(i * 13 + 5) % 3)::INT] AS in_hospital,
        (hash(i * 17 + 6) % 3000)::INT AS county
    FROM range({rows}) AS numbers(i)
"""
IN_COUNTIES = f"SELECT * REPLACE ('State ' || county % 50 AS state) FROM ({CASES})"
GROUPING_SETS = """
    COPY (
        SELECT coalesce(state, 'All') AS state, coalesce(county::TEXT, '') AS county,
            coalesce(age, 'Total') || ' / ' || coalesce(sex, 'Total') AS stratum, week, count(*) AS cases
        FROM (SELECT *, date_trunc('week', onset)::DATE AS week FROM '{file}')
        GROUP BY week, ROLLUP (state, county), CUBE (age, sex)
    ) TO '{sums}'
"""
COMPARE_SUMS = """
    SELECT count(*), count(*) FILTER (ours.value IS DISTINCT FROM coalesce(theirs.cases, 0))
    FROM read_csv(?, types = {'province': 'TEXT'}) ours FULL JOIN read_csv(?, types = {'county': 'TEXT'}) theirs
        ON location = state AND coalesce(province, '') = coalesce(county, '') AND ours.stratum = theirs.stratum
        AND period_start = week
"""
COMPARE = """
    SELECT count(*), count(*) FILTER (ours.value IS DISTINCT FROM theirs.cases)
    FROM read_csv(?) ours FULL JOIN read_csv(?) theirs ON location = state AND stratum = age AND period_start = week
"""


def make(folder: Path, rows: int, ending: str, cases: str = CASES) -> Path:
    file = folder / f"cases-{rows}.{ending}"
    query = cases.format(rows=rows, states=[f"State {state:02}" for state in range(50)])
    duckdb.execute(f"SET enable_progress_bar = false; COPY ({query}) TO '{file}'")
    return file


def contenders(bench: Workbench, file: Path) -> dict[str, Command]:
    ours = ["env", "EPITREND_JAVA_OPTS=-Xmx1g", EPITREND, "run", "trends", *READING, "--input", file]
    return {"epitrend": [*ours, "--output", bench.output("cases")]} | {
        name: [sys.executable, "-m", "benchmark.count_cases", name, file, bench.scratch / f"{name}.csv"]
        for name in ["Polars", "DuckDB"]
    }


def measure(bench: Workbench, rows: int, ending: str) -> Result:
    file = make(bench.scratch, rows, ending)
    result = Result(f"{rows:,} cases, {describe(file)} of {ending}, 1 GB heap", bench.in_turn(contenders(bench, file)))
    file.unlink()
    for name in ["Polars", "DuckDB"]:
        tables = [str(bench.scratch / "cases" / "trends.csv"), str(bench.scratch / f"{name}.csv")]
        [(weeks, different)] = duckdb.execute(COMPARE, tables).fetchall()
        assert weeks > 0 and different == 0, f"{name} differs in {different} of {weeks} weeks"
    return result


def roll_up(bench: Workbench) -> Result:
    """DuckDB writes only the sums that have a case, and no trends."""
    file, sums = make(bench.scratch, 20_000_000, "csv", IN_COUNTIES), bench.scratch / "sums.csv"
    reading = ["--count-rows", "--columns=date=onset,location=state,province=county", "--by=age", "--by=sex"]
    ours = ["env", "EPITREND_JAVA_OPTS=-Xmx1g", EPITREND, "run", "trends", *reading, "--input", file, "--output"]
    query = GROUPING_SETS.format(file=file, sums=sums)
    rows = bench.in_turn(
        {
            "epitrend, without sums": [*ours, bench.output("parts")],
            "epitrend --roll-up": [*ours, bench.output("sums"), "--roll-up"],
            "DuckDB": [sys.executable, "-c", "import duckdb, sys; duckdb.execute(sys.argv[1])", query],
        }
    )
    [(weeks, different)] = duckdb.execute(
        COMPARE_SUMS, [str(bench.scratch / "sums" / "trends.csv"), str(sums)]
    ).fetchall()
    assert weeks > 0 and different == 0, f"DuckDB differs in {different} of {weeks} weeks"
    rows[1].remark = f"{weeks:,} rows, which agree with DuckDB's"
    return Result(f"20,000,000 cases by 3,000 counties, age and sex, {describe(file)} of CSV, 1 GB heap", rows)
