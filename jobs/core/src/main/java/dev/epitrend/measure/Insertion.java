package dev.epitrend.measure;

import dev.epitrend.platform.text.Names;
import dev.epitrend.series.Location;
import dev.epitrend.series.Series;
import dev.epitrend.series.SeriesKey;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Brings further series to their places among a measure's own, which stay where they are. */
final class Insertion {
    /** What becomes of a key that one side has, or both. */
    interface Meeting extends Serializable {
        Series of(@Nullable Series own, @Nullable Series other);
    }

    /** By the first key that each partition may hold. */
    private static final class Ranges extends Partitioner {
        private final TreeMap<SeriesKey, Integer> starts;
        private final int partitions;

        Ranges(Map<SeriesKey, Integer> starts, int partitions) {
            this.starts = new TreeMap<>(starts);
            this.partitions = partitions;
        }

        @Override
        public int numPartitions() {
            return partitions;
        }

        @Override
        public int getPartition(Object key) {
            Map.Entry<SeriesKey, Integer> start = starts.floorEntry((SeriesKey) key);
            return start == null ? 0 : start.getValue();
        }
    }

    private Insertion() {}

    /** In key order, each in the partition where it belongs. */
    static JavaRDD<Series> beside(MeasureData data, JavaRDD<Series> others) {
        Set<String> cut = data.cut();
        Map<SeriesKey, Integer> starts = new HashMap<>();
        data.locations()
                .mapPartitionsWithIndex(
                        (index, own) -> own.hasNext()
                                ? List.of(new Tuple2<>(start(own.next(), cut), index))
                                        .iterator()
                                : Collections.<Tuple2<SeriesKey, Integer>>emptyIterator(),
                        false)
                .collect()
                .forEach(start -> starts.put(start._1(), start._2()));
        return others.keyBy(Series::key)
                .repartitionAndSortWithinPartitions(
                        new Ranges(starts, data.locations().getNumPartitions()), Comparator.<SeriesKey>naturalOrder())
                .values();
    }

    private static SeriesKey start(Location location, Set<String> cut) {
        return SeriesKey.of(
                location.name(),
                cut.contains(location.name()) ? location.series().get(0).key().province() : "");
    }

    /** The others are those that {@link #beside} has placed. */
    static JavaRDD<Location> merged(
            JavaRDD<Location> own, JavaRDD<Series> others, Set<String> aggregates, Meeting meeting) {
        return own.zipPartitions(others, (locations, more) -> {
            PeekingIterator<Location> pieces = new PeekingIterator<>(locations);
            PeekingIterator<Series> rest = new PeekingIterator<>(more);
            return Stream.generate(() -> next(pieces, rest, aggregates, meeting))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .iterator();
        });
    }

    private static Optional<Location> next(
            PeekingIterator<Location> pieces, PeekingIterator<Series> rest, Set<String> aggregates, Meeting meeting) {
        if (!pieces.hasNext() && !rest.hasNext()) {
            return Optional.empty();
        }
        boolean isNew = !pieces.hasNext()
                || (rest.hasNext()
                        && Names.compare(
                                        rest.peek().key().location(),
                                        pieces.peek().name())
                                < 0);
        Location piece = isNew ? new Location(rest.peek().key().location(), List.of(), false) : pieces.next();
        SeriesKey end = pieces.hasNext() && pieces.peek().name().equals(piece.name())
                ? start(pieces.peek(), Set.of(piece.name()))
                : null;
        Map<SeriesKey, Series> others = new HashMap<>();
        while (rest.hasNext()
                && rest.peek().key().location().equals(piece.name())
                && (end == null || rest.peek().key().compareTo(end) < 0)) {
            others.put(rest.peek().key(), rest.next());
        }
        List<Series> all = new ArrayList<>();
        piece.series().forEach(series -> all.add(meeting.of(series, others.remove(series.key()))));
        others.values().forEach(series -> all.add(meeting.of(null, series)));
        all.sort(Comparator.comparing(Series::key));
        return Optional.of(new Location(piece.name(), all, aggregates.contains(piece.name())));
    }
}
