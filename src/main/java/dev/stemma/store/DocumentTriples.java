package dev.stemma.store;

import dev.stemma.check.DocumentCheck;
import dev.stemma.check.Profiles;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.store.tdb.Batch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;

/** A document's whole graph: its record, its backbone and its findings. */
@FunctionalInterface
interface DocumentTriples {
    int BATCH = 50_000;

    void writeTo(Consumer<Batch> out) throws IOException;

    /** A small document is converted now, on this thread. A large one streams into the database when its turn comes. */
    static DocumentTriples of(SurveyedDocument document, Profiles profiles) throws IOException {
        if (!document.isSmall()) {
            return out -> batches(document, profiles, out);
        }
        List<Batch> batches = new ArrayList<>();
        batches(document, profiles, batches::add);
        return batches::forEach;
    }

    private static void batches(SurveyedDocument document, Profiles profiles, Consumer<Batch> out) throws IOException {
        Batch[] batch = {new Batch()};
        convert(document, profiles, triple -> {
            batch[0].add(triple);
            if (batch[0].size() == BATCH) {
                out.accept(batch[0].finish());
                batch[0] = new Batch();
            }
        });
        out.accept(batch[0].finish());
    }

    static void convert(SurveyedDocument document, Profiles profiles, Consumer<Triple> out) throws IOException {
        DocumentCheck.run(document, profiles, new DocumentWriter(document, out));
    }
}
