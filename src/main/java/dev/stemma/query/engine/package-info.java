/** An outside SPARQL engine that holds the graph. Internal. */
@NullMarked
package dev.stemma.query.engine;

import org.jspecify.annotations.NullMarked;
