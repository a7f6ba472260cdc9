package dev.epitrend.analysis.nowcast;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A chain ladder as it would have been fitted at one step: each report is its period's final value times a share that
 * depends on the age and the weekday. It uses nothing that came after that step.
 */
final class Delays implements Serializable {
    /** Reporting habits change, so a report that is so many steps old counts half. */
    private static final double HALF_LIFE = 20;

    private static final int MEMORY = (int) (4 * HALF_LIFE);
    private static final double[] FADING = IntStream.range(0, MEMORY)
            .mapToDouble(ago -> Math.pow(0.5, ago / HALF_LIFE))
            .toArray();

    /** A series' own reports outweigh the pattern of all series once it has more of them than this. */
    private static final double SHARED_WORTH = 25;

    /** The first days have weekday patterns of their own, and all later ones share one. */
    private static final int AGE_GROUPS = 3;

    /** The relative variance of a period around what the earlier ones suggest, beyond chance. */
    private static final double LEVEL_VARIANCE = 0.015;

    /** That of the odds of having been reported. */
    private static final double ODDS_VARIANCE = 0.04;

    private static final int WEEKS_OF_PATTERN = 4;

    final int step;

    /** The expected final value of each period. */
    final double[] finals;

    /** By the weekday of age 0: the share that is known at each age. */
    private final double[][] shares;

    private final double[] byAge;
    private final double[][] byWeekday;

    /** The variance of the reports up to each age, for each unit of the final value. */
    private final double[] variances;

    private final Grid grid;
    private double dispersion = 1;

    /** A step that is not usable says nothing about the shares. The shared fit is that of all series, and null for that itself. */
    Delays(Triangle reports, int step, BitSet usable, @Nullable Delays shared) {
        this.grid = reports.grid;
        this.step = step;
        this.finals = new double[grid.rows];
        this.shares = new double[grid.phases][grid.ages];
        this.variances = new double[grid.ages];
        this.byAge = shared == null ? new double[grid.ages] : shared.byAge.clone();
        this.byWeekday = new double[AGE_GROUPS][grid.phases];
        for (int group = 0; group < AGE_GROUPS; group++) {
            for (int phase = 0; phase < grid.phases; phase++) {
                byWeekday[group][phase] = shared == null ? 1 : shared.byWeekday[group][phase];
            }
        }
        byAge[0] += shared == null ? 1 : 0;
        double[] weights = new double[MEMORY];
        Arrays.setAll(weights, ago -> ago <= step && usable.get(step - ago) ? FADING[ago] : 0);
        for (int round = shared == null ? -8 : -2; round < 0; round++) {
            estimateFinals(reports, grid.newestRow(step) + 1);
            estimateShares(reports, weights, shared);
        }
        estimateFinals(reports, grid.rows);
    }

    private double weekday(int age, int first) {
        return byWeekday[Math.min(age, AGE_GROUPS - 1)][grid.phaseAfter(first, age)];
    }

    double share(int row, int age) {
        return age < 0 ? 0 : shares[grid.firstPhase(row)][Math.min(age, grid.ages - 1)];
    }

    /** Of the reports after one age and up to another. */
    double variance(int row, int from, int to) {
        return finals[row]
                * (variances[Math.min(to, grid.ages - 1)] - (from < 0 ? 0 : variances[Math.min(from, grid.ages - 1)]));
    }

    private double total(int first) {
        double total = 0;
        for (int age = 0; age < grid.ages; age++) {
            total += byAge[age] * weekday(age, first);
        }
        return total;
    }

    /** Where little has been reported, the earlier periods say more than the period's own reports. */
    private void estimateFinals(Triangle reports, int rows) {
        for (int first = 0; first < grid.phases; first++) {
            double total = total(first);
            for (int age = 0; age < grid.ages; age++) {
                shares[first][age] = total <= 0
                        ? 1
                        : (age == 0 ? 0 : shares[first][age - 1]) + byAge[age] * weekday(age, first) / total;
            }
        }
        for (int row = 0; row < rows; row++) {
            int age = step - grid.firstStep(row);
            double share = share(row, age);
            double own = share > 0 ? Math.max(0, reports.at(row, age)) / share : 0;
            double usual = age >= grid.ages - 1 ? 0 : suggested(row);
            double odds = (1 - share) / share;
            double trust = usual <= 0
                    ? 1
                    : share <= 0
                            ? 0
                            : 1
                                    / (1
                                            + (dispersion / (usual * share) + ODDS_VARIANCE * odds * odds)
                                                    / (LEVEL_VARIANCE + dispersion / (usual * grid.cycle)));
            finals[row] = trust * own + (1 - trust) * usual;
        }
    }

