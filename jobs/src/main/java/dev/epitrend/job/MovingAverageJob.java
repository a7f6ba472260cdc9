package dev.epitrend.job;

import dev.epitrend.source.Subject;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.util.List;

/** Each country's moving average, and its change, for every day. */
final class MovingAverageJob implements TwoEngineJob {
    @Override
    public String name() {
        return "moving-average";
    }

    @Override
    public List<Subject> needs() {
        return List.of(Subject.CASES);
    }

    @Override
    public TableContent core(JobContext context) {
        int window = context.options().growth().window();
        return new TableContent.Distributed(
                Table.MOVING_AVERAGE,
                context.data(Subject.CASES).areas().map(country -> GrowthRows.movingAverage(country, window)));
    }

    @Override
    public TableContent sql(JobContext context) {
        return context.sql()
                .over(context.locations(Subject.CASES))
                .withView("calendar")
                .withView("windows")
                .distributed(Table.MOVING_AVERAGE);
    }
}
