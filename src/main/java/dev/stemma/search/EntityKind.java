package dev.stemma.search;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** A kind of entity that can be listed. */
public enum EntityKind {
    INTELLECTUAL("http://www.loc.gov/premis/rdf/v3/IntellectualEntity"),
    REPRESENTATIONS("http://www.loc.gov/premis/rdf/v3/Representation"),
    FILES("http://www.loc.gov/premis/rdf/v3/File"),
    BITSTREAMS("http://www.loc.gov/premis/rdf/v3/Bitstream"),
    OBJECTS("http://www.loc.gov/premis/rdf/v3/Object"),
    EVENTS("http://www.loc.gov/premis/rdf/v3/Event"),
    AGENTS("http://www.loc.gov/premis/rdf/v3/Agent"),
    RIGHTS("https://w3id.org/stemma/core#RightsStatement"),
    REGULATIONS("https://w3id.org/stemma/heritage#Regulation"),
    ACCESS("https://w3id.org/stemma/heritage#Access"),
    ARTEFACTS("https://w3id.org/stemma/heritage#Artefact");

    private final String type;

    EntityKind(String type) {
        this.type = type;
    }

    /** Its name in routes and messages. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Node type() {
        return Terms.iri(type);
    }

    public static Optional<EntityKind> of(Node type) {
        return Arrays.stream(values()).filter(kind -> kind.type().equals(type)).findFirst();
    }

    public boolean isEmpty(Graphs graphs) {
        return graphs.rows(Question.shipped("browse/any"), Map.of("class", List.of(type())))
                .isEmpty();
    }

    /** Asks the store to sort the kind: the newest first, and then by name. */
    public List<Node> slice(Graphs graphs, long offset, int limit) {
        return graphs
                .page(Question.shipped("browse/kind").slice(Map.of("class", List.of(type())), false, offset, limit))
                .stream()
                .map(row -> row.get("entity"))
                .toList();
    }
}
