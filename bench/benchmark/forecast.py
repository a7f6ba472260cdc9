"""The forecast's test bed: real data sets, each forecast from every period of up to four years."""

import duckdb

from benchmark.results import Result
from benchmark.workbench import EPITREND, SHARED, Workbench, on_jvm, run

# Each folder of the real data, with the options that read it.
SETS = {
    "erviss-rates": "--columns date=yearweek,location=countryname,rate=value --by indicator --where age=total",
    "flusight": "",
    "ilinet": "",
    "japan": "--columns date=Date --wide new",
    "jhu-measles": "--columns date=date,location=location_name,new=value --absent zero",
    "may-2020": "",
    "owid-mpox": "",
    "rki-flu": "",
    "salmonella": "--columns date=week_start,location=location,new=new_cases",
    "who-daily": "",
    "who-measles": "--columns year=year,month=month,location=country,new=measles_total",
    "who-weekly": "",
}


TWO_MEASURES = """
    SELECT DATE '2015-01-03' + 7 * week::INT AS date, 'Place ' || place AS place,
        ((50 + 9 * place) * exp(sin(week / 8.3) + sin(week / 3.1) / 3) * (0.8 + hash(place, week) % 40 / 100))::INT
            AS admissions,
        round(exp(sin((week + 1) / 8.3) + sin((week + 1) / 3.1) / 3), 2) AS visits
    FROM range(50) a(place), range(260) b(week)
"""
PROJECT = """
input: leads.csv
measures:
  admissions: {{jobs: [forecast], columns: "date=date,location=place,new=admissions", from: {first}{keys}}}
  visits: {{jobs: [trends], columns: "date=date,location=place,rate=visits"}}
"""


def test_bed(bench: Workbench) -> Result:
    if not SHARED.exists():
        return Result("not run, since there are no real data in ../shared", [])
    for name, options in SETS.items():
        run(
            [
                EPITREND,
                "run",
                "trends",
                "--input",
                SHARED / "data" / name,
                "--output",
                bench.output(name),
                *options.split(),
            ]
        )
    return Result("\n\n" + run(on_jvm("ForecastBed", *(bench.scratch / name for name in SETS))).output, [])


def lead(bench: Workbench) -> Result:
    """The visits begin two years before the admissions in the last row, which trains the models twice."""
    source = bench.scratch / "leads.csv"
    duckdb.execute(f"COPY ({TWO_MEASURES}) TO '{source}'")
    commands = {}
    for label, first, keys in [
        ("five years, alone", "2015-01-01", ""),
        ("five years, with a lead", "2015-01-01", ", lead: visits"),
        ("three years, alone", "2017-01-01", ""),
        ("three years, with a longer lead", "2017-01-01", ", lead: visits"),
    ]:
        project = bench.scratch / f"{label}.yaml"
        project.write_text(PROJECT.format(first=first, keys=keys))
        commands[label] = [EPITREND, "run", project, "--output", bench.output("lead")]
    return Result("forecast of 50 places, whole process", bench.in_turn(dict(commands)))
