/** A provenance story as text, JSON, Turtle and diagrams. Internal. */
@NullMarked
package dev.stemma.render.story;

import org.jspecify.annotations.NullMarked;
