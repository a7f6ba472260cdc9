package dev.epitrend.job.forecast;

import static dev.epitrend.testing.Inputs.rows;
import static dev.epitrend.testing.Inputs.saturday;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.analysis.Quantiles;
import dev.epitrend.testing.InWorkspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Admissions follow a hidden course with much noise, and visits show that course a week earlier. */
class LeadTest extends InWorkspace {
    private static final int WEEKS = 150;
    private static final int PLACES = 10;
    private static final String WORDS = "forecast --columns date=date,location=place,measure=what,new=n";
    private static final double[] COURSE = course(1);

    private static double[] course(int seed) {
        var random = new Random(seed);
        double[] logs = new double[WEEKS + 2];
        for (int week = 2; week < logs.length; week++) {
            logs[week] = 1.5 * logs[week - 1] - 0.58 * logs[week - 2] + 0.12 * random.nextGaussian();
        }
        return logs;
    }

    private static long count(double log, int place, long salt) {
        return Math.round((100 + 30 * place)
                * Math.exp(log + 0.1 * new Random(new SplittableRandom(salt * 100 + place).nextLong()).nextGaussian()));
    }

    private static String series(String what, String name, int from, int to, IntToDoubleFunction log) {
        return IntStream.range(0, PLACES)
                .mapToObj(place -> rows(
                        to,
                        week -> week < from
                                ? ""
                                : saturday(week) + "," + name + place + "," + what + ","
                                        + count(log.applyAsDouble(week), place, week + 1000L * what.length())))
                .collect(Collectors.joining());
    }

    private static String admissions(int from) {
        return "date,place,what,n" + series("admissions", "P", from, WEEKS, week -> COURSE[week]);
    }

    /** The error with the lead over that without it. */
    private double ratio() throws IOException {
        List<String[]> rows = space.rows("forecast_skill").stream()
                .filter(row -> row.endsWith(",admissions"))
                .map(row -> row.split(",", -1))
                .toList();
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[3])).sum()
                / rows.stream().mapToDouble(row -> Double.parseDouble(row[7])).sum();
    }

    private List<String> ofAdmissions(String table, int... columns) throws IOException {
        return space.cells(table, columns).subList(0, (int) space.rows(table).stream()
                .filter(row -> row.endsWith(",admissions"))
                .count());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90})
    void aTrueLeadHelpsAndTheTableSaysWhatItWouldHaveBeenAlone(int firstWeek) throws IOException {
        space.table(admissions(firstWeek) + series("visits", "P", 0, WEEKS, week -> COURSE[week + 1]));
        space.run(WORDS).succeeded();
        List<String> alone = ofAdmissions("forecast_skill", 3);
        assertThat(ofAdmissions("forecast_skill", 7)).containsOnly("");
        space.run(WORDS + " --lead visits").succeeded();
        assertThat(ofAdmissions("forecast_skill", 7)).isEqualTo(alone);
        assertThat(ratio()).isLessThan(0.95);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void noiseAndTheWavesOfOtherPlacesCostNextToNothing(int seed) throws IOException {
        space.table(admissions(0)
                + series("noise", "P", 0, WEEKS, week -> 0.001 * seed * (week % 2))
                + series("visits", "Q", 0, WEEKS, week -> course(seed)[week]));
        space.run(WORDS + " --lead noise").succeeded();
        assertThat(ratio()).isLessThan(1.02);
        assertThat(space.run(WORDS + " --lead visits").succeeded().err()).contains("has none of these places");
        assertThat(ratio()).isLessThan(1.02);
    }

    @Test
    void aLeadThatHasStoppedOrIsNoMeasureIsNamed() throws IOException {
        space.table(admissions(0) + series("visits", "P", 0, WEEKS - 5, week -> COURSE[week + 1]));
        space.run(WORDS).succeeded();
        List<String> alone = space.rows("forecast");
        assertThat(space.run(WORDS + " --lead visits").succeeded().err())
                .contains("does not use the lead \"visits\": it ends with the week to");
        assertThat(space.rows("forecast")).isEqualTo(alone);
        space.run(WORDS + " --lead visit").failed(2, "its measures are admissions; visits");
    }

    @Test
    void noReplaySeesALeadsLaterValuesOrVersions() throws IOException {
        // The admissions end at a turn, so that every outcome of the replay is known by then.
        int turn = WEEKS - 10;
        List<List<String>> skills = new ArrayList<>();
        for (int factor : List.of(1, 5)) {
            String visits = IntStream.range(0, PLACES)
                    .mapToObj(place -> rows(turn, week -> {
                        long first = count(COURSE[week + 1], place, week);
                        String row = saturday(week) + ",P" + place + ",visits,";
                        return row + (week == turn - 1 ? factor * first : first) + "," + saturday(week)
                                + (week > turn - 40 && week < turn - 1
                                        ? "; " + row + (factor * first + 1) + "," + saturday(week + 1)
                                        : "");
                    }))
                    .collect(Collectors.joining());
            space.table("date,place,what,n,release"
                    + series("admissions", "P", 60, turn, week -> COURSE[week])
                            .replaceAll("; ([^,]+)([^;]+)", "; $1$2,$1")
                    + visits);
            space.run(WORDS + ",version=release --lead visits").succeeded();
            skills.add(ofAdmissions("forecast_skill", 2, 3, 4, 5));
            skills.add(ofAdmissions("forecast", 7));
            assertThat(ratio()).isLessThan(0.95);
        }
        assertThat(skills.get(2)).isEqualTo(skills.get(0));
        assertThat(skills.get(3)).as("the newest value does move the forecast").isNotEqualTo(skills.get(1));
    }

    @Test
    void theNewestFiguresShortfallIsLearntFromItsVersions() throws IOException {
        space.table("date,release,n"
                + rows(
                        60,
                        week -> saturday(week) + "," + saturday(week) + "," + (week < 50 ? 1000 : 850)
                                + (week < 50 || week == 59
                                        ? ""
                                        : "; " + saturday(week) + "," + saturday(week + 1) + ",1000")));
        space.run("forecast --columns date=date,version=release,new=n").succeeded();
        assertThat(Double.parseDouble(space.column("forecast", 7).get(Quantiles.MEDIAN)))
                .isBetween(950.0, 1030.0);
        space.run("forecast --columns date=date,version=release,new=n --late ignore")
                .succeeded();
        assertThat(Double.parseDouble(space.column("forecast", 7).get(Quantiles.MEDIAN)))
                .isLessThan(930);
    }

    @Test
    void aHubGetsOnlyWhatItAccepts() throws IOException {
        space.table("date,place,what,n"
                + Stream.of("AK,flu", "Ohio,flu", "US,flu")
                        .map(keys -> rows(70, day -> saturday(0).plusDays(day + 1L) + "," + keys + ",9"))
                        .collect(Collectors.joining()));
        String words = "forecast --columns date=date,location=place,new=n --horizon 6 --target flu --hubverse ";
        space.run(words + "team-model").failed(2, "--week-start sunday");
        space.run(words + "team-a+b").failed(2, "--hubverse");
        space.run(words + "team-model --week-start sunday").succeeded();
        assertThat(space.cells("2016-03-19-team-model", 4)).containsOnly("02", "39", "US");
        assertThat(space.cells("2016-03-19-team-model", 2, 3))
                .containsOnly("0 2016-03-19", "1 2016-03-26", "2 2016-04-02", "3 2016-04-09");
    }
}
