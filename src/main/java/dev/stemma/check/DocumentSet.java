package dev.stemma.check;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** What a set of documents says, as far as the rules that span documents need it. */
public interface DocumentSet {
    boolean describes(Node entity);

    /** Where each document describes the entity. */
    List<Flaw.Place> descriptions(Node entity);

    /** False if no description of the entity can hold an {@link UnchangingValue} value. */
    boolean canClash(Node entity);

    Map<Flaw.Place, List<UnchangingValue>> unchanging(Node entity);

    /** The descriptions whose entities have this name as an alias. */
    List<Flaw.Place> claims(Node name);

    Collection<Node> aliases(Node entity);

    /** The entity's sources, as the documents themselves state them. */
    Collection<Node> derivedFrom(Node entity);

    /** Whether the documents themselves state a backbone link from the subject. */
    boolean hasLink(Node subject, Node link);
}
