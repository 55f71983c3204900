/** Reads records from CSV and xlsx. Internal. */
@NullMarked
package dev.stemma.read.table;

import org.jspecify.annotations.NullMarked;
