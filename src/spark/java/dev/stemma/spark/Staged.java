package dev.stemma.spark;

import dev.stemma.api.Language;
import dev.stemma.check.DocumentCheck;
import dev.stemma.check.Flaw;
import dev.stemma.check.Pending;
import dev.stemma.check.Profiles;
import dev.stemma.graph.Described;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.store.DocumentWriter;
import dev.stemma.text.SortedLines;
import dev.stemma.vocab.Vocabulary;
import java.io.Closeable;
import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** One document's quads and facts, which wait until it has been read to its end. Those of a large one wait on disk. */
final class Staged implements DocumentCheck.Listener, Closeable {
    private final SortedLines quads = new SortedLines();
    private final SortedLines facts = new SortedLines();
    private final SurveyedDocument document;
    private final Node graph;
    private final Language language;
    private final Descriptions descriptions;
    private final DocumentWriter writer;

    Staged(SurveyedDocument document, Language language) {
        this.document = document;
        this.language = language;
        graph = document.iri();
        descriptions = new Descriptions(graph);
        writer = new DocumentWriter(document, this::triple);
    }

    void fill(Profiles profiles) throws IOException {
        DocumentCheck.run(document, profiles, this);
    }

    private void triple(Triple triple) {
        add(quads, Shard.line(graph, triple));
        if (Vocabulary.get().links().contains(triple.getPredicate())) {
            add(Fact.link(triple));
        }
    }

    @Override
    public void entity(Described entity) {
        writer.entity(entity);
        descriptions.add(entity);
    }

    @Override
    public void unfounded(Triple link) {
        writer.unfounded(link);
    }

    @Override
    public void flaw(Flaw flaw) {
        writer.flaw(flaw);
        add(Fact.flaw(flaw, language));
    }

    @Override
    public void pending(Pending pending) {
        add(Fact.pending(pending, Shard.line(document.iris().links(), writer.write(pending)), language));
    }

    private void add(Fact fact) {
        add(facts, Codec.json(fact));
    }

    /** A full disk is no fault of the document's, so it is an error that fails the task. */
    private static void add(SortedLines lines, String line) {
        try {
            lines.add(line);
        } catch (UncheckedIOException e) {
            throw new IOError(e);
        }
    }

    /** Without duplicates. */
    Iterator<String> quads() {
        return quads.read();
    }

    Iterator<Fact> facts() {
        return Iter.concat(
                Iter.map(facts.read(), line -> descriptions.identify(Codec.read(line, Fact.class))),
                descriptions.facts());
    }

    @Override
    public void close() {
        quads.close();
        facts.close();
    }
}
