package dev.stemma.check;

import org.apache.jena.graph.Node;

/**
 * A flaw that holds only while no other document supplies what is missing.
 *
 * @param condition {@code st:awaits} with the entity that must be described, or {@code st:needs} with the backbone link
 *     that the flaw's entity must have
 */
public record Pending(Flaw flaw, Node condition, Node wanted) {}
