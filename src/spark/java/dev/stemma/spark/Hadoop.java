package dev.stemma.spark;

import dev.stemma.api.StemmaException;
import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** The file systems that the job was configured with, on the driver and on executors. */
record Hadoop(SerializableConfiguration settings) implements Serializable {
    Hadoop(SparkSession spark) {
        this(new SerializableConfiguration(spark.sparkContext().hadoopConfiguration()));
    }

    /** A local disk is used without Hadoop's checksum files. */
    FileSystem of(Path path) throws IOException {
        FileSystem system = path.getFileSystem(settings.value());
        return system instanceof LocalFileSystem local ? local.getRaw() : system;
    }

    Path qualified(String name) {
        try {
            Path path = new Path(name);
            return of(path).makeQualified(path);
        } catch (IOException | IllegalArgumentException e) {
            throw new StemmaException(name + ": " + e.getMessage(), e);
        }
    }
}
