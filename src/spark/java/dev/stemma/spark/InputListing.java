package dev.stemma.spark;

import static org.apache.spark.sql.functions.col;

import dev.stemma.files.Candidate.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** Lists the input level by level. The folders of a level are spread over the executors, and stay there. */
final class InputListing {
    private static final long FOLDERS_PER_TASK = 2_000;

    private final Workspace work;
    private final List<JavaRDD<Listed>> levels = new ArrayList<>();
    private long files;

    InputListing(Workspace work, InputFolder input) {
        this.work = work;
        JavaRDD<Listed> folders = work.context().parallelize(List.of(new Listed(input.root(), "", null, 0)), 1);
        for (long waiting = 1; waiting > 0; ) {
            JavaRDD<Listed> level = spread(folders, work.tasks(waiting, FOLDERS_PER_TASK))
                    .flatMap(folder -> children(input, folder))
                    .persist(StorageLevel.DISK_ONLY());
            Map<Boolean, Long> counts = level.map(each -> each.reason() == null).countByValue();
            levels.add(level);
            files += counts.getOrDefault(false, 0L);
            waiting = counts.getOrDefault(true, 0L);
            folders = level.filter(each -> each.reason() == null);
        }
    }

    /** Partitions by name, so that a task that is run again gets the same folders. */
    private static JavaRDD<Listed> spread(JavaRDD<Listed> all, int tasks) {
        return all.mapToPair(each -> new Tuple2<>(each.location().hashCode(), each))
                .partitionBy(new HashPartitioner(tasks))
                .values();
    }

    private static Iterator<Listed> children(InputFolder input, Listed folder) {
        Volume.Children children;
        try {
            if (input.isStore(folder.location())) {
                return Iter.of(new Listed(folder.location(), folder.path(), Reason.PASSED_OVER, 0));
            }
            children = input.volume().list(folder.location());
        } catch (IOException e) {
            return Iter.of(unlisted(folder, e));
        }
        boolean[] failed = {false};
        return Stream.generate(() -> {
                    try {
                        return Optional.ofNullable(failed[0] ? null : children.next())
                                .map(child -> below(folder, child));
                    } catch (IOException e) {
                        failed[0] = true;
                        return Optional.of(unlisted(folder, e));
                    }
                })
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
    }

    private static Listed below(Listed folder, Volume.Child child) {
        String path = (folder.path().isEmpty() ? "" : folder.path() + "/") + Volume.name(child.location());
        return new Listed(child.location(), path, child.reason(), child.size());
    }

    /**
     * A folder that is unreadable or gone is passed on as a file, to be refused with a finding. Other errors fail the
     * task.
     */
    private static Listed unlisted(Listed folder, IOException cause) {
        if (!InputFile.isLasting(cause)) {
            throw new UncheckedIOException(folder.location() + ": " + cause.getMessage(), cause);
        }
        return new Listed(folder.location(), folder.path(), Reason.NAMED, 0);
    }

    long files() {
        return files;
    }

    Dataset<Row> rows(int tasks) {
        JavaRDD<Row> rows = levels.stream()
                .reduce(JavaRDD::union)
                .orElseThrow()
                .filter(each -> each.reason() != null)
                .map(Listed::row);
        return work.spark()
                .createDataFrame(rows, StructType.fromDDL(Listed.COLUMNS))
                .repartition(tasks, col("location"));
    }

    void forget() {
        levels.forEach(JavaRDD::unpersist);
    }
}
