package dev.stemma.check;

import dev.stemma.api.Severity;
import dev.stemma.graph.Described;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Problem;
import dev.stemma.read.rdf.RdfLinks;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** What only RDF can get wrong: graphs that disagree on an entity, and backbone links that no record gives. */
final class RdfCheck {
    private static final Problem UNFOUNDED = Problem.of("unfounded-link", Severity.WARNING, "rdf.link");

    private final Node document;
    private final @Nullable RdfLinks stated;
    private final Map<Node, Node> aliases = new HashMap<>();
    private final Map<Node, Map<Flaw.Place, List<UnchangingValue>>> descriptions = new LinkedHashMap<>();

    RdfCheck(SurveyedDocument document) {
        this.document = document.iri();
        stated = document.contents().links();
    }

    void add(Described described) {
        if (stated == null) {
            return;
        }
        if (described.entity().stated().shared()) {
            Flaw.Place place =
                    new Flaw.Place(document, null, described.entity().record().line(), described.iri(), described.id());
            descriptions
                    .computeIfAbsent(described.iri(), absent -> new HashMap<>(2))
                    .put(place, UnchangingValue.in(described.entity().record()));
        }
        for (Triple triple : described.derived()) {
            if (triple.getPredicate().equals(St.ALIAS)) {
                aliases.put(triple.getObject(), triple.getSubject());
            } else {
                stated.confirm(triple);
            }
        }
    }

    void finish(DocumentCheck.Listener listener) {
        if (stated == null) {
            return;
        }
        try (stated) {
            descriptions.values().stream()
                    .filter(places -> places.size() > 1)
                    .forEach(places -> CrossCheck.contradictions(places).forEach(listener::flaw));
            stated.confirmCopies(aliases);
            stated.forEachUnfounded((link, line) -> {
                listener.unfounded(link);
                if (!link.getObject().isLiteral()) {
                    String value = Terms.localName(link.getPredicate()) + " " + link.getObject();
                    listener.flaw(new Flaw(UNFOUNDED, new Flaw.Place(document, null, line, null, null), value, null));
                }
            });
        }
    }
}
