/** From entities to triples: identity, the record and the backbone. Internal. */
@NullMarked
package dev.stemma.graph;

import org.jspecify.annotations.NullMarked;
