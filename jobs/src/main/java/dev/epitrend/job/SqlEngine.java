package dev.epitrend.job;

import dev.epitrend.analysis.GrowthRules;
import dev.epitrend.analysis.Ratio;
import dev.epitrend.geography.Continent;
import dev.epitrend.resource.Resources;
import dev.epitrend.series.DailySeries;
import dev.epitrend.series.Days;
import dev.epitrend.series.LocationSeries;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.table.SqlRows;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Runs the queries in {@code job/*.sql} over a view {@code daily}, which has a row for each series and day. */
final class SqlEngine {
    private static final StructType DAILY = StructType.fromDDL(
            "country STRING, province STRING, strand STRING, continent STRING, date DATE, count BIGINT");

    private final SparkSession session;
    private final Map<String, Object> parameters;
    private final int window;

    /** A series, and its continent where a query needs one. */
    record Placed(LocationSeries series, @Nullable Continent continent) implements Serializable {}

    SqlEngine(SparkSession session, JobOptions options) {
        this.session = session;
        this.window = options.growth().window();
        this.parameters = Map.of(
                "week_start", options.weekStart().getValue() - 1,
                "continent_top", options.continentTop(),
                "growth_top", options.growth().top(),
                "min_average", options.growth().minAverage(),
                "from_zero_first", options.growth().fromZero() == GrowthRules.FromZero.FIRST);
        // SQL's own division of decimals rounds twice, so equal fractions might not tie.
        UDF2<BigDecimal, BigDecimal, Double> ratio =
                (numerator, denominator) -> numerator == null || denominator.signum() == 0
                        ? null
                        : Ratio.of(numerator.toBigIntegerExact(), denominator.toBigIntegerExact());
        session.udf().register("exact_ratio", ratio, DataTypes.DoubleType);
    }

    SqlEngine over(JavaRDD<LocationSeries> locations) {
        return overPlaced(locations.map(series -> new Placed(series, null)));
    }

    SqlEngine overPlaced(JavaRDD<Placed> locations) {
        session.createDataFrame(locations.flatMap(SqlEngine::days), DAILY).createOrReplaceTempView("daily");
        return this;
    }

    private static Iterator<Row> days(Placed placed) {
        SeriesKey key = placed.series().key();
        DailySeries counts = placed.series().counts();
        String continent =
                placed.continent() == null ? null : placed.continent().label();
        return IntStream.rangeClosed(counts.firstDay(), counts.lastDay())
                .mapToObj(day -> RowFactory.create(
                        key.area(),
                        key.division(),
                        key.strand(),
                        continent,
                        Days.date(day),
                        counts.isReported(day) ? counts.count(day) : null))
                .iterator();
    }

    /** Makes the query in the file of that name a view of that name. */
    SqlEngine withView(String name) {
        query(name).createOrReplaceTempView(name);
        return this;
    }

    TableContent distributed(Table table) {
        return new TableContent.Distributed(
                table, query(table.tableName()).javaRDD().map(SqlRows::of));
    }

    List<Row> collect(Table table) {
        return query(table.tableName()).collectAsList();
    }

    private Dataset<Row> query(String name) {
        // A window's frame cannot be a parameter.
        String text = Resources.text("job/" + name + ".sql").replace(":days_before", Integer.toString(window - 1));
        return session.sql(text, parameters);
    }
}
