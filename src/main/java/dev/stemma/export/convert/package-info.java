/** Turns records into those of another version or standard. Internal. */
@NullMarked
package dev.stemma.export.convert;

import org.jspecify.annotations.NullMarked;
