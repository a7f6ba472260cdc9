package dev.epitrend.report.chart;

import dev.epitrend.place.Place;
import dev.epitrend.report.markup.Markup;
import java.util.List;

/**
 * Places in the colour of their class: shapes where they have one, and otherwise dots.
 *
 * @param land the shapes without data, drawn below
 * @param borders the shapes whose edges are drawn above, such as the states of counties
 * @param alarmLabel what the key calls the mark of an alarm
 */
public record MapChart(
        List<Area> areas,
        List<Place> land,
        List<Place> borders,
        List<Circle> circles,
        List<Key> keys,
        String alarmLabel)
        implements Chart {

    public record Area(Place place, String name, Shade shade, boolean alarm) {}

    /** A hotspot. */
    public record Circle(Place centre, double radiusKm, String label) {}

    public record Key(Shade shade, String label) {}

    @Override
    public Markup toSvg(String title, String description) {
        return new MapPlot(this).draw(title, description);
    }
}
