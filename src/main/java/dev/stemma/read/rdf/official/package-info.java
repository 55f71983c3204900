/** Turns official PREMIS 3 RDF into records. Internal. */
@NullMarked
package dev.stemma.read.rdf.official;

import org.jspecify.annotations.NullMarked;
