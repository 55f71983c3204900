/** Puts questions to a store or an engine. Internal. */
@NullMarked
package dev.stemma.query;

import org.jspecify.annotations.NullMarked;
