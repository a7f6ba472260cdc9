"""Reads each of a run's tables through the data source, from a DataFrame of text, and compares the rows.

The arguments are classic or connect, the core's jar, and a folder with the run's input in `in` and its tables in `out`.
"""

import csv
import socket
import sys
from pathlib import Path

from pyspark.sql import SparkSession

mode, jar, folder = sys.argv[1:]
builder = SparkSession.builder.config("spark.jars", jar).config("spark.ui.enabled", "false")
if mode == "connect":
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    builder = builder.config("spark.connect.grpc.binding.address", "127.0.0.1")
    builder = builder.config("spark.connect.grpc.binding.port", port)
    builder = builder.config("spark.plugins", "org.apache.spark.sql.connect.SparkConnectPlugin")
server = builder.master("local[2]").getOrCreate()
spark = SparkSession.builder.remote(f"sc://127.0.0.1:{port}").create() if mode == "connect" else server
assert ("connect" in type(spark).__module__) == (mode == "connect")
spark.read.csv(f"{folder}/in", header=True).createOrReplaceTempView("cases")
settings = spark.conf.getAll


def is_same(value: object, cell: str) -> bool:
    if isinstance(value, float):
        return value == float(cell)
    return cell == ("" if value is None else str(value).lower() if isinstance(value, bool) else str(value))


# alarm_history is what one run leaves for the next in its folder, and the library has no folder.
tables = sorted(table for table in Path(folder, "out").glob("*.csv") if table.stem != "alarm_history")
assert tables
for table in tables:
    frame = spark.read.format("epitrend").options(table="cases").option("serial-interval", "4.7,2.9").load(table.stem)
    header, *rows = csv.reader(table.read_text().splitlines())
    assert frame.columns == header
    for row, cells in zip(frame.collect(), rows, strict=True):
        assert all(map(is_same, row, cells)), (table.stem, row, cells)

assert spark.read.format("epitrend").options(table="cases", to="1999-01-01").load("warnings").count() == 1
assert spark.conf.getAll == settings
spark.stop()
