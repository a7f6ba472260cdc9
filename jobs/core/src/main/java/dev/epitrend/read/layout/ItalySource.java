package dev.epitrend.read.layout;

import dev.epitrend.measure.Subject;
import dev.epitrend.read.cell.DateColumn;
import dev.epitrend.series.Counting;
import dev.epitrend.tabular.Header;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The Civil Protection Department's running totals, for the nation or by region. */
record ItalySource() implements ItalianSource {

    @Override
    public String name() {
        return "italy";
    }

    @Override
    public Subject subject() {
        return Subject.ITALY;
    }

    @Override
    public String location(String cell) {
        return "Italy";
    }

    @Override
    public Optional<Layout> recognise(Header header, ReadOptions options) {
        if (!Stream.of("data", "dimessi_guariti", "tamponi").allMatch(header::has)) {
            return Optional.empty();
        }
        Shape shape = new Shape.RowPerDate(
                DateColumn.at(header.required("data")),
                List.of(
                        new Shape.Value(Subject.RECOVERED, List.of(header.required("dimessi_guariti"))),
                        new Shape.Value(Subject.TESTS, List.of(header.required("tamponi")))),
                false);
        KeyColumns keys = KeyColumns.of(Header.ABSENT, header.optional("denominazione_regione"));
        return Optional.of(Layout.daily(keys, shape, Counting.RUNNING_TOTALS, Merging.NONE, header, options));
    }
}
