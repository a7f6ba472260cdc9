package dev.epitrend.read.scan;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.cell.DecimalMark;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.layout.Shape;
import dev.epitrend.series.AggregateNames;
import dev.epitrend.tabular.Cells;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the lines that publishers put below a table from damaged rows. */
final class Footer {
    static final int MOST_LINES = 50;

    private static final Pattern NOTE = Pattern.compile(
            "(?is)[*#\u00a9\u2020\u203b(].*\\p{L}.*|.*\\p{L} ?[:\uff1a] .+|.*\\p{L}:|(source|note|quelle|hinweis|fonte|fuente|nota)s?\\b.*");

    private static final Pattern NUMBERED_NOTE = Pattern.compile("(?s)\\d\\d?[.)]? ?\\p{L}+ \\p{L}.*");
    private static final int LONGEST_LOOKED_AT = 200;

    private Footer() {}

    /** For a row that cannot be read: whether it is a total or a note, should no data follow it. */
    static boolean mayBe(Cells row, InputFile file, boolean afterBlank, List<BadRow> footerSoFar) {
        List<String> cells = row.texts()
                .subList(
                        0,
                        file.header().added().isEmpty()
                                ? row.count()
                                : Math.min(row.count(), file.header().width()));
        Shape shape = file.layout().shape();
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        boolean dated = shape.timeColumns().stream()
                .anyMatch(column -> column < cells.size()
                        && cells.get(column).matches("\\d.*")
                        && !NUMBERED_NOTE.matcher(cells.get(column)).matches());
        if (filled.isEmpty() || dated) {
            return false;
        }
        // Below a total, any row without a date is a further figure about the whole table.
        if (!shape.timeColumns().isEmpty()
                && row.flaw() != Cells.Flaw.NO_LINE_END
                && footerSoFar.stream()
                        .anyMatch(line -> AggregateNames.isTotal(line.text().split(",", 2)[0]))) {
            return true;
        }
        if (filled.stream().anyMatch(AggregateNames::isTotal)
                && (!shape.timeColumns().isEmpty() || AggregateNames.isTotal(cells.get(0)))) {
            return AggregateNames.isTotal(filled.get(0))
                    && (shape.timeColumns().isEmpty() || row.flaw() != Cells.Flaw.NO_LINE_END || filled.size() > 1);
        }
        boolean hasValue = IntStream.range(0, cells.size())
                .anyMatch(column -> shape.hasValuesIn(column) && DecimalMark.POINT.read(cells.get(column)) != null);
        String text = Wording.shorten(String.join(", ", filled), LONGEST_LOOKED_AT);
        boolean alone = filled.size() == 1 && text.chars().anyMatch(Character::isLetter);
        // A row that was cut off may look like a sentence, but has no line end.
        return !hasValue
                && (NOTE.matcher(text).matches()
                        || (alone && NUMBERED_NOTE.matcher(text).matches())
                        || (alone
                                && (afterBlank
                                        || (row.flaw() != Cells.Flaw.NO_LINE_END && text.split(" ", -1).length > 3))));
    }
}
