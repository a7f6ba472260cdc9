package dev.epitrend.stream;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.epitrend.series.Days;
import dev.epitrend.series.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A report, and where it stands in the topic.
 *
 * @param count may be {@link Values#UNREPORTED} or {@link Message#RETRACTED}
 * @param timestamp Kafka's, which orders one country's messages where they are on several partitions
 */
record Arrival(int day, long count, int partition, long offset, long timestamp) {
    /** By offset within a partition whatever the timestamps say, and by timestamp between partitions. */
    static List<Arrival> inOrder(List<Arrival> arrivals) {
        List<Arrival> byOffset = new ArrayList<>(arrivals);
        byOffset.sort(Comparator.comparingInt(Arrival::partition).thenComparingLong(Arrival::offset));
        for (int i = 1; i < byOffset.size(); i++) {
            Arrival before = byOffset.get(i - 1);
            Arrival next = byOffset.get(i);
            if (next.partition == before.partition && next.timestamp < before.timestamp) {
                byOffset.set(i, new Arrival(next.day, next.count, next.partition, next.offset, before.timestamp));
            }
        }
        byOffset.sort(Comparator.comparingLong(Arrival::timestamp));
        return byOffset;
    }

    Rejection rejected(String country, String reason) {
        ObjectNode message = JsonNodeFactory.instance
                .objectNode()
                .put(Message.DATE, Days.date(day).toString())
                .put(Message.COUNTRY, country)
                .put(Message.COUNT, count == Values.UNREPORTED ? null : Long.valueOf(count));
        return new Rejection(reason, partition, offset, message.toString());
    }
}
