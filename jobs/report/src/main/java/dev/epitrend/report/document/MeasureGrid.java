package dev.epitrend.report.document;

import static java.util.Objects.requireNonNull;

import dev.epitrend.analysis.RecentGrowth.Direction;
import dev.epitrend.analysis.seasons.Level;
import dev.epitrend.finding.SeriesFindings;
import dev.epitrend.report.chart.Shade;
import dev.epitrend.report.reading.Atlas;
import dev.epitrend.report.text.Catalogue;
import dev.epitrend.series.SeriesKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Several measures by place: a few with their figures, and more as signs. Colours are levels. */
final class MeasureGrid {
    static final int MOST_WITH_FIGURES = 5;
    private static final int MOST_MEASURES = 50;
    private static final int PRINTED_WITH_FIGURES = 32;
    private static final int PRINTED_AS_SIGNS = 56;

    /** One measure's series, by place. */
    private record Column(MeasureText measure, Map<SeriesKey, SeriesFindings> series, Set<SeriesKey> alarmed) {}

    /** The key of the row for each measure's overall figure. */
    private static final SeriesKey WHOLE = SeriesKey.of("", "");

    private final Catalogue text;
    private final List<Column> columns = new ArrayList<>();
    private final Map<SeriesKey, TableCell> names = new HashMap<>();
    private final Set<SeriesKey> sums = new LinkedHashSet<>();

    private MeasureGrid(Catalogue text) {
        this.text = text;
    }

    /** None unless two of the measures have places. Of many, the first 50 with a case are shown. */
    static Optional<Block> of(Catalogue text, List<MeasureText> measures) {
        MeasureGrid grid = new MeasureGrid(text);
        measures.stream()
                .filter(measure -> measure.results().places().stream()
                        .anyMatch(series -> measures.size() <= MOST_WITH_FIGURES || !measure.isWithoutCase(series)))
                .limit(MOST_MEASURES)
                .forEach(grid::add);
        return grid.columns.size() < 2 ? Optional.empty() : Optional.of(grid.table());
    }

    private void add(MeasureText measure) {
        PlaceLevels levels = PlaceLevels.of(measure);
        Map<SeriesKey, SeriesFindings> byPlace = new HashMap<>();
        for (SeriesFindings series : Stream.concat(levels.sums().stream(), levels.coarsest().stream())
                .toList()) {
            SeriesKey place = measure.names().isNameless(series.key()) ? WHOLE : Atlas.placeOf(series);
            byPlace.put(place, series);
            names.computeIfAbsent(
                    place, unseen -> measure.linked(TableCell.of(measure.names().place(series.key())), series.key()));
            if (levels.sums().contains(series)) {
                sums.add(place);
            }
        }
        Set<SeriesKey> places = measure.alarmedPlaces();
        Set<SeriesKey> alarmed = new HashSet<>(measure.named().alarmed());
        levels.coarsest().stream()
                .filter(series -> places.contains(Atlas.placeOf(series)))
                .map(SeriesFindings::key)
                .forEach(alarmed::add);
        columns.add(new Column(measure, byPlace, alarmed));
    }

