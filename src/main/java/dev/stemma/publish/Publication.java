package dev.stemma.publish;

import dev.stemma.api.BusyException;
import dev.stemma.api.Document;
import dev.stemma.api.PublishResult;
import dev.stemma.api.PublishResult.Withheld;
import dev.stemma.api.StemmaException;
import dev.stemma.query.Graphs;
import dev.stemma.store.PublishedStore;
import dev.stemma.store.StoreAccess;
import dev.stemma.store.StoreFolder;
import dev.stemma.text.SortedLines;
import dev.stemma.vocab.Terms;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Makes a public copy of a store. */
public final class Publication {
    private Publication() {}

    /** With no base, IRIs keep the source's. */
    public static PublishResult make(StoreAccess store, Path to, @Nullable String base, Policy policy, LocalDate day) {
        StoreFolder folder = store.folder();
        PublishedStore target = new PublishedStore(folder, to, base);
        // What is sorted on disk stays inside the source, which only its owner can read.
        try (SortedLines subjects = new SortedLines(folder.temporary());
                SortedLines kept = new SortedLines(folder.temporary())) {
            Draft draft = store.consistently(() -> sift(store, target, policy, day, subjects, kept));
            // An embargo or a withdrawal that came meanwhile must not be overtaken.
            if (!draft.from().equals(store.documents())) {
                throw new BusyException(folder.root() + " changed while it was being read. Publish it again.");
            }
            target.write(draft.output().quads());
            Map<String, Integer> values = new LinkedHashMap<>();
            draft.losses().forEach((loss, count) -> values.put(loss.key(), count));
            return new PublishResult(draft.output().count(), draft.from().size(), draft.entities(), values);
        } catch (UncheckedIOException e) {
            throw new StemmaException(folder.root() + ": cannot sort what is to be published: " + e.getMessage(), e);
        }
    }

    private record Draft(List<Document> from, Output output, List<Withheld> entities, Map<Loss, Integer> losses) {}

    private static Draft sift(
            StoreAccess store,
            PublishedStore target,
            Policy policy,
            LocalDate day,
            SortedLines subjects,
            SortedLines kept) {
        List<Document> from = store.documents();
        Graphs graphs = Graphs.of(store);
        SourceRecords source = new SourceRecords(graphs);
        WithheldEntities closed = new WithheldEntities(source, graphs, policy, day);
        Set<Node> persons = Persons.in(source, store.base(), policy);
        Texts texts = new Texts(source, closed, persons, policy, store.base());
        NavigableSet<String> documents = new TreeSet<>();
        from.forEach(document -> documents.add(document.sha256()));
        Set<Node> renamed = policy.flag("withholdPersonIdentifiers") ? persons : Set.of();
        Renaming names = new Renaming(store.base(), target.base(), target.secret(), renamed, documents, texts);
        Output output = new Output(source, store.base(), names, kept);
        RecordFilter records = new RecordFilter(source, closed, persons, texts, policy);
        source.subjects(subject -> subjects.add(subject.getURI()));
        source.batches(Iter.map(subjects.read(), Terms::iri), batch -> records.filter(batch, output::add));
        return new Draft(from, output, closed.described(), records.losses());
    }
}
