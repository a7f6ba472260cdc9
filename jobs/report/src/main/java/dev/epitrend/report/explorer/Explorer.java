package dev.epitrend.report.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.epitrend.platform.resource.Resources;
import dev.epitrend.report.reading.Atlas;
import dev.epitrend.report.reading.MeasureResults;
import dev.epitrend.report.text.Catalogue;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What a page needs for its element {@code <div id="explorer">}.
 *
 * @param style for the page's style sheet
 * @param scripts the elements to put after that one
 */
public record Explorer(String style, String scripts) {
    private static final Pattern IMPORT = Pattern.compile("(?m)^((?:import .*|}) from \")\\./(\\w+)\\.js(\";)$");

    public static Explorer of(List<MeasureResults> measures, Catalogue text, Atlas atlas) {
        Map<String, String> modules = new TreeMap<>();
        addModule("main", modules);
        return new Explorer(
                uPlot("dist/uPlot.min.css") + Resources.beside(Explorer.class, "explorer.css"), """
                <script id="explorer-data" type="application/json">%s</script>
                <script>/*\n%s*/\n%s</script>
                <script type="importmap">%s</script>
                <script type="module">import "main";</script>
                """.formatted(
                                PageJson.of(PageData.of(measures, text, atlas)),
                                uPlot("LICENSE"),
                                uPlot("dist/uPlot.iife.min.js"),
                                PageJson.of(Map.of("imports", modules))));
    }

    /** With all that it imports. A page in one file can import only by name, from addresses that hold the code itself. */
    private static void addModule(String name, Map<String, String> modules) {
        if (!modules.containsKey(name)) {
            String code = Resources.beside(Explorer.class, name + ".js");
            byte[] named = IMPORT.matcher(code).replaceAll("$1$2$3").getBytes(UTF_8);
            modules.put(
                    name, "data:text/javascript;base64," + Base64.getEncoder().encodeToString(named));
            IMPORT.matcher(code).results().forEach(imported -> addModule(imported.group(2), modules));
        }
    }

    private static String uPlot(String file) {
        String version = Resources.beside(Explorer.class, "uplot-version.txt").strip();
        return Resources.text("/META-INF/resources/webjars/uplot/" + version + "/" + file);
    }
}
