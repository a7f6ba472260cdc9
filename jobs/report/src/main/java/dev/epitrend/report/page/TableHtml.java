package dev.epitrend.report.page;

import dev.epitrend.platform.text.Wording;
import dev.epitrend.report.chart.Shade;
import dev.epitrend.report.document.DocumentTable;
import dev.epitrend.report.document.TableCell;
import dev.epitrend.report.markup.Markup;
import dev.epitrend.series.SeriesKey;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Lays out a table. The rows that are not printed follow it, folded away. */
final class TableHtml {
    /** The explorer lists the rest. */
    private static final int MOST_ROWS = 300;

    private static final int FEW_COLUMNS = 4;

    /** So few are kept on one printed page. */
    private static final int FEW_ROWS = 8;

    private final Markup html;
    private final DocumentTable table;

    TableHtml(Markup html, DocumentTable table) {
        this.html = html;
        this.table = table;
    }

    void write() {
        html.open("div", "class", style()).element("h3", table.title());
        if (!table.keys().isEmpty()) {
            html.open("p", "class", "keys");
            table.keys()
                    .forEach(key -> html.element("span", key.label(), "class", styleOf(key.shade()))
                            .text(" "));
            html.close();
        }
        rows(table.firstRows());
        DocumentTable.Cut cut = table.cut();
        if (cut != null) {
            boolean folded = table.rows().size() <= MOST_ROWS;
            if (folded) {
                html.open("details").element("summary", cut.offer());
                rows(table.rows().subList(cut.rows(), table.rows().size()));
                html.close();
            }
            html.element("p", cut.notice(), "class", folded ? "remark on-paper" : "remark");
        }
        if (!table.note().isEmpty()) {
            html.element("p", table.note(), "class", "remark");
        }
        html.close();
    }

    private String style() {
        return "sheet"
                + (has(DocumentTable.Kind.SIGN)
                        ? " signs"
                        : has(DocumentTable.Kind.SENTENCE)
                                ? " prose"
                                : table.columns().size() <= FEW_COLUMNS ? " narrow" : "")
                + (table.firstRows().size() <= FEW_ROWS ? " short" : "");
    }

    private boolean has(DocumentTable.Kind kind) {
        return table.columns().stream().anyMatch(column -> column.kind() == kind);
    }

    private void rows(List<DocumentTable.Row> rows) {
        html.open("div", "class", "scroll", "role", "region", "aria-label", table.title(), "tabindex", 0)
                .open("table")
                .open("thead")
                .open("tr");
        for (DocumentTable.Column column : table.columns()) {
            html.open("th", "scope", "col", "class", Wording.word(column.kind()))
                    .element("span", column.heading())
                    .close();
        }
        html.close().close().open("tbody");
        boolean labelled = has(DocumentTable.Kind.SENTENCE);
        for (DocumentTable.Row row : rows) {
            html.open("tr", "class", row.sum() ? "sum" : "");
            for (int i = 0; i < row.cells().size(); i++) {
                DocumentTable.Column column = table.columns().get(i);
                if (i == 0) {
                    html.open("th", "scope", "row");
                    content(row.cells().get(i));
                } else if (column.kind() == DocumentTable.Kind.SIGN) {
                    sign(row.cells().get(i));
                } else {
                    html.open(
                            "td",
                            "class",
                            Wording.word(column.kind()),
                            "data-heading",
                            labelled ? column.heading() : "");
                    content(row.cells().get(i));
                }
                html.close();
            }
            html.close();
        }
        html.close().close().close();
    }

    private void sign(TableCell cell) {
        html.open("td", "class", styleOf(cell), "title", cell.detail());
        if (cell.subject() != null) {
            html.element("a", cell.text(), "href", address(cell.subject()), "aria-label", cell.detail());
        } else {
            html.text(cell.text());
        }
    }

    private void content(TableCell cell) {
        if (cell.subject() != null) {
            html.element("a", cell.text(), "href", address(cell.subject()), "class", styleOf(cell));
        } else if (!styleOf(cell).isEmpty()) {
            html.element("span", cell.text(), "class", styleOf(cell));
        } else {
            html.text(cell.text());
        }
        if (!cell.detail().isEmpty()) {
            html.text(" ").element("small", cell.detail());
        }
    }

    private static String styleOf(TableCell cell) {
        return (styleOf(cell.shade()) + (cell.alarm() ? " alarmed" : "")).strip();
    }

    private static String styleOf(Shade shade) {
        return shade == Shade.NONE ? "" : "shade " + Wording.word(shade);
    }

    /** The rules for the classes that cells are given. */
    static String shadeRules() {
        return Arrays.stream(Shade.values())
                .map(shade -> ".bulletin .shade." + Wording.word(shade) + "{background:" + shade.colour() + ";color:"
                        + shade.ink() + "}\n")
                .collect(Collectors.joining());
    }

    /** Where the explorer shows it. */
    private static String address(TableCell.Subject subject) {
        SeriesKey key = subject.key();
        return (subject.measure().isEmpty() ? "#" : "#measure=" + encoded(subject.measure()) + "&")
                + "stratum=" + encoded(key.stratum().toCell())
                + "&location=" + encoded(key.location())
                + (key.province().isEmpty() ? "" : "&province=" + encoded(key.province()));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
