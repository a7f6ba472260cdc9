"""submit, to the release that is installed on the cluster that KUBECONFIG names."""

import statistics

from benchmark.results import Result
from benchmark.workbench import EPITREND, JOBS, Workbench, describe, records


def executors(bench: Workbench) -> Result:
    file = bench.data("ecdc", 1900, 1000)
    submit = [EPITREND, "submit", *JOBS, "--namespace", bench.namespace, "--input", file]
    outputs = {count: bench.output(f"executors-{count}") for count in [1, 2, 3, 4]}
    rows = bench.in_turn(
        {str(count): [*submit, "--output", output, "--executors", count] for count, output in outputs.items()}
    )
    for row, output in zip(rows, outputs.values(), strict=True):
        phases = [record["phaseSeconds"] for record in records(output)]
        work = statistics.median(each["read"] + each["compute"] + each["publish"] for each in phases)
        row.peak_megabytes = 0
        row.remark = f"reading to publishing {work:.1f} s"
    assert len({(output / "moving_average.csv").read_bytes() for output in outputs.values()}) == 1
    return Result(f"{describe(file)}, from submit to downloaded tables", rows)
