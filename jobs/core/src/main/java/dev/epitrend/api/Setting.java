package dev.epitrend.api;

import dev.epitrend.platform.text.Wording;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** An option of reading or of a job. The common ones have a record of their own, and {@link Named} gives any other. */
public interface Setting {
    /** {@return the option's name on the command line, without its dashes} */
    String option();

    /** {@return its value as it would be typed} */
    String value();

    /**
     * Gives a column its role.
     *
     * @param role what the column holds
     * @param name the column's name
     */
    record Column(ColumnRole role, String name) implements Setting {
        @Override
        public String option() {
            return "columns";
        }

        @Override
        public String value() {
            return Wording.word(role) + "=" + name.replace("=", "");
        }
    }

    /**
     * Keeps a column's values apart as strata.
     *
     * @param column its name
     */
    record By(String column) implements Setting {
        @Override
        public String option() {
            return "by";
        }

        @Override
        public String value() {
            return column;
        }
    }

    /** Adds the rows that share a location, a stratum and a period. */
    record Sum() implements Setting {
        @Override
        public String option() {
            return "sum";
        }

        @Override
        public String value() {
            return "true";
        }
    }

    /** Counts each row as one case. */
    record CountRows() implements Setting {
        @Override
        public String option() {
            return "count-rows";
        }

        @Override
        public String value() {
            return "true";
        }
    }

    /**
     * Sees only what had been reported or released by a day.
     *
     * @param day that day
     */
    record AsOf(LocalDate day) implements Setting {
        @Override
        public String option() {
            return "as-of";
        }

        @Override
        public String value() {
            return day.toString();
        }
    }

    /**
     * Names the day on which weeks of daily data begin.
     *
     * @param day that day
     */
    record WeekStart(DayOfWeek day) implements Setting {
        @Override
        public String option() {
            return "week-start";
        }

        @Override
        public String value() {
            return Wording.word(day);
        }
    }

    /**
     * Gives the days from a case to the cases that it causes, which {@link Result#RT} needs.
     *
     * @param mean their mean
     * @param deviation their standard deviation
     */
    record SerialInterval(double mean, double deviation) implements Setting {
        @Override
        public String option() {
            return "serial-interval";
        }

        @Override
        public String value() {
            return mean + "," + deviation;
        }
    }

    /**
     * Names the day on which {@link Result#TOTALS} and {@link Result#EXCESS_TOTALS} begin.
     *
     * @param day a day of their first period
     */
    record TotalsFrom(LocalDate day) implements Setting {
        @Override
        public String option() {
            return "totals-from";
        }

        @Override
        public String value() {
            return day.toString();
        }
    }

    /**
     * Any option of the command line.
     *
     * @param option its name, without the dashes
     * @param value as it would be typed; {@code true} for an option that takes none
     */
    record Named(String option, String value) implements Setting {}
}
