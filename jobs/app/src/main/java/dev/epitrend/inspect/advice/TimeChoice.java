package dev.epitrend.inspect.advice;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.read.cell.BadCell;
import dev.epitrend.read.cell.DateColumn;
import dev.epitrend.read.cell.DateEvidence;
import dev.epitrend.read.cell.DateOrder;
import dev.epitrend.read.cell.DateReader;
import dev.epitrend.read.cell.DateText;
import dev.epitrend.read.cell.DaySet;
import dev.epitrend.read.cell.Season;
import dev.epitrend.read.cell.WeekSystem;
import dev.epitrend.read.cell.WrittenDate;
import dev.epitrend.read.layout.HeaderWords;
import dev.epitrend.read.layout.Role;
import dev.epitrend.series.Days;
import dev.epitrend.series.Period;
import dev.epitrend.tabular.Cells;
import dev.epitrend.tabular.Header;
import dev.epitrend.tabular.UnreadableFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that tell the time. */
final class TimeChoice {
    /** A way to tell the time, and the rows that it puts in one period. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Clock(Map<Role, ColumnSample> columns, int[] periods) {
        static Clock of(Map<Role, ColumnSample> columns) {
            return new Clock(
                    new TreeMap<>(columns),
                    columns.values().stream()
                            .map(column -> column.cells)
                            .reduce(Grouping::join)
                            .orElseThrow());
        }
    }

    private static final double SELDOM = 0.4;
    private static final double USUALLY = 0.85;
    private static final int LEAST_TELLING = 5;

    private TimeChoice() {}

    /** Returns each row's day, which is only good for ordering; none if the time stays open. */
    static Optional<int[]> choose(Draft draft) {
        List<Clock> clocks = given(draft)
                .or(() -> weekFromFirstToLastDay(draft))
                .map(List::of)
                .orElseGet(() -> finest(clocks(draft)));
        clocks = withoutCopies(draft, clocks);
        if (clocks.size() == 2
                && clocks.stream().allMatch(clock -> clock.columns().size() == 1)) {
            clocks = withReleases(draft, clocks);
        }
        if (clocks.size() != 1) {
            draft.leaveOpen(Role.DATE, "Which column holds the date or the week?", answers(draft, clocks));
            return Optional.empty();
        }
        Map<Role, ColumnSample> columns = clocks.get(0).columns();
        columns.forEach(draft::assign);
        chooseSeasonStart(draft, columns);
        int[] iso = days(draft, clocks.get(0), WeekSystem.ISO);
        checkStep(draft, iso);
        ColumnSample week = columns.getOrDefault(Role.WEEK, columns.get(Role.DATE));
        if (week != null
                && draft.given.timing().weeks() == null
                && (columns.containsKey(Role.WEEK) || unreadable(iso) > 0)) {
            int[] mmwr = days(draft, clocks.get(0), WeekSystem.MMWR);
            if (unreadable(mmwr) < unreadable(iso)
                    || week.name.toLowerCase(Locale.ROOT).contains("mmwr")) {
                draft.weeks = WeekSystem.MMWR;
                draft.notes.add("The weeks are numbered as CDC does, from Sunday.");
                return Optional.of(mmwr);
            }
            if (unreadable(mmwr) == unreadable(iso) && columns.containsKey(Role.WEEK)) {
                draft.notes.add(
                        "The weeks are read as ISO weeks, from Monday. Add --weeks mmwr if they are CDC's, from Sunday.");
            }
        }
        return Optional.of(iso);
    }

