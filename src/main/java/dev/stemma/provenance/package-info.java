/** Where an entity came from, and what became of it. Internal. */
@NullMarked
package dev.stemma.provenance;

import org.jspecify.annotations.NullMarked;
