package dev.epitrend.output.metrics;

import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Gauge;
import io.prometheus.client.exporter.common.TextFormat;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values of one push. */
public final class Gauges {
    private final CollectorRegistry registry = new CollectorRegistry();
    private final Map<String, Gauge> byName = new HashMap<>();

    public void set(String name, String help, double value) {
        set(name, help, Map.of(), value);
    }

    public void setMadeUp(boolean madeUp) {
        set("made_up", "1 if the pipeline's tables hold made-up data, else 0.", madeUp ? 1 : 0);
    }

    /** A gauge has the same labels each time. */
    void set(String name, String help, Map<String, String> labels, double value) {
        SortedMap<String, String> sorted = new TreeMap<String, String>(labels).descendingMap();
        byName.computeIfAbsent(
                        name,
                        first -> Gauge.build("epitrend_" + name, help)
                                .labelNames(sorted.keySet().toArray(String[]::new))
                                .register(registry))
                .labels(sorted.values().toArray(String[]::new))
                .set(value);
    }

    String text() throws IOException {
        StringWriter text = new StringWriter();
        TextFormat.write004(text, registry.metricFamilySamples());
        return text.toString();
    }

    public static double timestamp(int day) {
        return (double) Duration.ofDays(day).toSeconds();
    }
}
