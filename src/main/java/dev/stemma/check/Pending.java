package dev.stemma.check;

import org.apache.jena.graph.Node;

/**
 * A flaw that another document can mend.
 *
 * @param condition {@code st:awaits} with the entity that must be described, or {@code st:needs} with the backbone link
 *     that the flaw's entity must have
 */
public record Pending(Flaw flaw, Node condition, Node wanted) {}
