"""Outbreaks planted in made-up series, replayed Monday by Monday: the alarms that are told, beside all others."""

import itertools
import os
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

import duckdb
import numpy
from numpy.typing import NDArray

from benchmark.results import Result
from benchmark.workbench import EPITREND, ROOT, Workbench, on_jvm, run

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
# Each season has so many of the paper's waves. An epidemic one is a sharp peak each winter, as influenza has.
SEASONS = [("no", 0), ("mild", 1), ("mild", 2), ("epidemic", 0)]
YEAR = 52.18
# The deviations, from year to year, of a season's timing in weeks and of the logarithm of its size.
TIMING, SIZE = 3, 0.4
# An epidemic season's usual peak, as a multiple of the summer's level, and its deviation in weeks.
PEAK, WIDTH = 20, 4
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


def season(chance: numpy.random.Generator, name: str, waves: int, cosine: float, sine: float) -> NDArray[numpy.float64]:
    """The factor on each week's mean. Every year has a timing and a size of its own."""
    time = numpy.arange(WEEKS) + chance.uniform(0, YEAR)
    years = YEAR * numpy.arange(WEEKS // YEAR + 3)
    shifts, sizes = chance.normal(0, TIMING, len(years)), chance.lognormal(0, SIZE, len(years))
    if name == "epidemic":
        peaks = numpy.exp(-(((time[:, None] - years - shifts) / WIDTH) ** 2) / 2)
        return numpy.asarray(1 + PEAK * peaks @ sizes)
    angles = numpy.outer(2 * numpy.pi * (time - numpy.interp(time, years, shifts)) / YEAR, range(1, waves + 1))
    shape = (cosine * numpy.cos(angles) + sine * numpy.sin(angles)).sum(axis=1)
    return numpy.asarray(numpy.exp(shape * numpy.interp(time, years, sizes)))


def plant(file: Path) -> dict[str, Planted]:
    """Every other series gets one outbreak of 1 to 12 weeks, each of which adds 2 to 8 deviations on average."""
    chance = numpy.random.default_rng(1)
    time = numpy.arange(WEEKS)
    planted: dict[str, Planted] = {}
    with open(file, "w", encoding="utf-8") as out:
        out.write("date,location,new_cases\n")
        for history, kind, trend, (shape, waves), copy in itertools.product(
            HISTORIES, KINDS, [0, 1], SEASONS, range(COPIES)
        ):
            level, slope, cosine, sine, dispersion = kind
            mean = numpy.exp(level + trend * slope * time) * season(chance, shape, waves, cosine, sine)
            counts = chance.poisson(mean if dispersion == 1 else chance.gamma(mean / (dispersion - 1), dispersion - 1))
            start = WEEKS - MONDAYS + int(chance.integers(2, MONDAYS - 16))
            outbreak = range(start, start + copy % 2 * (1 + copy // 2))
            counts[outbreak] += chance.poisson(chance.uniform(2, 8) * numpy.sqrt(dispersion * mean[outbreak]))
            name = f"Series {len(planted)}"
            planted[name] = Planted(f"{history}, {shape} season", outbreak)
            out.writelines(
                f"{FIRST_SUNDAY + timedelta(weeks=week)},{name},{counts[week]}\n"
                for week in range(HISTORIES[history], WEEKS)
            )
    return planted


def replay(bench: Workbench, file: Path, checkout: Path) -> Path:
    """One Monday more than is scored, so that each of those has a run before it."""
    folder, commands = bench.output("mondays" if checkout == ROOT else "other-mondays"), bench.scratch / "commands.tsv"
    words = ["run", "signals", f"--input={file}", "--period=week", "--dated=end", f"--output={folder}/{{week}}"]
    ends = [FIRST_SUNDAY + timedelta(weeks=week) for week in range(WEEKS - MONDAYS - 1, WEEKS)]
    commands.write_text("".join("\t".join([*words, f"--to={end}"]) + "\n" for end in ends))
    run(on_jvm("Commands", commands, checkout=checkout))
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
    return f"{len(hits) / len(outbreaks):.1%} | {kept / later:.1%} | {delay:.2f} | {false:.1f}"


def episodes(folder: Path, condition: str = "true") -> tuple[Weeks, Weeks]:
    """The Mondays on which such an episode is listed, and those on which it is new."""
    listed = weeks_where(folder, "alarms", f"{condition} AND status <> 'ended'")
    return listed, weeks_where(folder, "alarms", f"{condition} AND status = 'new'")


def detection(bench: Workbench) -> Result:
    """EPITREND_OTHER names the launcher of a checkout that mutes nothing."""
    file = bench.scratch / "outbreaks.csv"
    planted = plant(file)
    folder = replay(bench, file, ROOT)
    alarmed = weeks_where(folder, "signals", "alarm = 'true' AND period_start::DATE + 6 = sunday")
    contenders = {"signals": (alarmed, alarmed), "told episodes": episodes(folder, "muted IS NULL")}
    if other := os.environ.get("EPITREND_OTHER"):
        contenders["the other's episodes"] = episodes(replay(bench, file, Path(other).resolve().parent))
    lines = [
        f"{len(planted):,} series, half of them with an outbreak, over {MONDAYS} Mondays\n",
        "| history and season | alarms | found | later weeks listed | delay, weeks | false in 1,000 weeks |",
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
