/** Finds and lists entities by name. Internal. */
@NullMarked
package dev.stemma.search;

import org.jspecify.annotations.NullMarked;
