/** All that knows TDB2's internals: its files, its packed bulk load, and the switch from one generation to the next. */
@NullMarked
package dev.stemma.tdb;

import org.jspecify.annotations.NullMarked;
