package dev.epitrend.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** Writes rows as one Parquet file, without a SQL session. */
final class ParquetSink implements RowSink {
    private static final long ROW_GROUP_BYTES = 32L << 20;

    private final MessageType schema;
    private final ParquetWriter<Group> writer;
    private Group row;
    private int column;
    private long rows;

    ParquetSink(Table table, OutputStream out) throws IOException {
        schema = new MessageType(
                table.tableName(),
                table.columns().stream().map(ParquetSink::field).toList());
        writer = ExampleParquetWriter.builder(new StreamFile(out))
                .withConf(new PlainParquetConfiguration())
                .withType(schema)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .withRowGroupSize(ROW_GROUP_BYTES)
                .build();
        row = new SimpleGroup(schema);
    }

    private static Type field(Column column) {
        var field = switch (column.type()) {
            case TEXT -> Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
            case DATE -> Types.optional(PrimitiveTypeName.INT32).as(LogicalTypeAnnotation.dateType());
            case INTEGER -> Types.optional(PrimitiveTypeName.INT64);
            case DECIMAL -> Types.optional(PrimitiveTypeName.DOUBLE);
        };
        return field.named(column.name());
    }

    @Override
    public RowSink text(String value) {
        if (!value.isEmpty()) {
            row.add(column, value);
        }
        return empty();
    }

    @Override
    public RowSink date(int day) {
        row.add(column, day);
        return empty();
    }

    @Override
    public RowSink integer(long value) {
        row.add(column, value);
        return empty();
    }

    @Override
    public RowSink decimal(double value) {
        if (!Double.isNaN(value)) {
            row.add(column, value);
        }
        return empty();
    }

    @Override
    public RowSink empty() {
        column++;
        return this;
    }

    @Override
    public void endRow() {
        try {
            writer.write(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        row = new SimpleGroup(schema);
        column = 0;
        rows++;
    }

    long finish() throws IOException {
        writer.close();
        return rows;
    }

    /** Leaves the stream open: closing it is what publishes the file, and that is its owner's decision. */
    private static final class StreamFile extends PositionOutputStream implements OutputFile {
        private final OutputStream out;
        private long position;

        StreamFile(OutputStream out) {
            this.out = new BufferedOutputStream(out);
        }

        @Override
        public void write(int value) throws IOException {
            out.write(value);
            position++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            position += length;
        }

        @Override
        public void close() throws IOException {
            out.flush();
        }

        @Override
        public long getPos() {
            return position;
        }

        @Override
        public PositionOutputStream create(long blockSizeHint) {
            return this;
        }

        @Override
        public PositionOutputStream createOrOverwrite(long blockSizeHint) {
            return this;
        }

        @Override
        public boolean supportsBlockSize() {
            return false;
        }

        @Override
        public long defaultBlockSize() {
            return 0;
        }
    }
}
