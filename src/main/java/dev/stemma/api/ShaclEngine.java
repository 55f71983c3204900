package dev.stemma.api;

/** What runs the SHACL shapes in a validation. Both engines give the same findings. */
public enum ShaclEngine {
    /** Stemma's own, which is quicker. It leaves to Jena any shape that it cannot compile. */
    STEMMA,
    /** Apache Jena's, for every shape. */
    JENA
}