    private DocumentTable table() {
        boolean figures = columns.size() <= MOST_WITH_FIGURES;
        Collator alphabet = Collator.getInstance(text.locale().toLocale());
        Map<Boolean, List<SeriesKey>> places = names.keySet().stream()
                .filter(place -> !sums.contains(place) && anyOf(place, (measure, series) -> series.isReported()))
                .sorted(Comparator.comparing(
                                (SeriesKey place) ->
                                        requireNonNull(names.get(place)).text(),
                                alphabet)
                        .thenComparing(Comparator.naturalOrder()))
                .collect(Collectors.partitioningBy(place ->
                        anyOf(place, (measure, series) -> series.isReported() && !measure.isWithoutCase(series))));
        List<SeriesKey> listed = new ArrayList<>(requireNonNull(places.get(true)));
        int printed = figures ? PRINTED_WITH_FIGURES : PRINTED_AS_SIGNS;
        boolean byNews = listed.size() > printed;
        if (byNews) {
            Map<SeriesKey, Integer> weights = listed.stream().collect(Collectors.toMap(place -> place, this::weight));
            listed.sort(Comparator.comparingInt(place -> -requireNonNull(weights.get(place))));
        }
        Columns<SeriesKey> table = new Columns<>(
                        text, Stream.concat(sums.stream(), listed.stream()).toList())
                .sums(sums::contains)
                .keys(keys())
                .add(
                        text.say("heading.by", "by", "place"),
                        DocumentTable.Kind.NAME,
                        place -> requireNonNull(names.get(place)));
        MeasureText latest = MeasureText.latest(columns.stream().map(Column::measure));
        for (Column column : columns) {
            MeasureText measure = column.measure();
            String name = figures ? measure.subject() : measure.names().measure();
            table.add(
                    measure.newestPeriod().equals(latest.newestPeriod())
                            ? name
                            : text.say("heading.dated", "name", name, "when", measure.newestPeriod()),
                    figures ? DocumentTable.Kind.NUMBER : DocumentTable.Kind.SIGN,
                    place -> cell(column, column.series().get(place), figures));
        }
        List<String> without = requireNonNull(places.get(false)).stream()
                .map(place -> requireNonNull(names.get(place)).text())
                .toList();
        List<String> diseases = columns.stream()
                .map(column -> column.measure().names().disease())
                .distinct()
                .toList();
        return table.table(
                text.say(
                        "grid.title",
                        "diseases",
                        text.some(diseases, MOST_WITH_FIGURES, diseases.size()),
                        "n",
                        diseases.size(),
                        "figures",
                        figures,
                        "when",
                        latest.newestPeriod()),
                printed,
                MeasureText.paragraph(
                        text.say(
                                "grid.note",
                                "levels",
                                !keys().isEmpty(),
                                "alarms",
                                columns.stream()
                                        .anyMatch(column -> !column.alarmed().isEmpty())),
                        byNews ? text.say("grid.order") : "",
                        without.isEmpty()
                                ? ""
                                : text.say("grid.none", "names", text.some(without, 12, without.size()))));
    }

    private boolean anyOf(SeriesKey place, BiPredicate<MeasureText, SeriesFindings> test) {
        return columns.stream()
                .anyMatch(column -> column.series().containsKey(place)
                        && test.test(column.measure(), column.series().get(place)));
    }

    /** An alarm weighs more than a high level, and that more than a rise. */
    private int weight(SeriesKey place) {
        int weight = 0;
        for (Column column : columns) {
            SeriesFindings series = column.series().get(place);
            if (series != null) {
                weight += (column.alarmed().contains(series.key()) ? 100 : 0)
                        + (Level.isHigh(series.level()) ? 10 : 0)
                        + (series.direction() == Direction.RISING ? 1 : 0);
            }
        }
        return weight;
    }

    private List<DocumentTable.Key> keys() {
        return columns.stream()
                .flatMap(column -> column.series().values().stream())
                .flatMap(series -> Stream.ofNullable(series.level()))
                .distinct()
                .sorted()
                .map(level -> new DocumentTable.Key(Shade.of(level), text.say("cell.level", "level", level)))
                .toList();
    }

    private TableCell cell(Column column, @Nullable SeriesFindings series, boolean figures) {
        MeasureText measure = column.measure();
        if (series == null || !series.isReported()) {
            return TableCell.of(text.say("grid.unreported"));
        }
        Level level = series.level();
        boolean alarm = column.alarmed().contains(series.key());
        String sign = measure.sign(series);
        TableCell figure = measure.newestCell(series);
        TableCell cell;
        if (figures) {
            cell = sign.isEmpty()
                    ? figure
                    : figure.withText(text.say("grid.signed", "figure", figure.text(), "sign", sign));
        } else {
            cell = figure.withText(sign)
                    .withDetail(Stream.of(
                                    figure.text(),
                                    measure.trend(series),
                                    measure.levelCell(series).text(),
                                    alarm ? text.say("cell.alarm") : "")
                            .filter(word -> !word.isEmpty())
                            .collect(Collectors.joining(", ")));
        }
        cell = cell.shaded(level == null ? Shade.NONE : Shade.of(level)).alarmed(alarm);
        return figures || alarm ? measure.linked(cell, series.key()) : cell;
    }
}
