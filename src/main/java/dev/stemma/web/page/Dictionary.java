package dev.stemma.web.page;

import dev.stemma.api.Phrase;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.TurtleFile;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.jspecify.annotations.Nullable;

/** The terms of one file of the ontology: its units under the entities that hold them, then the others. */
public final class Dictionary {
    public record Chapter(String anchor, Phrase title, List<Entry> entries) {}

    /**
     * A term, at one place in the tree.
     *
     * @param repeated true if the term was listed before, so that this entry only links to that one
     * @param facts related terms, by the key of what they are to this one
     */
    public record Entry(
            Named term,
            int depth,
            boolean repeated,
            @Nullable Phrase definition,
            Map<String, List<Named>> facts,
            List<String> wordings,
            List<Citation> citations) {}

    public record Citation(String profile, String route, String anchor, String section) {}

    private static final Node DEFINITION = SKOS.definition.asNode();
    private static final List<Map.Entry<String, Node>> RELATIONS = List.of(
            Map.entry("within", St.term("within")),
            Map.entry("subclass", RDFS.subClassOf.asNode()),
            Map.entry("broader", SKOS.broader.asNode()),
            Map.entry("domain", RDFS.domain.asNode()),
            Map.entry("range", RDFS.range.asNode()),
            Map.entry("exact", SKOS.exactMatch.asNode()),
            Map.entry("close", SKOS.closeMatch.asNode()),
            Map.entry("related", SKOS.relatedMatch.asNode()));

    private final Map<Node, List<Facts>> children = new LinkedHashMap<>();
    private final Set<Node> listed = new HashSet<>();
    private final Set<String> anchors = new HashSet<>();
    private final List<Chapter> chapters = new ArrayList<>();

    private Dictionary(TurtleFile file) {
        List<Facts> terms = file.terms().stream()
                .filter(term -> !term.all(Terms.TYPE).contains(OWL.Ontology.asNode()))
                .filter(term -> Stream.of(DEFINITION, Terms.LABEL, SKOS.prefLabel.asNode())
                        .anyMatch(property -> !term.all(property).isEmpty()))
                .toList();
        for (Facts term : terms) {
            Stream.concat(term.all("within").stream(), term.all(SKOS.inScheme.asNode()).stream())
                    .forEach(parent -> children.computeIfAbsent(parent, absent -> new ArrayList<>())
                            .add(term));
        }
        for (Node parent : children.keySet()) {
            if (new Facts(file.graph(), parent).one("form") == null) {
                List<Entry> entries = new ArrayList<>();
                addChildren(parent, 0, entries);
                addChapter(Named.of(parent).label(), entries);
            }
        }
        addRest("classes", terms.stream().filter(term -> term.all(Terms.TYPE).contains(OWL.Class.asNode())));
        addRest("terms", terms.stream());
    }

    static List<Chapter> of(TurtleFile file) {
        return List.copyOf(new Dictionary(file).chapters);
    }

    private void addRest(String title, Stream<Facts> terms) {
        List<Entry> entries = new ArrayList<>();
        terms.forEachOrdered(term -> {
            if (!listed.contains(term.node())) {
                add(term, 0, entries);
            }
        });
        addChapter(Named.MESSAGES.phrase(title), entries);
    }

    private void addChapter(Phrase title, List<Entry> entries) {
        if (!entries.isEmpty()) {
            chapters.add(new Chapter("part-" + (chapters.size() + 1), title, entries));
        }
    }

    private void addChildren(Node parent, int depth, List<Entry> entries) {
        children.getOrDefault(parent, List.of()).forEach(child -> add(child, depth, entries));
    }

    private void add(Facts term, int depth, List<Entry> entries) {
        boolean first = listed.add(term.node());
        Map<String, List<Named>> facts = new LinkedHashMap<>();
        for (Map.Entry<String, Node> relation : RELATIONS) {
            List<Named> related = term.all(relation.getValue()).stream()
                    .filter(Node::isURI)
                    .map(Named::of)
                    .toList();
            // The indentation shows a unit's container already, so containers are listed only if there are several.
            if (related.size() > (relation.getKey().equals("within") ? 1 : 0)) {
                facts.put(relation.getKey(), related);
            }
        }
        entries.add(new Entry(
                first ? anchored(Named.of(term.node())) : Named.of(term.node()),
                depth,
                !first,
                term.phrase(DEFINITION),
                facts,
                term.all(SKOS.altLabel.asNode()).stream().map(Terms::string).toList(),
                Vocabulary.get().unit(term.node()) == null ? List.of() : citations(term.node())));
        if (first && term.one("form") != null) {
            addChildren(term.node(), depth + 1, entries);
        }
    }

    // Makes the anchor unique, since the Library of Congress uses the same code in several schemes.
    private Named anchored(Named term) {
        String anchor = anchors.add(term.anchor()) ? term.anchor() : term.anchor() + "-" + listed.size();
        return new Named(term.iri(), term.name(), term.label(), term.page(), anchor);
    }

    private static List<Citation> citations(Node unit) {
        return ApplicationProfile.all().stream()
                .flatMap(profile -> profile.rows(unit).stream()
                        .filter(row -> !row.section().isEmpty())
                        .map(row ->
                                new Citation(profile.label(), VocabularyPages.route(profile), row.id(), row.section())))
                .distinct()
                .toList();
    }
}
