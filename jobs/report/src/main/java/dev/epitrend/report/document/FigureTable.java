package dev.epitrend.report.document;

import static java.util.Objects.requireNonNull;

import dev.epitrend.finding.SeriesFinding;
import dev.epitrend.finding.SeriesFindings;
import dev.epitrend.finding.Shown;
import dev.epitrend.report.reading.Atlas;
import dev.epitrend.series.Kind;
import dev.epitrend.series.SeriesKey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of one measure's newest figures, by place or by group. */
final class FigureTable {
    private static final int MOST_NAMED = 12;

    enum By {
        PLACE,
        REGION,
        GROUP,
        DISEASE
    }

    private final MeasureText measure;
    private final Function<SeriesFindings, String> name;

    FigureTable(MeasureText measure, Function<SeriesFindings, String> name) {
        this.measure = measure;
        this.name = name;
    }

    /**
     * The sums come first. Parts without a case share one line, and those with neither a report nor a total are left to the notes.
     */
    Optional<Block> of(By by, List<SeriesFindings> sums, List<SeriesFindings> parts, int printed) {
        Set<SeriesKey> own = measure.named().alarmed();
        Set<SeriesKey> places =
                by != By.GROUP && measure.results().overall() != null ? measure.alarmedPlaces() : Set.of();
        Predicate<SeriesFindings> alarmed = series ->
                own.contains(series.key()) || (!sums.contains(series) && places.contains(Atlas.placeOf(series)));
        Map<Boolean, List<SeriesFindings>> empty = parts.stream()
                .filter(series -> series.isReported() || series.totalSoFar().size() > 0)
                .collect(Collectors.partitioningBy(series -> measure.isWithoutCase(series) && !alarmed.test(series)));
        List<SeriesFindings> rows = Stream.concat(sums.stream(), requireNonNull(empty.get(false)).stream())
                .toList();
        List<SeriesFindings> without = requireNonNull(empty.get(true));
        String none = without.isEmpty()
                ? ""
                : measure.withoutCase(
                        by,
                        measure.names().counted(),
                        without.get(0),
                        without.stream().map(name).toList(),
                        MOST_NAMED);
        if (rows.isEmpty()) {
            return none.isEmpty() ? Optional.empty() : Optional.of(new Block.Paragraph(none));
        }
        // One population for all rows is that of the whole place, and gives no rate of a group.
        boolean rates = by != By.GROUP
                || rows.stream()
                                .map(SeriesFindings::people)
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        > 1;
        boolean excess = rows.stream().anyMatch(series -> series.newestExcess().isPresent());
        boolean withoutBefore = excess
                || rows.stream().allMatch(series -> series.doubt() != null)
                || (rates && rows.stream().anyMatch(series -> series.per100k().isPresent() && series.level() != null));
        return Optional.of(new Columns<>(measure.text(), rows)
                .sums(sums::contains)
                .add(
                        measure.say("heading.by", "by", by),
                        DocumentTable.Kind.NAME,
                        series -> measure.linked(TableCell.of(name.apply(series)), series.key())
                                .withDetail(alarmed.test(series) ? measure.say("cell.alarm") : ""))
                .number(measure.say("heading.newest"), measure::newestCell)
                .number(
                        measure.say("heading.estimate"),
                        series -> TableCell.of(
                                measure.formats().estimate(series.estimate(), measure.kind()),
                                series.estimate().value()))
                .number(
                        measure.say("heading.before"),
                        series -> withoutBefore || !measure.figure(series).isPresent()
                                ? TableCell.EMPTY
                                : measure.valueCell(series.before(1)))
                .number(
                        measure.say("heading.rate"),
                        series -> rates && measure.kind() == Kind.COUNTS
                                ? measure.rateCell(series.per100k())
                                : TableCell.EMPTY)
                .number(measure.say("heading.excess"), series -> excessCell(series.newestExcess()))
                .word(measure.say("heading.trend"), measure::trendCell)
                .word(measure.say("heading.level"), measure::levelCell)
                .number(totalHeading(measure, rows.stream()), series -> totalCell(measure, series))
                .number(
                        measure.say("heading.excess.year"),
                        series -> excessCell(series.find(SeriesFinding.Excess.class)
                                .flatMap(found -> found.years().stream()
                                        .filter(year -> year.days()
                                                .contains(measure.results().lastDay()))
                                        .findFirst())))
                .table(
                        measure.say(
                                "table.title", "subject", measure.subject(), "by", by, "when", measure.newestPeriod()),
                        printed,
                        MeasureText.paragraph(none, measure.totalsEnd(rows.get(0)))));
    }

    private TableCell excessCell(Optional<SeriesFinding.ExcessSum> excess) {
        return excess.map(SeriesFinding.ExcessSum::percent)
                .filter(Shown::isNumber)
                .map(percent -> TableCell.of(
                        measure.say(
                                "cell.excess",
                                "side",
                                Math.round(percent.value()) == 0 ? "level" : percent.value() > 0 ? "above" : "below",
                                "percent",
                                measure.formats().wholePercent(percent)),
                        percent.value()))
                .orElse(TableCell.EMPTY);
    }

    static String totalHeading(MeasureText measure, Stream<SeriesFindings> rows) {
        return rows.flatMap(series -> series.find(SeriesFinding.Total.class).stream())
                .findFirst()
                .map(total -> measure.say(
                        "heading.total",
                        "day",
                        measure.formats()
                                .dateSeenFrom(total.days().first(), total.days().last())))
                .orElse("");
    }

    static TableCell totalCell(MeasureText measure, SeriesFindings series) {
        return series.find(SeriesFinding.Total.class)
                .map(total -> measure.kind() != Kind.PROPORTIONS
                        ? measure.countCell(total.value())
                        : total.denominator().value() >= measure.results().leastDenominator()
                                ? measure.valueCell(total.value().percentOf(total.denominator()))
                                : TableCell.EMPTY)
                .orElse(TableCell.EMPTY);
    }
}
