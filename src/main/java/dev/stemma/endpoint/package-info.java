/** Puts questions to an outside SPARQL engine, and gives only whole answers. */
@NullMarked
package dev.stemma.endpoint;

import org.jspecify.annotations.NullMarked;
