package dev.epitrend.job;

import dev.epitrend.analysis.Growth;
import dev.epitrend.analysis.GrowthRanking;
import dev.epitrend.analysis.MovingWindow;
import dev.epitrend.series.DailySeries;
import dev.epitrend.series.DayRange;
import dev.epitrend.table.RowSink;
import dev.epitrend.table.Rows;

/** The rows of moving_average and top_growth, for the batch jobs and the stream alike. */
public final class GrowthRows {
    private GrowthRows() {}

    /** Only the rows of the given days; earlier days of the series still fill their windows. */
    public static Rows movingAverage(String country, DailySeries series, int size, DayRange days) {
        return sink -> {
            for (MovingWindow window = new MovingWindow(series, size); window.advance(); ) {
                if (days.contains(window.day())) {
                    write(country, series, window, sink);
                }
            }
        };
    }

    private static void write(String country, DailySeries series, MovingWindow window, RowSink sink) {
        int day = window.day();
        sink.text(country).date(day);
        if (series.isReported(day)) {
            sink.integer(series.count(day));
        } else {
            sink.empty();
        }
        sink.integer(window.daysReported())
                .decimal(window.average())
                .decimal(window.percentIncrease())
                .endRow();
    }

    public static Rows topGrowth(GrowthRanking ranking) {
        return sink -> {
            for (int day = ranking.days().first(); day <= ranking.days().last(); day++) {
                int rank = 0;
                for (Growth growth : ranking.on(day)) {
                    sink.date(day).integer(++rank).text(growth.country());
                    sink.decimal(growth.average())
                            .decimal(growth.percentIncrease())
                            .endRow();
                }
            }
        };
    }
}
