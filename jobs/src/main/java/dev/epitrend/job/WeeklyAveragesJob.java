package dev.epitrend.job;

import dev.epitrend.analysis.Week;
import dev.epitrend.series.Area;
import dev.epitrend.series.DailySeries;
import dev.epitrend.series.DayRange;
import dev.epitrend.source.ItalySource;
import dev.epitrend.source.Subject;
import dev.epitrend.table.Rows;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.time.DayOfWeek;
import java.util.List;

/** Italy's mean daily recoveries and swab tests in each week. */
final class WeeklyAveragesJob implements TwoEngineJob {
    @Override
    public String name() {
        return "weekly-averages";
    }

    @Override
    public List<Subject> needs() {
        return List.of(Subject.ITALY);
    }

    @Override
    public TableContent core(JobContext context) {
        DayOfWeek weekStart = context.options().weekStart();
        return new TableContent.Distributed(
                Table.WEEKLY_AVERAGES, context.data(Subject.ITALY).areas().map(italy -> rows(italy, weekStart)));
    }

    private static Rows rows(Area italy, DayOfWeek weekStart) {
        // Both over the same days, even if a skipped row has shortened one.
        DayRange days = italy.total().days();
        List<Week> recovered = Week.of(strand(italy, ItalySource.RECOVERED, days), weekStart);
        List<Week> tests = Week.of(strand(italy, ItalySource.TESTS, days), weekStart);
        return sink -> {
            for (int i = 0; i < recovered.size(); i++) {
                Week week = recovered.get(i);
                sink.date(week.start())
                        .integer(week.days())
                        .decimal(week.mean())
                        .decimal(tests.get(i).mean())
                        .endRow();
            }
        };
    }

    private static DailySeries strand(Area italy, String strand, DayRange days) {
        return DailySeries.sum(List.of(
                DailySeries.unreported(days), italy.total(key -> key.strand().equals(strand))));
    }

    @Override
    public TableContent sql(JobContext context) {
        return context.sql()
                .over(context.locations(Subject.ITALY))
                .withView("calendar")
                .distributed(Table.WEEKLY_AVERAGES);
    }
}
