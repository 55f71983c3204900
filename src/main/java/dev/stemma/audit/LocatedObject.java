package dev.stemma.audit;

import org.apache.jena.graph.Node;

/** A file object, and the document that gave its location. */
record LocatedObject(Node file, Node document) {}
