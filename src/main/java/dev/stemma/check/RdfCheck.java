package dev.stemma.check;

import dev.stemma.api.Severity;
import dev.stemma.graph.Described;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Problem;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** What only RDF can get wrong: graphs that disagree on an entity, and backbone links that no record gives. */
final class RdfCheck {
    private static final Problem UNFOUNDED = Problem.of("unfounded-link", Severity.WARNING, "rdf.link");

    private final Node document;
    private final Map<Triple, Integer> stated;
    private final List<Triple> derived = new ArrayList<>();
    private final Map<Node, Node> aliases = new HashMap<>();
    private final Map<Node, Map<Flaw.Place, List<Unchanging>>> descriptions = new LinkedHashMap<>();

    RdfCheck(SurveyedDocument document) {
        this.document = document.iri();
        stated = new LinkedHashMap<>(document.contents().links());
    }

    void add(Described described) {
        if (described.entity().stated().iri() != null) {
            Flaw.Place place =
                    new Flaw.Place(document, null, described.entity().record().line(), described.iri(), described.id());
            descriptions
                    .computeIfAbsent(described.iri(), absent -> new HashMap<>(2))
                    .put(place, Unchanging.in(described.entity().record()));
        }
        for (Triple triple : stated.isEmpty() ? List.<Triple>of() : described.derived()) {
            if (triple.getPredicate().equals(St.ALIAS)) {
                aliases.put(triple.getObject(), triple.getSubject());
            } else if (stated.remove(triple) != null) {
                derived.add(triple);
            }
        }
    }

    void finish(DocumentCheck.Listener listener) {
        descriptions.values().stream()
                .filter(places -> places.size() > 1)
                .forEach(places -> CrossCheck.contradictions(places).forEach(listener::flaw));
        // A store's dump has a copy of each link that runs through an alias.
        derived.forEach(link -> stated.remove(Triple.create(
                aliases.getOrDefault(link.getSubject(), link.getSubject()),
                link.getPredicate(),
                aliases.getOrDefault(link.getObject(), link.getObject()))));
        stated.forEach((link, line) -> {
            listener.unfounded(link);
            if (link.getObject().isLiteral()) {
                return;
            }
            String value = Terms.localName(link.getPredicate()) + " " + link.getObject();
            listener.flaw(new Flaw(UNFOUNDED, new Flaw.Place(document, null, line, null, null), value, null));
        });
    }
}