    /** Two dates that are always six days apart settle the period, which day dates it, and the order of day and month. */
    private static Optional<Clock> weekFromFirstToLastDay(Draft draft) {
        List<ColumnSample> dates = draft.free(ColumnKind.DATE);
        for (ColumnSample first : dates.size() == 2 ? dates : List.<ColumnSample>of()) {
            for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
                if (dates.stream()
                        .anyMatch(last -> IntStream.range(0, first.cells.length)
                                .allMatch(row -> (long) last.date(last.text(row))
                                                        .day(order)
                                                - first.date(first.text(row)).day(order)
                                        == Days.WEEK - 1))) {
                    draft.order = order;
                    if (!first.says(HeaderWords.START) && !draft.isGiven("dated")) {
                        Collections.addAll(draft.further, "--dated", "start");
                    }
                    if (first.isConstant() && !draft.isGiven("period")) {
                        Collections.addAll(draft.further, "--period", "week");
                    }
                    return Optional.of(Clock.of(Map.of(Role.DATE, first)));
                }
            }
        }
        return Optional.empty();
    }

    /** One date may be written twice, in two forms. */
    private static List<Clock> withoutCopies(Draft draft, List<Clock> clocks) {
        List<Clock> kept = new ArrayList<>();
        List<int[]> seen = new ArrayList<>();
        for (Clock clock : clocks) {
            int[] days = clocks.size() == 1 ? new int[0] : days(draft, clock, WeekSystem.ISO);
            if (seen.stream()
                    .noneMatch(other -> 20
                                    * IntStream.range(0, days.length)
                                            .filter(row -> days[row] != other[row])
                                            .count()
                            < days.length)) {
                kept.add(clock);
                seen.add(days);
            }
        }
        return kept;
    }

    /** Such as weeks that begin again on each 1 January. */
    private static void checkStep(Draft draft, int[] days) {
        DaySet all = new DaySet();
        Arrays.stream(days).forEach(all::add);
        if (draft.given.timing().period() == null
                && draft.sample.whole()
                && all.size() > 2 * LEAST_TELLING
                && !all.hasNeighbours(Period.DAY)
                && all.usualWeekday().isEmpty()
                && !all.isMonthly()
                && !draft.free(ColumnKind.NUMBER).isEmpty()) {
            Collections.addAll(draft.further, "--period", "PERIOD");
            draft.ask(
                    "What does a row cover? No two dates are consecutive, and they fall on no one weekday.",
                    Stream.of(Period.Unit.WEEK, Period.Unit.MONTH, Period.Unit.DAY)
                            .map(unit -> new Question.Answer(
                                    List.of("--period", Wording.word(unit)),
                                    "the " + Wording.word(unit) + " that holds its date"))
                            .toList());
        }
    }

    private static ColumnSample first(Clock clock) {
        return clock.columns().values().iterator().next();
    }

    /** A case may have a day of report, which serves to correct for late reports. */
    private static List<Question.Answer> answers(Draft draft, List<Clock> clocks) {
        List<Question.Answer> answers = new ArrayList<>();
        for (Clock clock : clocks) {
            String roles = clock.columns().entrySet().stream()
                    .map(role -> Wording.word(role.getKey()) + "=" + role.getValue().name)
                    .collect(Collectors.joining(","));
            answers.add(new Question.Answer(
                    List.of("--columns", roles),
                    draft.answer(Role.DATE, first(clock), "").reason()));
            clocks.stream()
                    .filter(other -> clocks.size() == 2 && !other.equals(clock) && follows(draft, other, clock))
                    .forEach(later -> answers.add(new Question.Answer(
                            List.of("--columns", roles + ",reported=" + first(later).name),
                            "the same, and correct for late reports")));
        }
        return answers;
    }

    private static boolean follows(Draft draft, Clock later, Clock earlier) {
        int[] after = days(draft, later, WeekSystem.ISO);
        int[] before = days(draft, earlier, WeekSystem.ISO);
        int[] delays = IntStream.range(0, after.length)
                .filter(row -> after[row] != WrittenDate.NONE && before[row] != WrittenDate.NONE)
                .map(row -> after[row] - before[row])
                .toArray();
        return 50 * Arrays.stream(delays).filter(delay -> delay < -Days.WEEK).count() <= delays.length
                && Arrays.stream(delays).sum() > 0;
    }

    /** A later date that goes with many earlier ones dates releases if the values come again under it, and otherwise reports. */
    private static List<Clock> withReleases(Draft draft, List<Clock> clocks) {
        for (int i = 0; i < 2; i++) {
            Clock earlier = clocks.get(i);
            Clock later = clocks.get(1 - i);
            List<ColumnSample> numbers = draft.free(ColumnKind.NUMBER);
            if (numbers.isEmpty()
                    || Grouping.determines(earlier.periods(), later.periods())
                    || !follows(draft, later, earlier)) {
                continue;
            }
            double again = shareRepeated(draft, earlier, later, numbers.get(numbers.size() - 1));
            boolean named = first(later).says(HeaderWords.RELEASE);
            if (named
                    || (again < SELDOM && numbers.stream().anyMatch(column -> column.says(HeaderWords.CASES)))
                    || again > USUALLY) {
                Role role = named || again > USUALLY ? Role.VERSION : Role.REPORTED;
                draft.assign(role, first(later));
                draft.notes.add(Wording.quote(first(later).name)
                        + (role == Role.VERSION
                                ? " dates releases, of which the newest holds."
                                : " dates reports, which add up.")
                        + " The job nowcast corrects for what is still to come.");
                return List.of(earlier);
            }
        }
        return clocks;
    }

    /** How often a period's later row holds about as much as its earlier one. NaN if too few show it. */
    private static double shareRepeated(Draft draft, Clock earlier, Clock later, ColumnSample values) {
        int[] slots = Grouping.join(
                earlier.periods(), draft.free(ColumnKind.PLACE, ColumnKind.GROUP, ColumnKind.TEXT, ColumnKind.CODE));
        int[] known = days(draft, later, WeekSystem.ISO);
        double[] highest = new double[Grouping.count(slots)];
        int[] counts = new int[2];
        IntStream.range(0, slots.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> known[row]))
                .forEach(row -> {
                    if (highest[slots[row]] >= LEAST_TELLING) {
                        counts[values.number(row) >= USUALLY * highest[slots[row]] ? 1 : 0]++;
                    }
                    highest[slots[row]] = Math.max(highest[slots[row]], values.number(row));
                });
        return counts[0] + counts[1] < LEAST_TELLING ? Double.NaN : (double) counts[1] / (counts[0] + counts[1]);
    }

    /** The summer's weeks belong to the first year from the one that follows a change of season on. */
    private static void chooseSeasonStart(Draft draft, Map<Role, ColumnSample> columns) {
        ColumnSample season = columns.get(Role.SEASON);
        ColumnSample part = columns.getOrDefault(Role.WEEK, columns.get(Role.MONTH));
        boolean weekly = columns.containsKey(Role.WEEK);
        if (season == null
                || part == null
                || draft.isGiven("season-start")
                || part.judged().stream()
                        .allMatch(cell ->
                                new Season(null).yearOf(season.text(0), DateText.numberInYear(cell, weekly), weekly)
                                        > 0)) {
            return;
        }
        int[] starts = IntStream.range(1, part.cells.length)
                .filter(row -> Season.firstYear(season.text(row)) == Season.firstYear(season.text(row - 1)) + 1)
                .map(row -> DateText.numberInYear(part.text(row), weekly))
                .distinct()
                .toArray();
        if (starts.length == 1 && starts[0] > 1) {
            Collections.addAll(draft.further, "--season-start", Integer.toString(starts[0]));
        } else {
            Collections.addAll(draft.further, "--season-start", "N");
            draft.ask(
                    Season.REMEDY,
                    (weekly ? Stream.of("40", "27", "36") : Stream.of("10", "7", "9"))
                            .map(start -> new Question.Answer(List.of("--season-start", start), ""))
                            .toList());
        }
    }

    private static long unreadable(int[] days) {
        return Arrays.stream(days).filter(day -> day == WrittenDate.NONE).count();
    }

    private static Optional<Clock> given(Draft draft) {
        Map<Role, ColumnSample> columns = new EnumMap<>(Role.class);
        for (Role role : Role.TIME) {
            draft.named(draft.given.columns().get(role)).ifPresent(column -> columns.put(role, column));
        }
        return Collections.disjoint(columns.keySet(), Set.of(Role.DATE, Role.WEEK, Role.MONTH))
                ? Optional.empty()
                : Optional.of(Clock.of(columns));
    }

    /** In the order of preference: a date needs no knowledge of how weeks are numbered. */
    private static List<Clock> clocks(Draft draft) {
        List<Clock> clocks = new ArrayList<>();
        draft.free(ColumnKind.DATE).stream()
                .sorted(Comparator.comparing(
                        column -> !column.says(HeaderWords.START) && !column.says(HeaderWords.END)))
                .forEach(date -> clocks.add(Clock.of(Map.of(Role.DATE, date))));
        draft.free(ColumnKind.YEAR_WEEK).forEach(week -> clocks.add(Clock.of(Map.of(Role.WEEK, week))));
        draft.free(ColumnKind.YEAR_MONTH).forEach(month -> clocks.add(Clock.of(Map.of(Role.MONTH, month))));
        // Dates that name only months say less than a year and its week.
        boolean dated = draft.free(ColumnKind.DATE).stream()
                .anyMatch(date -> !date.isConstant()
                        && (draft.free(ColumnKind.WEEK).isEmpty()
                                || date.date(date.judged().get(0)).unit() != Period.Unit.MONTH));
        for (ColumnSample year : dated
                ? List.<ColumnSample>of()
                : draft.free(draft.free(ColumnKind.YEAR).isEmpty() ? ColumnKind.SEASON : ColumnKind.YEAR)) {
            Role yearRole = draft.natures.get(year) == ColumnKind.YEAR ? Role.YEAR : Role.SEASON;
            draft.free(ColumnKind.WEEK).forEach(week -> clocks.add(Clock.of(Map.of(yearRole, year, Role.WEEK, week))));
            for (ColumnSample month : draft.free(ColumnKind.WEEK).isEmpty()
                            || !draft.free(ColumnKind.DAY).isEmpty()
                    ? draft.free(ColumnKind.MONTH)
                    : List.<ColumnSample>of()) {
                draft.free(ColumnKind.DAY)
                        .forEach(day -> clocks.add(Clock.of(Map.of(yearRole, year, Role.MONTH, month, Role.DAY, day))));
                clocks.add(Clock.of(Map.of(yearRole, year, Role.MONTH, month)));
            }
        }
        return clocks;
    }

    /** Leaves out those that only repeat another, or are coarser. Two dates of a case, such as onset and report, both stay. */
    private static List<Clock> finest(List<Clock> clocks) {
        List<Clock> kept = new ArrayList<>();
        for (Clock clock : clocks) {
            if (kept.stream().noneMatch(other -> covers(other, clock))) {
                kept.removeIf(other -> covers(clock, other));
                kept.add(clock);
            }
        }
        return kept;
    }

    private static boolean covers(Clock fine, Clock coarse) {
        ColumnSample one = fine.columns().get(Role.DATE);
        ColumnSample other = coarse.columns().get(Role.DATE);
        boolean rivals = one != null
                && other != null
                && !other.isConstant()
                && other.date(other.judged().get(0)).unit() == Period.Unit.DAY
                && Stream.of(HeaderWords.START, HeaderWords.END, HeaderWords.WEEK, HeaderWords.MONTH)
                        .noneMatch(other::says)
                && !(Grouping.determines(one.cells, other.cells) && one.cells.length > 20 && one.distinct.size() > 10);
        return !rivals && Grouping.determines(fine.periods(), coarse.periods());
    }

    private static int[] days(Draft draft, Clock clock, WeekSystem weeks) {
        Map<Role, ColumnSample> columns = clock.columns();
        ToIntFunction<Role> index = role -> Optional.ofNullable(columns.get(role))
                .map(column -> column.index)
                .orElse(Header.ABSENT);
        Role main = Stream.of(Role.DATE, Role.DAY, Role.WEEK, Role.MONTH)
                .filter(columns::containsKey)
                .findFirst()
                .orElseThrow();
        DateColumn.Form form = switch (main) {
            case WEEK -> DateColumn.Form.WEEK;
            case MONTH -> DateColumn.Form.MONTH;
            case DAY -> DateColumn.Form.PARTS;
            default -> DateColumn.Form.DATE;
        };
        DateColumn column = new DateColumn(
                form,
                index.applyAsInt(main),
                Math.max(index.applyAsInt(Role.YEAR), index.applyAsInt(Role.SEASON)),
                index.applyAsInt(Role.MONTH),
                index.applyAsInt(Role.DAY),
                weeks,
                columns.containsKey(Role.SEASON) ? new Season(main == Role.MONTH ? 7 : 27) : null);
        DateEvidence evidence = new DateEvidence();
        int[] dayFirst = days(
                draft,
                clock,
                new DateReader(column, DateOrder.DMY, draft.sample.header().serialEpoch(), evidence));
        try {
            DateOrder order = draft.read.spelling().dateOrder() != null
                    ? draft.read.spelling().dateOrder()
                    : evidence.settle(Optional.empty());
            return order == DateOrder.DMY
                    ? dayFirst
                    : days(
                            draft,
                            clock,
                            new DateReader(column, order, draft.sample.header().serialEpoch(), evidence));
        } catch (UnreadableFile open) {
            if (draft.order != null && !draft.further.contains("--date-order")) {
                Collections.addAll(draft.further, "--date-order", Wording.word(draft.order));
            }
            if (!draft.further.contains("--date-order")) {
                Collections.addAll(draft.further, "--date-order", "ORDER");
                draft.ask(
                        "In which order are the dates? Here " + open.getMessage() + ".",
                        Stream.of(DateOrder.DMY, DateOrder.MDY)
                                .map(order -> new Question.Answer(
                                        List.of("--date-order", Wording.word(order)), order.phrase()))
                                .toList());
            }
            return dayFirst;
        }
    }

    private static int[] days(Draft draft, Clock clock, DateReader reader) {
        Map<Integer, Integer> byPeriod = new HashMap<>();
        return IntStream.range(0, clock.periods().length)
                .map(row -> byPeriod.computeIfAbsent(clock.periods()[row], period -> {
                    try {
                        return reader.day(Cells.of(draft.sample.rows().get(row)));
                    } catch (BadCell bad) {
                        return WrittenDate.NONE;
                    }
                }))
                .toArray();
    }
}
