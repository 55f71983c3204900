package dev.stemma.api;

import java.util.List;

/** What {@code verify} looked at, and what it found wrong. */
public record Verification(long sources, long documents, long quads, List<Fault> faults) {
    /**
     * One thing that is wrong.
     *
     * @param kind a stable code, which is also the key of its messages
     * @param place a file of the store, or a graph's IRI
     * @param about the path that the document was imported from, or the cause, or empty
     */
    public record Fault(String kind, String place, String about) {}
}
