package dev.epitrend.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.epitrend.failure.ExitStatus;
import dev.epitrend.failure.Failure;
import dev.epitrend.failure.Wording;
import dev.epitrend.format.SheetFormat;
import dev.epitrend.input.InputFile;
import dev.epitrend.resource.Resources;
import dev.epitrend.scan.BadRow;
import dev.epitrend.scan.SourceData;
import dev.epitrend.series.Days;
import dev.epitrend.table.WrittenTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The stored form of a {@link RunRecord}. Within a format version, fields may be added and none changed. */
final class RunRecordJson {
    private static final int FORMAT_VERSION = 1;

    private final JsonGenerator json;

    @FunctionalInterface
    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private RunRecordJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(RunRecord record, OutputStream out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        new RunRecordJson(json).run(record);
        json.writeRaw('\n');
        json.flush();
    }

    private void run(RunRecord record) throws IOException {
        Failure failure = record.failure();
        json.writeStartObject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("runId", record.id().text());
        json.writeStringField("epitrendVersion", Resources.version());
        json.writeStringField("status", failure == null ? "succeeded" : "failed");
        json.writeNumberField("exitStatus", (failure == null ? ExitStatus.DONE : failure.status()).code());
        json.writeStringField("error", failure == null ? null : failure.getMessage());
        json.writeStringField("started", record.started().toString());
        json.writeNumberField("seconds", RunRecord.seconds(record.duration()));
        texts("jobs", record.request().jobWords());
        map(
                "options",
                record.request().recordedOptions(),
                option -> json.writeStringField(option.getKey(), option.getValue()));
        objects("inputs", record.inputs(), file -> input(file, record.sources()));
        objects("sources", record.sources(), this::source);
        objects("tables", record.tables(), this::table);
        texts("warnings", record.warnings());
        objects(
                "skippedRows",
                record.sources().stream()
                        .flatMap(source -> source.skippedRows().stream())
                        .toList(),
                this::skipped);
        map(
                "phaseSeconds",
                record.phases(),
                phase -> json.writeNumberField(Wording.word(phase.getKey()), RunRecord.seconds(phase.getValue())));
        objects("queries", record.queries(), this::query);
        map(
                "tasksByExecutor",
                record.tasksByExecutor(),
                executor -> json.writeNumberField(executor.getKey(), executor.getValue()));
        json.writeEndObject();
    }

    /** A file whose source was refused has no rows or checksum. */
    private void input(InputFile file, List<SourceData> sources) throws IOException {
        json.writeStringField("path", file.address().toString());
        if (file.format() instanceof SheetFormat sheet) {
            json.writeStringField("sheet", sheet.name());
        }
        json.writeStringField("source", file.source().name());
        json.writeNumberField("bytes", file.size());
        for (SourceData source : sources) {
            for (SourceData.ReadFile read : source.files()) {
                if (read.file().label().equals(file.label())) {
                    json.writeStringField("checksum", "crc32c:" + HexFormat.of().toHexDigits(read.checksum()));
                    json.writeNumberField("rows", read.rows());
                    json.writeBooleanField("weekly", read.weekly());
                }
            }
        }
    }

    private void source(SourceData source) throws IOException {
        json.writeStringField("source", source.source().name());
        json.writeNumberField("rows", source.rows());
        json.writeNumberField("locations", source.locations());
        json.writeNumberField("corrections", source.corrections());
        if (source.hasDays()) {
            json.writeStringField("firstDay", Days.date(source.days().first()).toString());
            json.writeStringField("lastDay", Days.date(source.days().last()).toString());
        }
    }

    private void table(WrittenTable table) throws IOException {
        json.writeStringField("table", table.table().tableName());
        json.writeNumberField("rows", table.rows());
        json.writeStringField("path", table.address().toString());
    }

    private void skipped(BadRow row) throws IOException {
        json.writeStringField("file", row.file());
        json.writeNumberField("line", row.line());
        json.writeStringField("reason", row.reason());
    }

    private void query(RunRecord.Query query) throws IOException {
        json.writeStringField("query", query.job());
        json.writeStringField("engine", Wording.word(query.engine()));
        json.writeNumberField("seconds", RunRecord.seconds(query.duration()));
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private <K, V> void map(String name, Map<K, V> entries, Fields<Map.Entry<K, V>> field) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<K, V> entry : entries.entrySet()) {
            field.write(entry);
        }
        json.writeEndObject();
    }
}
