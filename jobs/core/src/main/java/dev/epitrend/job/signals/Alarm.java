package dev.epitrend.job.signals;

import dev.epitrend.analysis.signals.AlarmStatus;
import dev.epitrend.analysis.signals.Episode;
import java.io.Serializable;
import java.util.List;

/**
 * An episode that is listed.
 *
 * @param firstShown the newest week of the first run that listed it
 * @param known the rows of --known that match it
 */
record Alarm(Episode episode, int firstShown, boolean isNew, List<KnownAlarms.Row> known) implements Serializable {
    AlarmStatus status() {
        return !known.isEmpty()
                ? AlarmStatus.KNOWN
                : isNew ? AlarmStatus.NEW : episode.isOver() ? AlarmStatus.ENDED : AlarmStatus.CONTINUING;
    }

    String note() {
        return known.isEmpty() ? "" : known.get(0).note();
    }
}
