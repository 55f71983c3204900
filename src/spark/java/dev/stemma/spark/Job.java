package dev.stemma.spark;

import dev.stemma.api.StemmaException;
import java.io.IOException;
import org.apache.commons.io.function.IOSupplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** One run: list, digest, convert, join, write. The driver sees only counts and the names of shards. */
final class Job {
    private static final long FILES_PER_TASK = 20_000;
    private static final long FILES_PER_JOIN = 200_000;
    private static final long BYTES_PER_SHARD = 128L << 20;
    private static final long FACT_BYTES_PER_JOIN = 16L << 20;

    private final Rules rules;
    private final InputFolder input;
    private final Workspace work;

    Job(SparkSession spark, Rules rules, String inputName, String outputName) {
        this.rules = rules;
        Hadoop hadoop = new Hadoop(spark);
        input = opening(inputName, () -> InputFolder.open(hadoop, inputName, rules.language()));
        work = new Workspace(
                spark, opening(outputName, () -> OutputFolder.create(hadoop, outputName, inputName, rules.language())));
    }

    private static <T> T opening(String name, IOSupplier<T> folder) {
        try {
            return folder.get();
        } catch (IOException e) {
            throw new StemmaException(name + ": " + e.getMessage(), e);
        }
    }

    Summary run(@Nullable Integer wanted) throws IOException {
        InputListing listing = new InputListing(work, input);
        work.shuffleInto(work.tasks(listing.files(), FILES_PER_JOIN));
        DuplicateFiles copies =
                new DuplicateFiles(work, input, rules, listing.rows(work.tasks(listing.files(), FILES_PER_TASK)));
        listing.forget();

        int shards = wanted != null
                ? wanted
                : Math.max(work.tasks(copies.bytes(), BYTES_PER_SHARD), work.tasks(copies.files(), FILES_PER_TASK));
        FactTable facts =
                new FactTable(work.keep(DocumentConversion.of(copies.plan(shards), input, work.output(), rules)));
        work.shuffleInto(work.tasks(work.bytes(), FACT_BYTES_PER_JOIN));

        Aliases aliases = new Aliases(work, facts, rules);
        FactTable joined = new FactTable(work.keep(aliases.quads()
                .union(aliases.clashes())
                .union(Contradictions.of(work, facts, aliases, rules))
                .union(Pendings.of(facts, aliases, rules))
                .union(Derivations.cycles(work, facts, aliases, rules))));
        return new Results(work, rules, facts, joined).write(shards, listing.files() - copies.files());
    }
}
