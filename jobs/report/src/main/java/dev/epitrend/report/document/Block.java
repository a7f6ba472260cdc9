package dev.epitrend.report.document;

import dev.epitrend.report.chart.Chart;
import dev.epitrend.report.markup.Markup;
import java.util.List;

/** A part of a section. A note is empty where there is nothing to add. */
public sealed interface Block permits Block.Figure, Block.Paragraph, Block.Notes, DocumentTable {
    /** The description is its text alternative. */
    record Figure(String title, String description, Chart chart, String note) implements Block {
        public Markup toSvg() {
            return chart.toSvg(title, description);
        }
    }

    record Paragraph(String text) implements Block {}

    /** Sentences on one subject. */
    record Notes(String heading, List<String> sentences) implements Block {}
}
