"""A line list that PostgreSQL counts."""

from benchmark.results import Result
from benchmark.workbench import EPITREND, Workbench, records
from harness import servers

CASES = 20_000_000
TABLE = f"""
    CREATE UNLOGGED TABLE cases AS
    SELECT n AS id, date '2023-01-02' + (random() * 1091)::int AS onset, 'State ' || (random() * 49)::int AS state,
        (random() * 90)::int AS age
    FROM (SELECT generate_series(1, {CASES}) AS n) AS numbers;
    VACUUM ANALYZE cases;
"""
COUNTING = "SELECT onset, state, count(*) FROM cases GROUP BY 1, 2"


def counting(bench: Workbench) -> Result:
    with servers.postgresql() as address:
        servers.psql(address, TABLE)
        out = bench.output("counted")
        table = [f"--input=jdbc:postgresql://{address}/postgres?user=analyst", "--table=cases", f"--output={out}"]
        ours = [EPITREND, "run", "trends", *table, "--count-rows", "--columns=date=onset,location=state"]
        rows = bench.in_turn(
            {
                "epitrend": ["env", f"JDBC_PASSWORD={servers.PASSWORD}", *ours],
                "GROUP BY in psql": [
                    "psql",
                    f"postgresql://analyst:{servers.PASSWORD}@{address}/postgres",
                    "-c",
                    COUNTING,
                ],
            }
        )
    assert records(out)[-1]["balance"][0]["read"] == CASES
    return Result(f"{CASES:,} cases in PostgreSQL, by day and state", rows)
