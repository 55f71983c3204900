package dev.stemma.spark;

import dev.stemma.read.Candidate.Reason;
import java.io.Serializable;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of the input.
 *
 * @param path below the input
 * @param reason absent for a folder that is still to be listed
 * @param fault why a folder could not be listed
 */
record Listed(
        String location,
        String path,
        @Nullable Reason reason,
        long size,
        @Nullable String fault) implements Serializable {

    static final String COLUMNS = "location string, path string, reason string, size long, fault string";

    static Listed of(Row row) {
        return new Listed(
                row.getAs("location"),
                row.getAs("path"),
                Reason.valueOf(row.<String>getAs("reason")),
                row.<Long>getAs("size"),
                row.getAs("fault"));
    }

    Row row() {
        return RowFactory.create(location, path, why().name(), size, fault);
    }

    Reason why() {
        return Objects.requireNonNull(reason);
    }

    /** The direct child of the input that it is in. */
    String pack() {
        return path.split("/", 2)[0];
    }
}
