package dev.epitrend.tabular;

import dev.epitrend.platform.storage.Address;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;

/** The archive that a text file is in. */
public sealed interface Packing extends Serializable {
    Packing NONE = new None();

    /** The text's bytes. The stream is that of the stored file. */
    InputStream unpack(InputStream stored, Address file) throws IOException;

    record None() implements Packing {
        @Override
        public InputStream unpack(InputStream stored, Address file) {
            return stored;
        }
    }

    record Gzip() implements Packing {
        @Override
        public InputStream unpack(InputStream stored, Address file) throws IOException {
            return new Gunzip(stored);
        }
    }

    record Zip(long size, String entry) implements Packing {
        @Override
        public InputStream unpack(InputStream stored, Address file) throws IOException {
            return ZipTable.open(file, size, entry);
        }
    }
}
