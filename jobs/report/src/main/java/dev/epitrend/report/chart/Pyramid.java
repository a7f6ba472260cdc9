package dev.epitrend.report.chart;

import dev.epitrend.report.chart.Svg.Anchor;
import dev.epitrend.report.markup.Markup;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Two sexes by age, back to back.
 *
 * @param rows from the youngest, who are drawn at the bottom
 */
public record Pyramid(String leftTitle, String rightTitle, List<Row> rows) implements Chart {
    private static final double HEAD = 22;
    private static final double GAP = 5;

    public record Row(String age, Bar left, Bar right) {}

    /** The length is NaN where only the label may be shown. */
    public record Bar(double length, String label) {}

    @Override
    public Markup toSvg(String title, String description) {
        double rowHeight = Math.max(15, Math.min(26, 200.0 / rows.size()));
        Markup svg = Svg.open(Svg.NARROW, HEAD + rows.size() * rowHeight, title, description);
        List<Bar> bars =
                rows.stream().flatMap(row -> Stream.of(row.left(), row.right())).toList();
        double middle = Svg.NARROW / 2;
        double inner = GAP
                + rows.stream().mapToDouble(row -> Svg.widthOf(row.age())).max().orElse(0) / 2;
        double room = middle
                - inner
                - GAP
                - bars.stream()
                        .mapToDouble(bar -> Svg.widthOf(bar.label()))
                        .max()
                        .orElse(0);
        double longest = bars.stream()
                .mapToDouble(Bar::length)
                .filter(length -> length > 0)
                .max()
                .orElse(1);
        ToDoubleFunction<Bar> width = bar -> bar.length() > 0 ? Math.max(0, room) * bar.length() / longest : 0;
        Svg.callout(svg, leftTitle, middle - inner, HEAD / 2, Anchor.END, Svg.INK);
        Svg.callout(svg, rightTitle, middle + inner, HEAD / 2, Anchor.START, Svg.INK);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double top = HEAD + (rows.size() - 1 - i) * rowHeight;
            double y = top + rowHeight / 2;
            double left = width.applyAsDouble(row.left());
            double right = width.applyAsDouble(row.right());
            Svg.text(svg, row.age(), middle, y, Anchor.MIDDLE, Svg.INK);
            Svg.rect(svg, middle - inner - left, top + 1.5, left, rowHeight - 3, Svg.BLUE, "");
            Svg.rect(svg, middle + inner, top + 1.5, right, rowHeight - 3, Shade.AMOUNT_3.colour(), "");
            Svg.text(svg, row.left().label(), middle - inner - left - GAP, y, Anchor.END, Svg.SOFT_INK);
            Svg.text(svg, row.right().label(), middle + inner + right + GAP, y, Anchor.START, Svg.SOFT_INK);
        }
        return svg.close();
    }
}
