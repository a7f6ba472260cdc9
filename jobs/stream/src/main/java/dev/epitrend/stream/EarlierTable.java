package dev.epitrend.stream;

import static java.util.Objects.requireNonNull;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.text.Wording;
import dev.epitrend.run.Provenance;
import dev.epitrend.series.Values;
import dev.epitrend.store.StoredTable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** The moving_average that the stream found when it started. It may hold history that the topic no longer has. */
final class EarlierTable {
    private final StoredTable stored;
    private final List<History> countries = new ArrayList<>();
    private boolean stratified;

    EarlierTable(StoredTable stored) {
        this.stored = stored;
        SortedMap<Integer, Long> days = new TreeMap<>();
        AtomicReference<String> country = new AtomicReference<>("");
        stored.forEach(row -> {
            if (!row.text("country").equals(country.get())) {
                add(country.getAndSet(row.text("country")), days);
            }
            stratified |= !row.text("stratum").isEmpty();
            String count = row.text("new_cases");
            days.put(row.day("date"), count.isEmpty() ? Values.UNREPORTED : Long.parseLong(count));
        });
        add(requireNonNull(country.get()), days);
    }

    private void add(String country, SortedMap<Integer, Long> days) {
        if (!days.isEmpty()) {
            countries.add(History.of(country, new Patch(country, days).applyTo(Values.ofDays(0))));
            days.clear();
        }
    }

    List<History> countries() {
        if (stratified) {
            throw Failure.usage(stored.address() + " has strata, which a stream cannot keep; give another --output");
        }
        return countries;
    }

    boolean isMadeUp() {
        return Provenance.of(List.of(stored)).values().stream().anyMatch(Provenance::isMadeUp);
    }

    /** How many of its reports the other histories lack. */
    long reportsMissingFrom(JavaRDD<History> others) {
        return JavaSparkContext.fromSparkContext(others.context())
                .parallelize(countries)
                .keyBy(History::country)
                .leftOuterJoin(others.keyBy(History::country))
                .values()
                .map(pair -> pair._1()
                        .daysMissingFrom(pair._2().isPresent() ? pair._2().get().series() : Values.ofDays(0)))
                .fold(0L, Long::sum);
    }

    Failure refusal(long missing) {
        return Failure.usage(
                stored.address() + " holds " + Wording.count(missing, "report")
                        + " that neither the topic nor the checkpoint has, so the tables were left as they are; "
                        + "start again with --history keep to go on from that table, or with --history replace to give those reports up");
    }
}
