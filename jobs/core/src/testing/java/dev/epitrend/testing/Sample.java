package dev.epitrend.testing;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small valid file of each source, as cells, to be written in many ways. */
public record Sample(String source, List<List<String>> rows, Set<Integer> counts, int dateColumn) {
    public static final LocalDate FIRST = LocalDate.of(2020, 2, 27);
    public static final int DAYS = 20;

    private static final List<String> NAMES = List.of("Curaçao", "Korea, South", "Namibia");
    private static final List<String> CODES = List.of("CW", "KR", "NA");
    private static final List<String> AREAS = List.of("LAZ", "LOM", "VEN");

    public static List<Sample> all() {
        return List.of(
                jhu(),
                byDay(
                        "ecdc",
                        "dateRep,cases,countriesAndTerritories,geoId,rate",
                        Set.of(1),
                        (day, place) -> List.of(
                                count(day, place), NAMES.get(place).replace(' ', '_'), CODES.get(place), "1.5")),
                byDay(
                        "who",
                        "Date_reported,Country_code,Country,New_cases,WHO_region",
                        Set.of(3),
                        (day, place) -> List.of(CODES.get(place), NAMES.get(place), count(day, place), "OTHER")),
                byDay(
                        "table",
                        "date,location,new_cases",
                        Set.of(2),
                        (day, place) -> List.of(NAMES.get(place), count(day, place))),
                byDay(
                        "italy",
                        "data,dimessi_guariti,tamponi,note",
                        Set.of(1, 2),
                        (day, place) -> place > 0 ? null : List.of(total(day, 0), total(day, 1), "")),
                byDay(
                        "doses-summary",
                        "data,area,totale",
                        Set.of(2),
                        (day, place) -> List.of(AREAS.get(place), count(day, place))),
                byDay(
                        "doses",
                        "data_somministrazione,fornitore,area,fascia_anagrafica,sesso_maschile,sesso_femminile",
                        Set.of(4, 5),
                        (day, place) -> List.of("Acme", AREAS.get(place), "90+", "7", count(day, place))),
                new Sample(
                        "centres",
                        List.of(
                                List.of("area", "denominazione_struttura"),
                                List.of("LAZ", "Università, Roma"),
                                List.of("LAZ", "Sanità"),
                                List.of("LOM", "Fiera"),
                                List.of("VEN", "Lido")),
                        Set.of(),
                        -1));
    }

    public static Sample of(String source) {
        return all().stream()
                .filter(sample -> sample.source.equals(source))
                .findFirst()
                .orElseThrow();
    }

    private static Sample jhu() {
        var rows = new ArrayList<List<String>>();
        rows.add(new ArrayList<>(List.of("Province/State", "Country/Region", "Lat", "Long")));
        NAMES.forEach(name -> rows.add(new ArrayList<>(List.of("", name, "12.5", "-68.25"))));
        for (int day = 0; day < DAYS; day++) {
            rows.get(0).add(FIRST.plusDays(day).toString());
            for (int place = 0; place < NAMES.size(); place++) {
                rows.get(place + 1).add(total(day, place));
            }
        }
        return new Sample("jhu", rows, IntStream.range(4, 4 + DAYS).boxed().collect(Collectors.toSet()), -1);
    }

    private static Sample byDay(
            String source, String header, Set<Integer> counts, BiFunction<Integer, Integer, List<String>> cells) {
        var rows = new ArrayList<List<String>>(List.of(List.of(header.split(","))));
        for (int place = 0; place < NAMES.size(); place++) {
            for (int day = 0; day < DAYS && cells.apply(day, place) != null; day++) {
                rows.add(Stream.concat(Stream.of(FIRST.plusDays(day).toString()), cells.apply(day, place).stream())
                        .toList());
            }
        }
        return new Sample(source, rows, counts, 0);
    }

    /** Some above a thousand, and one unreported. */
    private static String count(int day, int place) {
        return day == 5 && place == 1 ? "" : Integer.toString(37 * day * day / (place + 1) + 10 * place + day % 3);
    }

    private static String total(int day, int place) {
        return count(day, place).isEmpty() ? "" : Integer.toString(50 * day * day * (place + 1) + day + 1);
    }

    public Sample mapRows(UnaryOperator<List<String>> change) {
        return new Sample(
                source,
                rows.stream().map(row -> change.apply(new ArrayList<>(row))).toList(),
                counts,
                dateColumn);
    }

    public Sample mapHeader(UnaryOperator<String> change) {
        return mapCells((row, column) -> row == 0, change);
    }

    public Sample mapCounts(UnaryOperator<String> change) {
        return mapCells((row, column) -> row > 0 && counts.contains(column), change);
    }

    public Sample mapDates(Function<LocalDate, String> change) {
        return mapCells(this::isDate, cell -> change.apply(LocalDate.parse(cell)));
    }

    public boolean isDate(int row, int column) {
        return source.equals("jhu") ? row == 0 && counts.contains(column) : row > 0 && column == dateColumn;
    }

    public Sample withCell(int row, int column, String cell) {
        return mapCells((r, c) -> r == row && c == column, old -> cell);
    }

    public Sample withRow(int index, List<String> row) {
        var changed = new ArrayList<>(rows);
        changed.add(index, row);
        return new Sample(source, changed, counts, dateColumn);
    }

    private Sample mapCells(BiPredicate<Integer, Integer> chosen, UnaryOperator<String> change) {
        var changed = IntStream.range(0, rows.size())
                .mapToObj(row -> IntStream.range(0, rows.get(row).size())
                        .mapToObj(column -> chosen.test(row, column)
                                ? change.apply(rows.get(row).get(column))
                                : rows.get(row).get(column))
                        .toList())
                .toList();
        return new Sample(source, changed, counts, dateColumn);
    }

    public String csv() {
        return text(",", "\n");
    }

    public String text(String delimiter, String lineEnd) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.contains(delimiter.substring(0, 1)) || cell.contains("\n")
                                ? '"' + cell + '"'
                                : cell)
                        .collect(Collectors.joining(delimiter, "", lineEnd)))
                .collect(Collectors.joining());
    }

    /** Writes the other file that this source's job needs, if there is one. */
    public void writeCompanion(Workspace space) throws IOException {
        if (source.equals("centres") || source.equals("doses-summary")) {
            space.write(
                    "companion.csv",
                    of(source.equals("centres") ? "doses-summary" : "centres").csv());
        }
    }

    @Override
    public String toString() {
        return source;
    }
}
