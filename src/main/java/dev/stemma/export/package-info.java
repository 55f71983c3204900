/** Writes a store, or a part of it, in the forms that other systems read. */
@NullMarked
package dev.stemma.export;

import org.jspecify.annotations.NullMarked;
