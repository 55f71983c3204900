package dev.stemma.spark;

import dev.stemma.files.Candidate.Reason;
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
 */
record Listed(String location, String path, @Nullable Reason reason, long size) implements Serializable {

    static final String COLUMNS = "location string, path string, reason string, size long";

    static Listed of(Row row) {
        return new Listed(
                row.getAs("location"),
                row.getAs("path"),
                Reason.valueOf(row.<String>getAs("reason")),
                row.<Long>getAs("size"));
    }

    Row row() {
        return RowFactory.create(location, path, why().name(), size);
    }

    Reason why() {
        return Objects.requireNonNull(reason);
    }

    /** The file's package: the direct child of the input folder that it is in. */
    String pack() {
        return path.split("/", 2)[0];
    }
}
