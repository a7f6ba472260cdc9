package dev.epitrend.ingest;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;

/**
 * One version of an ingested file, as it is recorded. Text that is not known is empty.
 *
 * @param etag with lastModified, what the server said, so that it can later say "unchanged"
 */
@JsonIgnoreProperties(ignoreUnknown = true)
record Version(
        int formatVersion,
        String address,
        String time,
        long bytes,
        String sha256,
        String source,
        String licence,
        String credit,
        String etag,
        String lastModified) {
    static final int FORMAT_VERSION = 1;
}
