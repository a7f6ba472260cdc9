package dev.epitrend.inspect.advice;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The one place where clues are weighed. A reading is taken only if it leads its rival by {@link #SURE}; otherwise the user is asked. */
final class Evidence {
    static final int SURE = 3;

    enum Clue {
        // That a column holds the values.
        NAMED_CASES(7, "its header says cases"),
        MENTIONS_CASES(2, "its header mentions cases"),
        WHOLE_NUMBERS(1, "whole numbers"),
        OTHER_OUTCOME(-1, "another outcome"),
        NAMED_RATE(-1, "its header says rate"),
        DENOMINATOR(-2, "tests or the like"),
        ACCUMULATES(-3, "it adds up"),

        // That each row is one case. What speaks for a table of counts is negative.
        NO_NUMBERS(3, "no column holds numbers"),
        IDENTIFIER(3, "a column identifies each row"),
        ROWS_PILE_UP(3, "rows share a date and all their groups"),
        SEVERAL_DATES(1, "a row has several dates"),
        ONLY_FRACTIONS(1, "no column holds whole numbers"),
        ROW_FOR_EACH_DATE(-3, "each place has one row for each date"),
        COUNTS_MENTIONED(-2, "a header mentions cases or deaths"),
        COLUMN_OF_COUNTS(-9, "a header says cases or deaths");

        private final int weight;
        private final String phrase;

        Clue(int weight, String phrase) {
            this.weight = weight;
            this.phrase = phrase;
        }
    }

    private final Set<Clue> found = EnumSet.noneOf(Clue.class);

    Evidence add(Clue clue, boolean holds) {
        if (holds) {
            found.add(clue);
        }
        return this;
    }

    int weight() {
        return found.stream().mapToInt(clue -> clue.weight).sum();
    }

    @Override
    public String toString() {
        return found.stream().map(clue -> clue.phrase).collect(Collectors.joining(", "));
    }
}
