/** The graph of what follows from several documents together. Internal. */
@NullMarked
package dev.stemma.store.links;

import org.jspecify.annotations.NullMarked;
