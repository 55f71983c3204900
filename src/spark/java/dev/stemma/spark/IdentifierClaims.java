package dev.stemma.spark;

import dev.stemma.check.DocumentSet;
import dev.stemma.check.Flaw.Place;
import dev.stemma.check.UnchangingValue;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** A set of documents that knows only the claims to one alias, which is all that the clash check needs of it. */
record IdentifierClaims(List<Place> places) implements DocumentSet {
    @Override
    public List<Place> claims(Node name) {
        return places;
    }

    @Override
    public boolean describes(Node entity) {
        return false;
    }

    @Override
    public List<Place> descriptions(Node entity) {
        return List.of();
    }

    @Override
    public boolean canClash(Node entity) {
        return false;
    }

    @Override
    public Map<Place, List<UnchangingValue>> unchanging(Node entity) {
        return Map.of();
    }

    @Override
    public Collection<Node> aliases(Node entity) {
        return List.of();
    }

    @Override
    public Collection<Node> derivedFrom(Node entity) {
        return List.of();
    }

    @Override
    public boolean hasLink(Node subject, Node link) {
        return false;
    }
}
