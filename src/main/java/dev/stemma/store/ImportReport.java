package dev.stemma.store;

import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Outcome;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Language;
import dev.stemma.check.FindingList;
import dev.stemma.check.Flaw;
import dev.stemma.graph.Iris;
import dev.stemma.read.Note;
import dev.stemma.store.links.FlawTriples;
import dev.stemma.store.links.StoredFlaws;
import dev.stemma.store.log.DocumentState;
import dev.stemma.store.log.Entry;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;

/** What an import tells its caller. The findings of a stored document are read back from the graph. */
final class ImportReport {
    /** From here on, one pass over the store's findings costs less than a look at every link that might dangle. */
    private static final long MANY_ENTITIES = 20_000;

    private final DatasetGraph dataset;
    private final Iris iris;
    private final Language language;
    private final Function<String, DocumentState> holdings;
    private final FindingList findings = new FindingList();
    private final Map<String, String> names = new HashMap<>();

    ImportReport(DatasetGraph dataset, Iris iris, Language language, Function<String, DocumentState> holdings) {
        this.dataset = dataset;
        this.iris = iris;
        this.language = language;
        this.holdings = holdings;
    }

    void note(ImportItem item, Note note) {
        findings.add(Flaw.finding(note, item.file, language));
    }

    /** Findings then name the document as this import does, and not as an earlier one did. */
    void name(ImportItem item) {
        names.putIfAbsent(item.sha256, item.file);
    }

    void keepFindingsOf(ImportItem item) {
        read(item, findings);
    }

    List<Finding> findingsOf(ImportItem item) {
        return read(item, new FindingList());
    }

    private FindingList read(ImportItem item, FindingList into) {
        new StoredFlaws(dataset, iris.document(item.sha256), iris.links())
                .forEach(flaw -> into.add(flaw.finding(item.file, this::nameOf, language)));
        return into;
    }

    private String nameOf(Node document) {
        String sha256 = Terms.localName(document);
        return names.getOrDefault(sha256, holdings.apply(sha256).name());
    }

    ImportResult result(List<ImportItem> items) {
        List<Outcome> outcomes = new ArrayList<>();
        Set<String> withdrawn = new LinkedHashSet<>();
        List<ImportItem> imported =
                items.stream().filter(item -> item.status == Status.IMPORTED).toList();
        dataset.executeRead(() -> {
            boolean many = imported.stream().mapToLong(item -> item.entities).sum() > MANY_ENTITIES;
            Predicate<Node> flawed = many ? FlawTriples.documents(dataset, iris.links())::contains : document -> true;
            imported.stream()
                    .filter(item -> flawed.test(iris.document(item.sha256)))
                    .forEach(this::keepFindingsOf);
        });
        for (ImportItem item : items) {
            outcomes.add(
                    item.status == Status.IMPORTED || item.status == Status.UNCHANGED
                            ? new Outcome(
                                    item.file,
                                    item.status,
                                    item.sha256,
                                    iris.document(item.sha256).getURI(),
                                    item.entities)
                            : new Outcome(item.file, item.status, null, null, 0));
            item.entries.stream()
                    .map(Entry::sha256)
                    .filter(sha256 -> !holdings.apply(sha256).isActive())
                    .forEach(withdrawn::add);
        }
        return new ImportResult(outcomes, findings.sorted(), List.copyOf(withdrawn));
    }
}
