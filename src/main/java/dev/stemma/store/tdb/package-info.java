/** All that knows TDB2's internals. Internal. */
@NullMarked
package dev.stemma.store.tdb;

import org.jspecify.annotations.NullMarked;
