package dev.epitrend.read.scan;

import dev.epitrend.series.Location;
import dev.epitrend.series.Series;
import java.util.List;

/**
 * A location as the checks see it.
 *
 * @param read all that the input has of it
 * @param kept its series after --from and --to
 * @param isPiece whether its other provinces are in other partitions
 * @param amount what it adds to the tables
 */
record AssembledLocation(Location read, List<Series> kept, boolean isPiece, long amount, SeriesRules rules) {}