    /** The last week's level, at this weekday's part of it. Its growth goes on, but by half in the last period. */
    private double suggested(int row) {
        int cycle = grid.cycle;
        double[] weeks = new double[WEEKS_OF_PATTERN];
        double alike = dispersion;
        for (int week = 0; week < WEEKS_OF_PATTERN; week++) {
            int sameWeekday = row - (week + 1) * cycle;
            double sum = 0;
            for (int earlier = sameWeekday + cycle - 1; earlier >= Math.max(0, sameWeekday); earlier--) {
                sum += finals[earlier];
            }
            weeks[week] = sum;
            alike += sameWeekday < 0 ? 0 : finals[sameWeekday];
        }
        double all = cycle * dispersion;
        for (double week : weeks) {
            all += week;
        }
        double steadying = SHARED_WORTH * dispersion;
        return weeks[0] * alike / all * Math.pow((weeks[0] + steadying) / (weeks[1] + steadying), 1 - 0.5 / cycle);
    }

    private void estimateShares(Triangle reports, double[] weights, @Nullable Delays shared) {
        // By the weekday of age 0, so that a row adds to consecutive cells.
        double[][] seen = new double[grid.phases][grid.ages];
        double[][] exposed = new double[grid.phases][grid.ages];
        double[] squares = new double[grid.ages];
        double[] totals = new double[grid.phases];
        Arrays.setAll(totals, this::total);
        for (int row = 0; row < grid.rows; row++) {
            int first = grid.firstStep(row);
            int phase = grid.firstPhase(row);
            double[] own = shares[phase];
            double[] known = reports.known[row];
            double exposure = finals[row] / totals[phase];
            int ages = totals[phase] > 0 ? Math.min(grid.ages, step - first + 1) : 0;
            for (int age = Math.max(0, step - MEMORY + 1 - first); age < ages; age++) {
                double weight = weights[step - first - age];
                double change = known[age] - (age == 0 ? 0 : known[age - 1]);
                double error = change - finals[row] * (own[age] - (age == 0 ? 0 : own[age - 1]));
                seen[phase][age] += weight * change;
                exposed[phase][age] += weight * exposure;
                squares[age] += weight * error * error;
            }
        }
        estimateVariances(squares, exposed, reports.counts);
        estimateAges(seen, exposed, shared);
        for (int group = 0; group < AGE_GROUPS && grid.phases > 1; group++) {
            estimateWeekdays(group, seen, exposed, shared);
        }
    }

    private void estimateVariances(double[] squares, double[][] exposed, boolean counts) {
        double sum = 0;
        for (int age = 0; age < grid.ages; age++) {
            double exposure = 0;
            for (double[] ofWeekday : exposed) {
                exposure += ofWeekday[age];
            }
            double share = Math.abs(shares[0][age] - (age == 0 ? 0 : shares[0][age - 1]));
            sum += Math.max(exposure > 0 ? squares[age] / exposure : 0, counts ? share * (1 - Math.min(1, share)) : 0);
            variances[age] = sum;
        }
        dispersion = Math.max(counts ? 1 : Double.MIN_NORMAL, sum);
    }

    private void estimateAges(double[][] seen, double[][] exposed, @Nullable Delays shared) {
        for (int age = 0; age < grid.ages; age++) {
            double reported = 0;
            double exposure = 0;
            for (int first = 0; first < grid.phases; first++) {
                reported += seen[first][age];
                exposure += exposed[first][age] * weekday(age, first);
            }
            double common = shared == null ? 0 : shared.byAge[age];
            double worth = shared == null ? 0 : SHARED_WORTH * dispersion / Math.max(Math.abs(common), 1.0 / grid.ages);
            byAge[age] = exposure + worth > 0 ? (reported + worth * common) / (exposure + worth) : common;
        }
    }

    private void estimateWeekdays(int group, double[][] seen, double[][] exposed, @Nullable Delays shared) {
        for (int phase = 0; phase < grid.phases; phase++) {
            double worth = (shared == null ? 1 : SHARED_WORTH) * dispersion;
            double reported = worth * (shared == null ? 1 : shared.byWeekday[group][phase]);
            double expected = worth;
            for (int age = group; age < (group == AGE_GROUPS - 1 ? grid.ages : Math.min(group + 1, grid.ages)); age++) {
                if (byAge[age] > 0) {
                    int first = grid.phaseAfter(phase, grid.phases - grid.phaseAfter(0, age));
                    reported += seen[first][age];
                    expected += exposed[first][age] * byAge[age];
                }
            }
            byWeekday[group][phase] = Math.max(0, reported / expected);
        }
    }
}
