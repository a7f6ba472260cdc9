package dev.epitrend.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.epitrend.job.GivenNames;
import dev.epitrend.option.Option;
import dev.epitrend.option.Parsers;
import dev.epitrend.platform.resource.Resources;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.report.document.Document;
import dev.epitrend.report.message.Disease;
import dev.epitrend.report.message.KeyMessages;
import dev.epitrend.report.page.Page;
import dev.epitrend.report.reading.Atlas;
import dev.epitrend.report.reading.Folder;
import dev.epitrend.report.reading.MeasureResults;
import dev.epitrend.report.reading.Naming;
import dev.epitrend.report.text.Catalogue;
import dev.epitrend.run.Jobs;
import dev.epitrend.run.StoredRun;
import dev.epitrend.store.StoredTable;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes a folder's {@code report.html}, and its first screen as {@code summary.md}. */
public final class Report {
    private static final List<String> MODULES = List.of(
            "wording/words",
            "wording/terms",
            "wording/labels",
            "wording/sentences",
            "wording/headline",
            "wording/cautions",
            "wording/gist",
            "wording/people",
            "wording/episodes",
            "wording/height",
            "alarms",
            "levels",
            "excess",
            "who",
            "family",
            "measures",
            "matrix",
            "overview",
            "parts",
            "elements",
            "tables",
            "charts",
            "bulletin",
            "series",
            "view",
            "groups",
            "hotspots",
            "listing",
            "detail",
            "seasons",
            "heatmap",
            "rising",
            "curves",
            "sections",
            "distrust",
            "origins",
            "map",
            "page");

    private static final ObjectMapper JSON = new ObjectMapper();

    public static final String FILE = "report.html";
    public static final String BRIEF = "summary.md";
    public static final Option<Integer> SUPPRESS_BELOW = Option.of(
            "suppress-below",
            "N",
            Parsers.within(3, 1000),
            "Keep counts from 1 to N - 1 off the report, with all that would give them away. The tables stay whole.");

    /** Where one is empty, the run's own holds, and otherwise the page's default. Of two limits for small counts, the higher holds. */
    public record Labels(String title, String measure, GivenNames naming, int suppressBelow) {}

    private Report() {}

    private static Folder.Request request(Labels labels, boolean brief) {
        return new Folder.Request(
                Naming.given(labels.title(), labels.measure(), labels.naming()), labels.suppressBelow(), brief);
    }

    /** Of the tables that a run has just written, as lines for the terminal. It reads only their newest periods. */
    public static List<String> keyMessages(Address folder, StoredRun run, Labels labels) {
        List<MeasureResults> measures = Folder.read(folder, run, request(labels, true));
        return measures.isEmpty()
                ? List.of()
                : PlainText.lines(KeyMessages.of(Disease.of(measures, Catalogue.english())));
    }

    /** Returns the key messages, as lines for the terminal. */
    public static List<String> write(Address folder, Labels labels, Consumer<String> notices) {
        Document document = Document.of(
                Disease.of(Folder.read(folder, request(labels, false), notices), Catalogue.english()), new Atlas());
        KeyMessages key = document.opening();
        List<ReportData> measures =
                StoredTable.readSteadily(folder, Jobs.TABLES, tables -> MeasurePages.read(tables, labels, notices));
        ReportData first = measures.get(0);
        Origin lead = first.origins().get(first.lead());
        if (lead != null
                && first.name().isEmpty()
                && labels.measure().isEmpty()
                && lead.counted().isEmpty()
                && lead.column().isEmpty()) {
            notices.accept(
                    "the page cannot say what its figures count; name it with --measure-name, as in --measure-name 'flu admissions'");
        }
        Map<String, String> parts = Map.of(
                "style",
                webJar("uplot", "dist/uPlot.min.css") + Resources.text("report/report.css"),
                "library",
                library("uplot", "uPlot.iife")
                        + (measures.stream().allMatch(measure -> measure.map() == null)
                                ? ""
                                : library("d3-array", "d3-array") + library("d3-geo", "d3-geo")),
                // A page in one file can import only what is in its own addresses.
                "modules",
                json(Map.of(
                        "imports",
                        MODULES.stream()
                                .collect(Collectors.toMap(
                                        name -> name.substring(name.indexOf('/') + 1),
                                        name -> "data:text/javascript;base64,"
                                                + Base64.getEncoder()
                                                        .encodeToString(Resources.text("report/" + name + ".js")
                                                                .getBytes(UTF_8)))))),
                // No name can then close the script element that holds the data.
                "data",
                json(measures.size() == 1 ? first : MeasurePages.of(measures)).replace("<", "\\u003c"));
        folder.child(FILE)
                .replaceText(
                        Page.of(document, "@scope (main) to (.bulletin) {" + parts.get("style") + "}", """
<script id="data" type="application/json">%s</script>
<script>%s</script>
<script type="importmap">%s</script>
<script type="module">import "page";</script>""".formatted(
                                        parts.get("data"), parts.get("library"), parts.get("modules"))));
        folder.child(BRIEF).replaceText(PlainText.markdown(key));
        return PlainText.lines(key);
    }

    private static String library(String name, String script) {
        return "/*\n" + webJar(name, "LICENSE") + "*/\n" + webJar(name, "dist/" + script + ".min.js") + "\n";
    }

    private static String webJar(String name, String file) {
        String version = Resources.table("report/libraries.tsv").stream()
                .filter(line -> line[0].equals(name))
                .findFirst()
                .orElseThrow()[1];
        return Resources.text("/META-INF/resources/webjars/" + name + "/" + version + "/" + file);
    }

    static String json(Object data) {
        try {
            return JSON.writeValueAsString(data);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
