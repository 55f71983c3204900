package dev.stemma.export;

import dev.stemma.export.RdfQuotes.Quote;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Concepts;
import dev.stemma.vocab.Mapping;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.system.G;

/**
 * Compares what RDF documents said of one entity with what an export has of it. A record holds plain text, so tags,
 * datatypes and further names are put back from the quotations where the form allows, and listed where it does not.
 */
final class RdfValues {
    private static final Messages MESSAGES = new Messages("premis-rdf");
    private static final List<Node> NAMES =
            G.rdfList(Mapping.IN, Mapping.in(Mapping.term("Name"), "via").get(0));

    private final Node entity;
    private final List<Quote> quotes;
    private final Losses losses;

    /** The entity's triples, with copies of its containers, since other entities may share those. */
    private final List<Triple> written = new ArrayList<>();

    private final Map<String, List<Triple>> byText = new HashMap<>();
    private final Set<Triple> identifying = new HashSet<>();

    RdfValues(Node entity, List<Quote> quotes, Graph graph, String base, Losses losses) {
        this.entity = entity;
        this.quotes = quotes;
        this.losses = losses;
        copy(graph, base, entity, entity, false);
    }

    private void copy(Graph graph, String base, Node from, Node to, boolean inIdentifier) {
        for (Triple triple : graph.find(from, Node.ANY, Node.ANY).toList()) {
            Node value = triple.getObject();
            boolean inner = value.isBlank() || RdfBatch.isContainer(value, base);
            Triple copy = Triple.create(to, triple.getPredicate(), inner ? NodeFactory.createBlankNode() : value);
            boolean identifies = inIdentifier || isIdentifier(triple);
            written.add(copy);
            if (inner) {
                copy(graph, base, value, copy.getObject(), identifies);
            } else {
                byText.computeIfAbsent(Terms.string(value), absent -> new ArrayList<>())
                        .add(copy);
            }
            if (identifies) {
                identifying.add(copy);
            }
        }
    }

    /** For official RDF. The output is the graph that was compared. */
    void restore(Graph output) {
        Map<Triple, Set<Node>> values = new HashMap<>();
        Map<List<Node>, List<Triple>> places = new HashMap<>();
        List<Triple> rest = new ArrayList<>(literals());
        // A value goes under its own property first, so that no other with the same text takes that place.
        for (boolean byName : List.of(true, false)) {
            Set<Triple> taken = Set.copyOf(values.keySet());
            rest.removeIf(said -> {
                List<Triple> found = byName ? underItsName(said) : elsewhere(said, taken);
                for (Triple place : found) {
                    values.computeIfAbsent(place, absent -> new LinkedHashSet<>())
                            .add(restored(said, place.getObject()));
                    places.putIfAbsent(List.of(said.getSubject(), said.getPredicate()), found);
                }
                return !found.isEmpty();
            });
        }
        output.remove(entity, Node.ANY, Node.ANY);
        for (Triple triple : written) {
            values.getOrDefault(triple, Set.of(triple.getObject()))
                    .forEach(value -> output.add(triple.getSubject(), triple.getPredicate(), value));
        }
        rest.forEach(said -> addOrList(
                said, places.getOrDefault(List.of(said.getSubject(), said.getPredicate()), List.of()), output));
        listIris();
    }

    /** A further name, or a value in another language, goes beside the one that the record has. */
    private void addOrList(Triple said, List<Triple> siblings, Graph output) {
        Node value = said.getObject();
        boolean further = isTagged(value) || NAMES.contains(said.getPredicate());
        boolean own = said.getPredicate().getURI().startsWith("https://w3id.org/stemma/");
        if (further && !siblings.isEmpty()) {
            siblings.forEach(place -> output.add(place.getSubject(), place.getPredicate(), value));
        } else if (further && said.subjectMatches(entity) && !own && !written.isEmpty()) {
            output.add(said);
        } else {
            list(said, holding(value).findAny().isPresent());
        }
    }

    /** For a form that has neither tags nor datatypes. The graph that was compared holds the record. */
    void list() {
        Set<String> met = new HashSet<>();
        for (Triple said : literals()) {
            // An engine may keep Z and +00:00 as one value, so they count as one everywhere.
            if (!met.add(said.toString().replace("+00:00\"^^", "Z\"^^"))) {
                continue;
            }
            // The dates of a rights status are in the record of its basis.
            boolean ofStatus = said.getPredicate().getURI().matches(".*/premis/rdf/v3/(start|end)Date");
            list(said, ofStatus || holding(said.getObject()).anyMatch(place -> !place.predicateMatches(Terms.LABEL)));
        }
        listIris();
    }

