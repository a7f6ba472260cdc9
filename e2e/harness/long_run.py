"""A run that lasts long enough for things to happen to it."""

from harness.release import Release
from harness.shell import epitrend
from harness.tables import Tables

JOBS = ["moving-average", "top-growth"]
SLOW_OPTIONS = ["--engine=sql", "--split-bytes=1048576"]


def prepare(release: Release) -> tuple[str, Tables]:
    """Its input's address, and a local run's tables."""
    epitrend("generate", "--output", release.scratch / "long", "--source=ecdc", "--locations=400", "--days=1000")
    file = release.scratch / "long" / "ecdc.csv"
    return release.upload(file, "long/ecdc.csv"), release.local_tables(*JOBS, "--input", file)
