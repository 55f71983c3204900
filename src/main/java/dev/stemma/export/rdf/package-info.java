/** Writes the graph as official PREMIS 3 RDF or as N-Quads. Internal. */
@NullMarked
package dev.stemma.export.rdf;

import org.jspecify.annotations.NullMarked;