    private void list(Triple said, boolean textIsKept) {
        Node value = said.getObject();
        if (!textIsKept) {
            lost(said, "unrecorded");
        } else if (!isPlain(value)) {
            lost(said, isTagged(value) ? "language" : "datatype");
        }
    }

    /** A class or a concept is written as its wording, and an entry of a registry as its key. */
    private void listIris() {
        quotes.stream()
                .filter(Quote::leaf)
                .map(Quote::triple)
                .distinct()
                .filter(said -> said.getObject().isURI()
                        && !said.predicateMatches(Terms.TYPE)
                        && !said.objectMatches(St.WITHHELD)
                        && !Concepts.isConcept(said.getObject())
                        && !said.getObject()
                                .getURI()
                                .matches(".*/(premis/rdf/v3/\\w+|document/\\p{XDigit}{64}/blank/\\d+)")
                        && endings(said.getObject().getURI()).noneMatch(byText::containsKey))
                .forEach(said -> lost(said, "unrecorded"));
    }

    private static Stream<String> endings(String iri) {
        int key = iri.lastIndexOf('/', iri.lastIndexOf('/') - 1) + 1;
        return Stream.of(iri, iri.substring(key), "http://www.nationalarchives.gov.uk/pronom/" + iri.substring(key));
    }

    private List<Triple> literals() {
        return quotes.stream()
                .map(Quote::triple)
                .filter(said -> said.getObject().isLiteral()
                        && !Terms.string(said.getObject()).isBlank())
                .distinct()
                .toList();
    }

    /** Where the value is written. A store may have respelt a typed one, and a time may be one end of an interval. */
    private Stream<Triple> holding(Node value) {
        List<Triple> same = byText.get(Terms.string(value).strip());
        if (same != null || isTagged(value)) {
            return Stream.ofNullable(same)
                    .flatMap(List::stream)
                    .filter(place -> place.getObject().isLiteral() || !isTagged(value));
        }
        return written.stream()
                .filter(place -> place.getObject().isLiteral()
                        && Stream.of(Terms.string(place.getObject()).split("/", 2))
                                .anyMatch(end -> NodeFactory.createLiteralDT(end, value.getLiteralDatatype())
                                        .sameValueAs(value)));
    }

    private List<Triple> underItsName(Triple said) {
        String name = Terms.localName(said.getPredicate());
        return places(
                said,
                place -> Terms.localName(place.getPredicate()).equals(name)
                        && place.subjectMatches(entity) == said.subjectMatches(entity));
    }

    /** Only where one property has the text. */
    private List<Triple> elsewhere(Triple said, Set<Triple> taken) {
        List<Triple> found =
                places(said, place -> !taken.contains(place) && identifying.contains(place) == isIdentifier(said));
        return found.stream().map(Triple::getPredicate).distinct().count() == 1 ? found : List.of();
    }

    private List<Triple> places(Triple said, Predicate<Triple> fits) {
        return holding(said.getObject())
                .filter(place -> place.getObject().isLiteral())
                .filter(fits)
                .toList();
    }

    /** A datatype that the official ontology asks for stays. */
    private Node restored(Triple said, Node written) {
        Node value = said.getObject();
        if (isPlain(value) || value.getLiteralDatatype().equals(written.getLiteralDatatype())) {
            return written;
        }
        if (isPlain(written) && isTagged(value)) {
            return value;
        }
        Node typed = NodeFactory.createLiteralDT(
                Terms.string(written), isTagged(value) ? XSDDatatype.XSDstring : value.getLiteralDatatype());
        if (isPlain(written) && (typed.equals(value) || typed.sameValueAs(value))) {
            return typed;
        }
        list(said, true);
        return written;
    }

    private static boolean isIdentifier(Triple triple) {
        return Terms.localName(triple.getPredicate()).matches("(?i).*identifier(Value)?");
    }

    private static boolean isTagged(Node literal) {
        return !literal.getLiteralLanguage().isEmpty();
    }

    private static boolean isPlain(Node literal) {
        return XSDDatatype.XSDstring.equals(literal.getLiteralDatatype());
    }

    private void lost(Triple said, String why) {
        losses.lost(entity, Terms.localName(said.getPredicate()), MESSAGES.phrase(why));
    }
}
