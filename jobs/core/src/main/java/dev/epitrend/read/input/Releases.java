package dev.epitrend.read.input;

import dev.epitrend.platform.storage.Address;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.SortedMap;
import java.util.TreeMap;

/** The earlier versions that {@code ingest} keeps beside a file. */
public final class Releases {
    public static final String FOLDER = "_history";

    private Releases() {}

    /** The last version of each day, by the day in UTC on which it was fetched. None for a file that was not ingested. */
    public static SortedMap<LocalDate, Address.Entry> of(Address file) {
        SortedMap<LocalDate, Address.Entry> releases = new TreeMap<>();
        for (Address.Entry version : file.sibling(FOLDER).child(file.name()).list()) {
            if (version.folder() && version.name().matches("\\d{8}T.*")) {
                version.address()
                        .child(file.name())
                        .find()
                        .ifPresent(copy -> releases.put(
                                LocalDate.parse(
                                        version.name()
                                                .substring(0, version.name().indexOf('T')),
                                        DateTimeFormatter.BASIC_ISO_DATE),
                                copy));
            }
        }
        return releases;
    }
}
