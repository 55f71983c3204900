package dev.stemma.store;

import dev.stemma.check.DocumentCheck;
import dev.stemma.check.Flaw;
import dev.stemma.check.Pending;
import dev.stemma.graph.Described;
import dev.stemma.graph.RecordTriples;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.store.links.FlawTriples;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;

/** Turns the second pass over a document into its graph. */
public final class DocumentWriter implements DocumentCheck.Listener {
    private final RecordTriples record;
    private final FlawTriples flaws;

    /** It writes what is said of the document itself at once. */
    public DocumentWriter(SurveyedDocument document, Consumer<Triple> out) {
        record = new RecordTriples(document, out);
        flaws = new FlawTriples(document.iris(), out);
        record.writeDocument();
    }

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
        write(pending);
    }

    /** See {@link FlawTriples#write(Pending)}. */
    public Triple write(Pending pending) {
        return flaws.write(pending);
    }
}
