package dev.epitrend.job;

import dev.epitrend.analysis.Growth;
import dev.epitrend.analysis.GrowthRanking;
import dev.epitrend.scan.SourceData;
import dev.epitrend.series.Days;
import dev.epitrend.source.Subject;
import dev.epitrend.table.SqlRows;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.time.LocalDate;
import java.util.List;
import org.apache.spark.sql.Row;

/** Each day's countries with the highest increase of their moving average. */
final class TopGrowthJob implements TwoEngineJob {
    @Override
    public String name() {
        return "top-growth";
    }

    @Override
    public List<Subject> needs() {
        return List.of(Subject.CASES);
    }

    @Override
    public TableContent core(JobContext context) {
        SourceData cases = context.data(Subject.CASES);
        GrowthRanking ranking =
                GrowthRankings.of(cases.areas(), context.options().growth(), cases.days());
        ranking.newest().ifPresent(context::announce);
        return new TableContent.Reduced(Table.TOP_GROWTH, GrowthRows.topGrowth(ranking));
    }

    @Override
    public TableContent sql(JobContext context) {
        List<Row> rows = context.sql()
                .over(context.locations(Subject.CASES))
                .withView("calendar")
                .withView("windows")
                .collect(Table.TOP_GROWTH);
        if (!rows.isEmpty()) {
            LocalDate newest = rows.get(rows.size() - 1).getLocalDate(0);
            context.announce(new GrowthRanking.Day(
                    Days.of(newest),
                    rows.stream()
                            .filter(row -> row.getLocalDate(0).equals(newest))
                            .map(row -> new Growth(row.getString(2), row.getDouble(3), row.getDouble(4)))
                            .toList()));
        }
        return new TableContent.Reduced(
                Table.TOP_GROWTH, sink -> rows.forEach(row -> SqlRows.of(row).writeTo(sink)));
    }
}
