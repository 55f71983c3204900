/** The store's folder: sources, catalogue, and the TDB2 database derived from them. Internal. */
@NullMarked
package dev.stemma.store;

import org.jspecify.annotations.NullMarked;
