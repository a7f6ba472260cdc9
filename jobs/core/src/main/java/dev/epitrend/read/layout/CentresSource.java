package dev.epitrend.read.layout;

import dev.epitrend.measure.Subject;
import dev.epitrend.series.Counting;
import dev.epitrend.tabular.Header;
import java.util.Optional;

/** Italy's vaccination centres, by area. */
record CentresSource() implements Source {
    @Override
    public String name() {
        return "centres";
    }

    @Override
    public Subject subject() {
        return Subject.CENTRES;
    }

    @Override
    public Optional<Layout> recognise(Header header, ReadOptions options) {
        if (!header.has("area") || !header.has("denominazione_struttura")) {
            return Optional.empty();
        }
        KeyColumns keys = KeyColumns.of(header.required("area"), header.required("denominazione_struttura"));
        return Optional.of(
                Layout.daily(keys, new Shape.Listing(), Counting.NEW_COUNTS, Merging.EVERY_ROW, header, options));
    }
}
