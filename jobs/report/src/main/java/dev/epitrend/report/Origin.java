package dev.epitrend.report;

import dev.epitrend.job.Topic;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.run.Provenance;
import dev.epitrend.series.Kind;
import dev.epitrend.series.Period;
import dev.epitrend.warning.Caution;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * All that the page is told of a table's run. A record also holds paths, queries and rows, so nothing is passed on
 * that is not listed here.
 *
 * @param day when it started; empty, as is the run, if no record lists the table
 * @param joined whether the table was made from the same data as the bulletin
 * @param kept the conditions of --where that chose rows
 * @param thinned whether --where also left rows out by a value, which may be a person's
 * @param unworded the warnings of a release that put none into a reader's words
 * @param absentIsZero whether a 0 may stand for no row at all
 */
record Origin(
        String run,
        String day,
        boolean joined,
        List<String> files,
        boolean madeUp,
        String title,
        String counted,
        String column,
        List<String> groupedBy,
        boolean rates,
        boolean proportion,
        boolean daily,
        boolean absentIsZero,
        Set<String> aggregates,
        String kept,
        boolean thinned,
        String from,
        String to,
        String lastDay,
        String window,
        String leads,
        List<Caution> cautions,
        int unworded) {

    /** These count cases or rows over the whole input, which the page's counts add up to. */
    private static final Set<String> COUNTING =
            Set.of("undated", "skipped", "repeats-counted-once", "totals-begin-again");

    static Origin of(Provenance origin, boolean joined, boolean suppressing) {
        UnaryOperator<String> option = name -> origin.options().getOrDefault(name, "");
        Topic topic = origin.topic();
        boolean rates = origin.measure().kind().equals(Wording.word(Kind.RATES));
        boolean thinned = option.apply("where").contains("!=");
        return new Origin(
                origin.run(),
                origin.started().replaceFirst("T.*", ""),
                joined,
                origin.inputs().stream().map(Provenance.Input::file).distinct().toList(),
                origin.isMadeUp(),
                option.apply("title"),
                !option.apply("measure-name").isEmpty()
                        ? option.apply("measure-name")
                        : topic != null ? topic.counted() : rates ? "" : countedBefore(origin),
                topic == null ? "" : topic.column(),
                topic == null ? List.of() : topic.groupedBy(),
                rates,
                origin.isProportion(),
                origin.inputs().stream().noneMatch(Provenance.Input::weekly)
                        && List.of("", Wording.word(Period.Unit.DAY))
                                .contains(origin.measure().period()),
                option.apply("absent").equals("zero") || origin.isLineList(),
                origin.aggregates(),
                thinned ? "" : option.apply("where"),
                thinned,
                option.apply("from"),
                option.apply("to"),
                origin.measure().lastDay(),
                option.apply("window"),
                option.apply("lead"),
                origin.cautions().stream()
                        .map(caution -> suppressing && COUNTING.contains(caution.code())
                                ? new Caution(caution.code(), caution.names(), List.of())
                                : caution)
                        .toList(),
                topic == null ? origin.warnings() : 0);
    }

    /** For a record without a topic. Only for some sources is it known what was counted. */
    private static String countedBefore(Provenance origin) {
        boolean known = origin.isLineList()
                || (!origin.inputs().isEmpty()
                        && origin.inputs().stream()
                                .allMatch(input -> List.of("jhu", "ecdc", "who", "rki", "kafka")
                                        .contains(input.source())));
        return !known
                ? ""
                : origin.measure().name().isEmpty() ? "cases" : origin.measure().name();
    }
}
