package dev.stemma.store;

import dev.stemma.check.DocumentCheck;
import dev.stemma.check.Flaw;
import dev.stemma.check.Pending;
import dev.stemma.check.Profiles;
import dev.stemma.graph.Described;
import dev.stemma.graph.RecordTriples;
import dev.stemma.graph.SurveyedDocument;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;

/** A document's whole graph: its record, its backbone and its findings. */
@FunctionalInterface
interface DocumentTriples {
    void writeTo(Consumer<Triple> out) throws IOException;

    /** A small document is converted now, on this thread. A large one streams into the database when its turn comes. */
    static DocumentTriples of(SurveyedDocument document, Profiles profiles) throws IOException {
        if (!document.isSmall()) {
            return out -> convert(document, profiles, out);
        }
        List<Triple> triples = new ArrayList<>();
        convert(document, profiles, triples::add);
        return triples::forEach;
    }

    private static void convert(SurveyedDocument document, Profiles profiles, Consumer<Triple> out) throws IOException {
        RecordTriples record = new RecordTriples(document, out);
        FlawTriples flaws = new FlawTriples(document.iris(), out);
        record.writeDocument();
        DocumentCheck.run(document, profiles, new DocumentCheck.Listener() {
            @Override
            public void entity(Described entity) {
                record.write(entity);
            }

            @Override
            public void unfounded(Triple link) {
                record.quote(link);
            }

            @Override
            public void flaw(Flaw flaw) {
                flaws.write(flaw, null);
            }

            @Override
            public void pending(Pending pending) {
                flaws.write(pending);
            }
        });
    }
}
