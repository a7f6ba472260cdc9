"""Outbreaks planted in made-up series, replayed Monday by Monday: the table alarms beside the plain signals."""

import itertools
import os
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

import duckdb
import numpy

from benchmark.results import Result
from benchmark.workbench import EPITREND, Workbench, on_jvm, run

# The kinds of Noufaily and others (2013): a level and a trend of the log mean, a season's two terms, and a dispersion.
KINDS = [
    (-2, 0.005, 0.1, 0.3, 2),
    (0.1, 0.0025, 0.6, 0.6, 1.5),
    (0.5, 0.002, 0.5, 0.5, 5),
    (1.5, 0.003, 0.2, -0.4, 1),
    (2.5, 0.001, 1, 0.1, 3),
    (3.75, 0.001, 0.1, -0.1, 1.1),
    (5, 0.0001, 0.05, 0.01, 1.2),
]
LARGE_FROM = 10
COPIES = 24
WEEKS = 330
MONDAYS = 40
# Farrington's method judges the first, and EARS the second.
HISTORIES = {"5 years": 0, "1 year": WEEKS - MONDAYS - 52}
FIRST_SUNDAY = date(2014, 1, 5)

Weeks = dict[str, set[int]]


@dataclass
class Planted:
    group: str
    outbreak: range


def plant(file: Path) -> dict[str, Planted]:
    """Every other series gets one outbreak of 1 to 12 weeks, each of which adds 2 to 8 deviations on average."""
    chance = numpy.random.default_rng(1)
    time = numpy.arange(WEEKS)
    planted: dict[str, Planted] = {}
    with open(file, "w", encoding="utf-8") as out:
        out.write("date,location,new_cases\n")
        for history, kind, trend, waves, copy in itertools.product(HISTORIES, KINDS, [0, 1], range(3), range(COPIES)):
            level, slope, cosine, sine, dispersion = kind
            angles = [2 * numpy.pi * wave * (time + 11 * copy) / 52.18 for wave in range(1, waves + 1)]
            mean = numpy.exp(
                level + trend * slope * time + sum(cosine * numpy.cos(a) + sine * numpy.sin(a) for a in angles)
            )
            counts = chance.poisson(mean if dispersion == 1 else chance.gamma(mean / (dispersion - 1), dispersion - 1))
            start = WEEKS - MONDAYS + int(chance.integers(2, MONDAYS - 16))
            outbreak = range(start, start + copy % 2 * (1 + copy // 2))
            counts[outbreak] += chance.poisson(chance.uniform(2, 8) * numpy.sqrt(dispersion * mean[outbreak]))
            name = f"Series {len(planted)}"
            planted[name] = Planted(f"{history}, {'large' if mean.mean() >= LARGE_FROM else 'small'}", outbreak)
            out.writelines(
                f"{FIRST_SUNDAY + timedelta(weeks=week)},{name},{counts[week]}\n"
                for week in range(HISTORIES[history], WEEKS)
            )
    return planted


def replay(bench: Workbench, file: Path) -> Path:
    """One Monday more than is scored, so that each of those has a run before it."""
    folder, commands = bench.output("mondays"), bench.scratch / "commands.tsv"
    words = ["run", "signals", f"--input={file}", "--period=week", "--dated=end", f"--output={folder}/{{week}}"]
    ends = [FIRST_SUNDAY + timedelta(weeks=week) for week in range(WEEKS - MONDAYS - 1, WEEKS)]
    commands.write_text("".join("\t".join([*words, f"--to={end}"]) + "\n" for end in ends))
    run(on_jvm("Commands", commands))
    return folder


def weeks_where(folder: Path, table: str, condition: str) -> Weeks:
    """By series, the Mondays whose table has such a row. A Monday is named by its newest week."""
    query = f"""
        SELECT location, (sunday - DATE '{FIRST_SUNDAY}') // 7 FROM (
            SELECT *, strptime(regexp_extract(filename, '\\d{{4}}-W\\d\\d') || '-7', '%G-W%V-%u')::DATE AS sunday
            FROM read_csv('{folder}/*/{table}.csv', filename = true, all_varchar = true)
        ) WHERE {condition}
    """
    found: Weeks = defaultdict(set)
    for name, week in duckdb.execute(query).fetchall():
        if week >= WEEKS - MONDAYS:
            found[name].add(week)
    return found


def score(planted: dict[str, Planted], listed: Weeks, raised: Weeks) -> str:
    outbreaks = [(name, each.outbreak) for name, each in planted.items() if each.outbreak]
    hits = [(sorted(listed[name] & set(weeks)), weeks) for name, weeks in outbreaks if listed[name] & set(weeks)]
    later = sum(weeks[-1] - shown[0] for shown, weeks in hits)
    kept = sum(len(shown) - 1 for shown, _ in hits)
    delay = sum(shown[0] - weeks[0] for shown, weeks in hits) / len(hits)
    calm = [name for name, each in planted.items() if not each.outbreak]
    false = 1000 * sum(len(raised[name]) for name in calm) / len(calm) / MONDAYS
    return f"{len(hits) / len(outbreaks):.0%} | {kept / later:.1%} | {delay:.2f} | {false:.1f}"


def detection(bench: Workbench) -> Result:
    file = bench.scratch / "outbreaks.csv"
    planted = plant(file)
    folder = replay(bench, file)
    alarmed = weeks_where(folder, "signals", "alarm = 'true' AND period_start::DATE + 6 = sunday")
    contenders = {
        "signals": (alarmed, alarmed),
        "alarms": (weeks_where(folder, "alarms", "status <> 'ended'"), weeks_where(folder, "alarms", "status = 'new'")),
    }
    lines = [
        f"{len(planted):,} series, half of them with an outbreak, over {MONDAYS} Mondays\n",
        "| history and counts | table | found | later weeks listed | delay, weeks | false in 1,000 weeks |",
        "|---|---|---:|---:|---:|---:|",
    ]
    for group in [*sorted({each.group for each in planted.values()}), "all"]:
        own = {name: each for name, each in planted.items() if group in (each.group, "all")}
        lines += [f"| {group} | {table} | {score(own, *weeks)} |" for table, weeks in contenders.items()]
    return Result("\n".join(lines), [])


def cost(bench: Workbench) -> Result:
    """EPITREND_OTHER names the launcher of a release without episodes."""
    work = ["run", "signals", "--input", bench.data("rki", 2500, 1), "--output"]
    other = os.environ.get("EPITREND_OTHER", EPITREND)
    commands = {
        "the other": [other, *work, bench.output("plain")],
        "epitrend": [EPITREND, *work, bench.output("episodes")],
    }
    return Result("signals on 10,000 series of 300 weeks, whole process", bench.in_turn(dict(commands)))
