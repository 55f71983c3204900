/** Reads records from RDF of any size. Internal. */
@NullMarked
package dev.stemma.read.rdf;

import org.jspecify.annotations.NullMarked;
