package dev.epitrend.report.explorer;

import dev.epitrend.report.chart.Shade;
import dev.epitrend.report.reading.Atlas;
import dev.epitrend.report.reading.MeasureResults;
import dev.epitrend.report.text.Catalogue;
import dev.epitrend.report.text.Formats;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All that the scripts are given.
 *
 * @param labels those that hold for every measure. A slot such as {@code {low}} is left in them for a script to fill with a figure
 * @param limit that of small counts; 0 for none
 */
record PageData(
        String locale,
        Map<String, String> labels,
        Map<String, Colours> shades,
        int limit,
        List<PlaceName> places,
        List<MapShapes> maps,
        List<MeasureView> measures) {

    record Colours(String background, String color) {}

    record PlaceName(String location, String province, String name) {}

    static PageData of(List<MeasureResults> measures, Catalogue text, Atlas atlas) {
        Formats formats = new Formats(text);
        Index<PlaceName> places = new Index<>();
        MapShapes.Shared maps = new MapShapes.Shared(atlas);
        double series = measures.stream().mapToInt(PageSizeBudget::weight).sum();
        List<MeasureView> views = measures.stream()
                .map(results -> MeasureView.of(
                        new MeasureWords(results, text, formats, places),
                        PageSizeBudget.of(results, PageSizeBudget.weight(results) / series),
                        maps))
                .toList();
        return new PageData(
                text.locale().toLanguageTag(),
                MeasureWords.labels(text, "explorer.label."),
                Arrays.stream(Shade.values())
                        .collect(Collectors.toMap(
                                shade -> shade.name().toLowerCase(Locale.ROOT),
                                shade -> new Colours(shade.colour(), shade.ink()),
                                (one, same) -> one,
                                TreeMap::new)),
                measures.stream()
                        .mapToInt(results -> results.findings().disclosure().limit())
                        .max()
                        .orElse(0),
                places.all(),
                maps.all(),
                views);
    }
}
