"""An Iceberg table on a real S3 server is read through table:, and our result is written back from PySpark."""

from pathlib import Path

from harness import library, servers
from harness.release import Release
from harness.shell import ROOT, epitrend, fetch_jar, run
from harness.tables import rows_of, tables_in

# The newest Spark that Iceberg has a connector for, and the S3 client of that Spark's Hadoop.
PYSPARK = "4.1.4"
S3_CLIENT = "org.apache.hadoop:hadoop-aws:3.4.2"
CONNECTOR = "org.apache.iceberg:iceberg-spark-runtime-4.1_2.13:1.12.0"
SECRET = "the-secret-key"


def check(release: Release) -> None:
    folder = release.scratch / "iceberg"
    folder.mkdir()
    client, connector = fetch_jar(S3_CLIENT, folder), fetch_jar(CONNECTOR, folder)
    lib = ROOT / "jobs" / "app" / "target" / "lib"
    lacking = [client, *(jar for jar in (lib / "jars").iterdir() if not jar.name.startswith(("spark-", "hadoop-")))]
    with servers.s3(folder, SECRET) as url:
        s3 = {
            "endpoint": url,
            "endpoint.region": "us-east-1",
            "path.style.access": "true",
            "access.key": "key",
            "secret.key": SECRET,
            "input.stream.type": "classic",
            "aws.credentials.provider": "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
        }
        settings = [
            "spark.ui.enabled=false",
            "spark.sql.catalog.lake=org.apache.iceberg.spark.SparkCatalog",
            "spark.sql.catalog.lake.type=hadoop",
            "spark.sql.catalog.lake.warehouse=s3a://bucket/lake",
            *[f"spark.hadoop.fs.s3a.{name}={value}" for name, value in s3.items()],
        ]
        jars = [f"spark.jars={library.core_jar()},{connector}"]
        python = library.python_with(PYSPARK)
        python.insert(1, f"SPARK_DIST_CLASSPATH={':'.join(map(str, lacking))}")
        run(*python, ROOT / "e2e" / "callers" / "iceberg.py", *jars, *settings)

        submit = [
            *python[:-1],
            Path(str(python[-1])).with_name("spark-submit"),
            "--master=local[2]",
            lib / "epitrend.jar",
        ]
        words = ["run", "trends", "--output", folder, "--jars", connector, *[f"--conf={each}" for each in settings]]
        run(*submit, *words, "--input=table:lake.health.cases", "--columns=date=onset,location=area", "--count-rows")
        assert [row["value"] for row in rows_of(tables_in(folder)["trends.csv"])] == ["210", "210", "490", "490"]
        assert "cannot be found" in run(*submit, *words, "--input=table:lake.health.absent", status=3).stderr
        assert "another version of Spark" in epitrend(*words, "--input=table:lake.health.cases", status=1).stderr
