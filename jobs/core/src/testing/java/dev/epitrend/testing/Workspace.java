package dev.epitrend.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.epitrend.platform.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A folder with inputs in {@code in/} and tables in {@code out/}, deleted when it is closed. */
public final class Workspace implements AutoCloseable {
    public final Path root;
    public final Path in;
    public final Path out;

    public Workspace() throws IOException {
        root = Files.createTempDirectory("epitrend-test");
        in = Files.createDirectory(root.resolve("in"));
        out = root.resolve("out");
    }

    public Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    public Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(in.resolve(name).getParent());
        return Files.write(in.resolve(name), bytes);
    }

    /** Runs on the whole input folder. The words are separated by spaces. */
    public Outcome run(String words) {
        return runOn(in, words);
    }

    public Outcome runOn(Object input, String words) {
        return Outcome.of(Map.of(), arguments(input, words));
    }

    public List<String> arguments(Object input, String words) {
        var arguments = new ArrayList<>(List.of("run", "--input", input.toString(), "--output", out.toString()));
        arguments.addAll(List.of(words.split(" ")));
        return arguments;
    }

    /** The table's lines, without the header. */
    public List<String> rows(String table) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve(table + ".csv"));
        return lines.subList(1, lines.size());
    }

    public List<String> column(String table, int column) throws IOException {
        return rows(table).stream().map(row -> row.split(",", -1)[column]).toList();
    }

    public Map<String, String> tables() throws IOException {
        return tablesIn(out);
    }

    /** Each CSV file's text, by name. */
    public static Map<String, String> tablesIn(Path folder) throws IOException {
        var tables = new TreeMap<String, String>();
        for (Path file : filesIn(folder)) {
            if (file.toString().endsWith(".csv")) {
                tables.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return tables;
    }

    public static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    public JsonNode lastRecord() throws IOException {
        List<Path> records = filesIn(out.resolve("runs"));
        return new ObjectMapper().readTree(records.get(records.size() - 1).toFile());
    }

    /** Writes the page of the tables that are there. */
    public String page() throws IOException {
        Outcome.of("report", "--tables", out).succeeded();
        return Files.readString(out.resolve("report.html"));
    }

    /** What that page's scripts are given. */
    public JsonNode pageData() throws IOException {
        String page = page();
        int start = page.indexOf('>', page.indexOf("application/json")) + 1;
        return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script", start)));
    }

    @Override
    public void close() {
        Storage.local(root).delete();
    }

    /** Writes {@code a.csv}, with a line for each part between semicolons. */
    public Path table(String lines) throws IOException {
        return write("a.csv", lines.replace("; ", "\n") + "\n");
    }

    /** Writes {@code a.xlsx}, with a sheet for each name and its lines. */
    public Path workbook(Map<String, String> sheets) throws IOException {
        try (var out = Files.newOutputStream(in.resolve("a.xlsx"));
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            new TreeMap<>(sheets).forEach((name, text) -> {
                var sheet = book.newWorksheet(name);
                String[] lines = text.split("; ", -1);
                for (int row = 0; row < lines.length; row++) {
                    String[] cells = lines[row].split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            });
        }
        return in.resolve("a.xlsx");
    }

    /** Some columns of a table, joined by spaces. */
    public List<String> cells(String table, int... columns) throws IOException {
        return rows(table).stream()
                .map(row -> Arrays.stream(columns)
                        .mapToObj(column -> row.split(",", -1)[column])
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }
}
