package dev.stemma.publish;

import dev.stemma.answer.Graphs;
import dev.stemma.api.Document;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Store;
import dev.stemma.store.PublishedStore;
import dev.stemma.store.StoreFolder;
import dev.stemma.text.Phrase;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * What a published store got, and what it did not.
 *
 * @param losses how many values went from the records that stay
 */
public record Publication(int quads, int documents, List<Withheld> entities, Map<Loss, Integer> losses) {
    /** An entity that went whole. */
    public record Withheld(String id, Phrase reason) {}

    /** Publishes the store, which is open on the folder. With no base, IRIs keep the source's. */
    public static Publication make(
            Store store, StoreFolder folder, Path to, @Nullable String base, Policy policy, LocalDate day) {
        PublishedStore target = new PublishedStore(folder, to, base);
        List<Document> before = store.documents();
        Graphs graphs = Graphs.of(store);
        Snapshot source = new Snapshot(store);
        Closed closed = new Closed(source, graphs, policy, day);
        if (!before.equals(store.documents())) {
            throw new StemmaException(folder.root() + " changed while it was being read. Publish it again.");
        }
        NavigableSet<String> documents = new TreeSet<>();
        before.forEach(document -> documents.add(document.sha256()));
        Set<Node> persons = Persons.in(source, store.base(), policy);
        Texts texts = new Texts(source, closed, persons, policy, store.base());
        Sieve sieve = new Sieve(source, closed, persons, texts, policy);
        Renaming names = new Renaming(
                store.base(),
                target.base(),
                target.secret(),
                policy.flag("withholdPersonIdentifiers") ? persons : Set.of(),
                documents,
                texts);
        // Sorted, since the source's order follows the private names.
        List<Quad> quads = sieve.quads().stream()
                .map(quad -> Quad.create(
                        names.of(quad.getGraph()),
                        names.of(quad.getSubject()),
                        quad.getPredicate(),
                        names.of(quad.getObject())))
                .sorted(Comparator.comparing((Quad quad) -> quad.getGraph().getURI())
                        .thenComparing(quad -> quad.getSubject().getURI())
                        .thenComparing(quad -> quad.getPredicate().getURI())
                        .thenComparing(quad -> quad.getObject().toString()))
                .toList();
        target.write(quads);
        List<Withheld> entities = closed.reasons().entrySet().stream()
                .filter(entry -> source.isDescribed(entry.getKey()))
                .map(entry -> new Withheld(closed.id(entry.getKey()), entry.getValue()))
                .sorted(Comparator.comparing(Withheld::id))
                .toList();
        return new Publication(quads.size(), documents.size(), entities, sieve.losses());
    }
}
