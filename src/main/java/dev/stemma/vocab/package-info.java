/** What the files in {@code ontology/} say, and the reading of single values. Internal. */
@NullMarked
package dev.stemma.vocab;

import org.jspecify.annotations.NullMarked;
