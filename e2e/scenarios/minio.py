"""MinIO itself: ingesting, reading and writing there, and what a run does when it is killed or frozen in mid-write."""

import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import boto3

from harness import servers
from harness.release import Release
from harness.shell import ROOT, Finished, epitrend, run, until
from harness.tables import Tables, assert_same, tables_in

JOBS = ["run", "moving-average", "top-growth", "trends"]
IN_STORE = ["--input=s3://bucket/in", "--output=s3://bucket/out"]
LONGEST_WAIT = 60


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder, self.address = folder, servers.free_address()
        self.url = f"http://{self.address}"
        keys = {"aws_access_key_id": "analyst", "aws_secret_access_key": servers.PASSWORD}
        self.client: Any = boto3.client("s3", endpoint_url=self.url, region_name="us-east-1", **keys)

    def epitrend(self, *words: object, status: int = 0) -> Finished:
        login = ["AWS_ACCESS_KEY_ID=analyst", f"AWS_SECRET_ACCESS_KEY={servers.PASSWORD}"]
        return run("env", f"AWS_ENDPOINT_URL={self.url}", *login, ROOT / "epitrend", *words, status=status)

    def tables(self) -> Tables:
        listed = self.client.list_objects_v2(Bucket="bucket", Prefix="out/", Delimiter="/")["Contents"]
        keys = [file["Key"] for file in listed if file["Key"].endswith(".csv")]
        return {Path(key).name: self.client.get_object(Bucket="bucket", Key=key)["Body"].read() for key in keys}

    def drafts(self) -> set[Path]:
        return set((self.folder / "data" / "bucket" / "out").glob(".epitrend-draft-*"))

    def strike_in_mid_write(self, server: subprocess.Popen[bytes], blow: signal.Signals) -> None:
        """The run must end soon after, with one error that names the server."""
        before = self.drafts()
        with ThreadPoolExecutor() as pool:
            running = pool.submit(self.epitrend, *JOBS, *IN_STORE, "--window=3", status=1)
            while not running.done() and not self.drafts() - before:
                time.sleep(0.005)
            server.send_signal(blow)
            struck = time.monotonic()
            errors = [line for line in running.result().stderr.splitlines() if line.startswith("error")]
        waited = time.monotonic() - struck
        print(f"  {blow.name}: the run ended after {waited:.0f} s")
        assert len(errors) == 1 and f"{self.url} does not answer" in errors[0], errors
        assert waited < LONGEST_WAIT


def check(release: Release) -> None:
    folder = release.scratch / "minio"
    epitrend("generate", "--output", folder / "in", "--source=who", "--locations=200", "--days=1000")
    epitrend(*JOBS, "--input", folder / "in", "--output", folder / "out")
    old, store = tables_in(folder / "out"), Store(folder)

    with servers.minio(folder, store.address) as server:
        store.epitrend("setup", "--output=s3://bucket", "--create-bucket")
        store.epitrend("ingest", folder / "in" / "who.csv", "--output=s3://bucket/in")
        store.epitrend(*JOBS, *IN_STORE, "--report")
        assert_same(store.tables(), old)
        assert store.client.head_object(Bucket="bucket", Key="out/report.html")["ContentType"].startswith("text/html")
        store.epitrend("run", "top-growth", IN_STORE[0], "--output=s3://bucket/parquet", "--format=parquet")
        query = ["sql", "SELECT * FROM top_growth ORDER BY date, rank", "--tables=s3://bucket/parquet"]
        assert store.epitrend(*query).stdout == old["top_growth.csv"].decode()

        store.strike_in_mid_write(server, signal.SIGSTOP)
        server.send_signal(signal.SIGCONT)
        assert_same(store.tables(), old)
        store.strike_in_mid_write(server, signal.SIGKILL)

    with servers.minio(folder, store.address):
        assert_same(until("the tables", store.tables, 60), old)
        store.epitrend(*JOBS, *IN_STORE, "--window=3")
        assert store.tables()["moving_average.csv"] != old["moving_average.csv"]
