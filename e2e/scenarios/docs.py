"""The manual's local commands work as they are written, and its links lead somewhere. Needs no cluster."""

import datetime
import re
from pathlib import Path

from harness import library
from harness.release import Release
from harness.shell import ROOT, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), ROOT / "helm" / "epitrend" / "README.md"]


def anchors(page: Path) -> set[str]:
    titles = re.findall(r"(?m)^#+ (.*)", page.read_text())
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def check_links(page: Path) -> None:
    for path, anchor in re.findall(r'(?:\]\(|src=")(?!https?:)([^)#"]*)#?([^)"]*)', page.read_text()):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{page.name} links to {path}#{anchor}"


def write_admissions(file: Path) -> None:
    """Made up, in the layout of the walk-through's file."""
    lines = ["date,location,location_name,value,weekly_rate"]
    for week in range(140):
        counts = {state: (29 - abs(week % 52 - 26)) * size for size, state in enumerate(["Iowa", "Ohio", "Utah"], 2)}
        saturday = datetime.date(2022, 7, 2) + datetime.timedelta(weeks=week)
        lines += [f"{saturday},0,{name},{count},0" for name, count in (counts | {"US": sum(counts.values())}).items()]
    file.write_text("\n".join(lines) + "\n")


def check(release: Release) -> None:
    folder = release.scratch / "manual"
    folder.mkdir()
    (folder / "epitrend").symlink_to(ROOT / "epitrend")
    write_admissions(folder / "target-hospital-admissions.csv")
    for page in PAGES:
        check_links(page)
    blocks = [block for page in PAGES for block in re.findall(r"(?ms)^```sh\n(.*?)^```", page.read_text())]
    assert len(blocks) >= len(PAGES) // 2
    for block in blocks:
        assert run("env", "--chdir", folder, "bash", "-euc", block).stdout, block

    notebook = "\n".join(re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / "docs" / "library.md").read_text()))
    (folder / "jobs").symlink_to(ROOT / "jobs")
    options = "PYSPARK_SUBMIT_ARGS=--conf spark.ui.enabled=false pyspark-shell"
    shown = run("env", "--chdir", folder, options, *library.python_with(library.NEWEST), "-c", notebook).stdout
    assert "rising" in shown
