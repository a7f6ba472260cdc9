"""Tables as bytes by file name, wherever they are."""

import csv
import io
from pathlib import Path

Tables = dict[str, bytes]


def tables_in(folder: Path) -> Tables:
    return {file.name: file.read_bytes() for file in folder.glob("*.csv")}


def rows_of(table: bytes) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(table.decode())))


def assert_same(actual: Tables, expected: Tables) -> None:
    assert expected, "the local run wrote no tables"
    assert actual.keys() == expected.keys(), f"expected {sorted(expected)}, found {sorted(actual)}"
    for name, table in expected.items():
        assert actual[name] == table, f"{name} differs from the local run's"
