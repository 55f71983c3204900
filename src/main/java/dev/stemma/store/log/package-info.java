/** The catalogue: the log of every import and withdrawal. Internal. */
@NullMarked
package dev.stemma.store.log;

import org.jspecify.annotations.NullMarked;
