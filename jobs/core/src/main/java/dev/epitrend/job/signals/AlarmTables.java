package dev.epitrend.job.signals;

import static dev.epitrend.table.Column.date;
import static dev.epitrend.table.Column.decimal;
import static dev.epitrend.table.Column.flag;
import static dev.epitrend.table.Column.integer;
import static dev.epitrend.table.Column.text;

import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.analysis.signals.Episode;
import dev.epitrend.series.Period;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** The tables of episodes. They name a week by its last day. */
public final class AlarmTables {
    public static final Table ALARMS = new Table(
            "alarms",
            text("location").key(),
            text("province").key(),
            text("stratum").key(),
            date("first_period").time(),
            date("last_period"),
            integer("cases"),
            decimal("expected"),
            text("reason"),
            text("status"),
            date("first_shown"),
            text("note"));
    /** All recent episodes, listed or not. The next run needs them to tell one that has been seen from one that late reports have raised. */
    public static final Table HISTORY = new Table(
            "alarm_history",
            text("location").key(),
            text("province").key(),
            text("stratum").key(),
            date("first_period"),
            date("last_period"),
            flag("over"));

    private AlarmTables() {}

    static List<TableContent> of(JavaRDD<JudgedSeries> judged, Period weeks) {
        return List.of(
                new TableContent.Distributed(ALARMS, judged.map(series -> sink -> {
                    for (Alarm alarm : series.alarms()) {
                        Episode episode = alarm.episode();
                        sink.key(series.key()).date(weeks.end(episode.first())).date(weeks.end(episode.last()));
                        (Double.isNaN(episode.cases()) ? sink.empty() : sink.integer((long) episode.cases()))
                                .decimal(episode.expected());
                        sink.text(episode.reason().label())
                                .text(AlarmStatus.label(alarm.status()))
                                .date(weeks.end(alarm.firstShown()))
                                .text(alarm.note())
                                .endRow();
                    }
                })),
                new TableContent.Distributed(
                        HISTORY,
                        judged.map(series -> sink -> series.episodes()
                                .forEach(episode -> sink.key(series.key())
                                        .date(weeks.end(episode.first()))
                                        .date(weeks.end(episode.last()))
                                        .flag(episode.isOver())
                                        .endRow()))));
    }
}
