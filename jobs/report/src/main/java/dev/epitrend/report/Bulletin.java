package dev.epitrend.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The series of the page. Where all would make it too heavy, their history is shortened first, and then those that
 * matter least are left out.
 *
 * @param newest the first day of the newest period that any series reports
 * @param doubt the one that holds for that period as such, whatever its values
 * @param series the most important first
 * @param overall the stratum that is the total of the others, if there is one
 * @param periodsKept null if no history was shortened
 * @param parents by location, the sum that it goes into
 */
record Bulletin(
        boolean monthly,
        int newest,
        String doubt,
        List<SeriesView> series,
        Map<String, StratumCounts> strata,
        @Nullable String overall,
        long seriesInTables,
        @Nullable Integer periodsKept,
        Map<String, String> parents,
        AlarmList alarms) {}
