package dev.epitrend.job;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.input.InputFile;
import dev.epitrend.read.layout.Shape;
import dev.epitrend.read.scan.SourceFacts;
import dev.epitrend.series.Kind;
import dev.epitrend.tabular.Header;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What an input's figures are about, for sentences that must be clear without it. It is stored in the run's record.
 *
 * @param counted such as "cases" or "deaths"; empty where neither the user nor the input says
 * @param column the header of the values; empty if they have none, or several
 * @param groupedBy the headers of the strata; empty where there are none, or they have no header
 * @param manyPlaces whether there is more than one
 */
public record Topic(
        String counted,
        String column,
        List<String> groupedBy,
        boolean manyPlaces,
        boolean manyGroups,
        boolean lineList) {
    private static final Pattern PLURAL = Pattern.compile("(?:[a-z0-9]+ ){0,3}[a-z]{3,}[^isu ]s");

    private static final Pattern SAYS_NOTHING =
            Pattern.compile("(?:obs |new )?(?:value|count|number|total|rate|num|val|n)s?");

    static Topic of(SourceFacts facts) {
        InputFile file = facts.files().get(0).file();
        List<Shape.Value> values = file.layout().shape().values();
        String header = values.size() == 1 && values.get(0).columns().size() == 1
                ? headerOf(file, values.get(0).columns().get(0))
                : "";
        String words = header.toLowerCase(Locale.ROOT);
        String column = SAYS_NOTHING.matcher(words).matches() ? "" : header;
        boolean known = facts.isLineList()
                || (facts.meaning().published() && file.source().knowsMeasure());
        return new Topic(
                facts.kind() == Kind.RATES
                        ? ""
                        : known
                                ? facts.meaning().measure()
                                : !column.isEmpty() && PLURAL.matcher(words).matches() ? words : "",
                column,
                facts.keys().strata().stream()
                        .filter(stratum -> stratum != Header.ABSENT)
                        .map(stratum -> headerOf(file, stratum))
                        .toList(),
                facts.places() > 1,
                facts.strata().size() > 1,
                facts.isLineList());
    }

    private static String headerOf(InputFile file, int column) {
        return file.header().names().get(column).replaceAll("[_@\\s]+", " ").strip();
    }

    /** So many series, in a reader's words: "3 places", or "3 groups" where there are strata. */
    public String members(long number) {
        return Wording.count(number, manyGroups ? "group" : "place");
    }
}
