/** The public API's types. Records gain components over time: read them, but do not construct them. */
@NullMarked
package dev.stemma.api;

import org.jspecify.annotations.NullMarked;
