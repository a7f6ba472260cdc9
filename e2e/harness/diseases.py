"""Made-up weekly counts of many diseases."""

import datetime
import math
import random
from collections.abc import Sequence
from pathlib import Path

COLUMNS = "--columns=date=date,location=region,new=cases"
FIFTY = [f"Disease {number}" for number in range(1, 51)]


def write(file: Path, diseases: Sequence[str], regions: int, weeks: int) -> Path:
    """Each has a size and a season of its own."""
    chance = random.Random(1)
    with open(file, "w", encoding="utf-8") as out:
        out.write("date,region,disease,cases\n")
        for disease in diseases:
            size, phase = 10 ** chance.uniform(-0.5, 2.5), chance.uniform(0, 52)
            for region in range(1, regions + 1):
                share = size * chance.uniform(0.3, 3)
                for week in range(weeks):
                    mean = share * (1.1 + math.sin((week + phase) * 2 * math.pi / 52.18))
                    cases = max(0, round(chance.gauss(mean, math.sqrt(mean + 0.01 * mean**2))))
                    sunday = datetime.date(2016, 1, 3) + datetime.timedelta(weeks=week)
                    out.write(f"{sunday},Region {region},{disease},{cases}\n")
    return file
