package dev.epitrend.report;

import dev.epitrend.job.InputTables;
import dev.epitrend.job.Job;
import dev.epitrend.job.PageSection;
import dev.epitrend.table.Column;
import dev.epitrend.table.Table;
import java.util.List;

/** A job's {@link PageSection} with its rows. */
record JobSection(
        String id,
        String title,
        String explanation,
        String table,
        PageSection.Layout layout,
        String time,
        boolean byStratum,
        List<Shown> columns,
        Excerpt rows) {
    record Shown(String column, String heading, boolean numeric) {}

    static JobSection of(Job job, PageSection section, Excerpt rows) {
        Table table = section.table();
        return new JobSection(
                job.name(),
                section.title(),
                section.explanation(),
                table.name(),
                section.layout(),
                table.time().map(Column::name).orElse(""),
                table.header().contains(InputTables.STRATUM.name()),
                section.columns().stream()
                        .map(shown -> new Shown(
                                shown.column(),
                                shown.heading(),
                                List.of(Column.Type.INTEGER, Column.Type.DECIMAL)
                                        .contains(table.columns()
                                                .get(table.indexOf(shown.column()))
                                                .type())))
                        .toList(),
                rows);
    }
}
