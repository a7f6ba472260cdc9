package dev.epitrend.job;

import dev.epitrend.analysis.GroupLeaders;
import dev.epitrend.analysis.LineFit;
import dev.epitrend.series.Area;
import dev.epitrend.series.DailySeries;
import dev.epitrend.series.DayRange;
import dev.epitrend.series.Names;
import dev.epitrend.source.Subject;
import dev.epitrend.table.Table;
import dev.epitrend.table.TableContent;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;

/** For each month and age group, the areas whose trend promises the most doses on the first day of the next month. */
final class DoseForecastJob implements Job {
    private record Group(int day, String ageGroup) implements Comparable<Group>, Serializable {
        @Override
        public int compareTo(Group other) {
            return day != other.day ? Integer.compare(day, other.day) : Names.compare(ageGroup, other.ageGroup);
        }
    }

    private record Forecast(String area, double doses) implements Comparable<Forecast>, Serializable {
        @Override
        public int compareTo(Forecast other) {
            int order = Double.compare(other.doses, doses);
            return order != 0 ? order : Names.compare(area, other.area);
        }
    }

    @Override
    public String name() {
        return "dose-forecast";
    }

    @Override
    public List<Subject> needs() {
        return List.of(Subject.DOSES);
    }

    @Override
    public List<TableContent> run(JobContext context) {
        int minDays = context.options().forecast().minDays();
        SortedMap<Group, List<Forecast>> highest = context.data(Subject.DOSES)
                .areas()
                .aggregate(
                        new GroupLeaders<Group, Forecast>(
                                context.options().forecast().top()),
                        (leaders, area) -> add(leaders, area, minDays),
                        GroupLeaders::merge)
                .inOrder();
        return List.of(new TableContent.Reduced(
                Table.DOSE_FORECAST,
                sink -> highest.forEach((group, forecasts) -> {
                    int rank = 0;
                    for (Forecast forecast : forecasts) {
                        sink.date(group.day())
                                .text(group.ageGroup())
                                .integer(++rank)
                                .text(forecast.area())
                                .decimal(forecast.doses())
                                .endRow();
                    }
                })));
    }

    private static GroupLeaders<Group, Forecast> add(GroupLeaders<Group, Forecast> leaders, Area area, int minDays) {
        for (String ageGroup : area.locations().stream()
                .map(series -> series.key().division())
                .distinct()
                .toList()) {
            DailySeries doses = area.total(key -> key.division().equals(ageGroup));
            for (YearMonth month : doses.days().months()) {
                LineFit fit = LineFit.ofReportedDays(doses, DayRange.of(month));
                int firstOfNext = DayRange.of(month).last() + 1;
                if (fit.points() >= minDays) {
                    leaders.offer(
                            new Group(firstOfNext, ageGroup),
                            new Forecast(area.name(), Math.max(0, fit.valueAt(firstOfNext))));
                }
            }
        }
        return leaders;
    }
}
