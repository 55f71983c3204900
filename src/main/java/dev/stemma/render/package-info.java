/** Writes findings, imports and query results for people and for programs. Writers are flushed, never closed. Internal. */
@NullMarked
package dev.stemma.render;

import org.jspecify.annotations.NullMarked;
