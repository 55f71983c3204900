/** The way into the public API: {@link dev.stemma.Stemma}. Its types are in {@link dev.stemma.api}. */
@NullMarked
package dev.stemma;

import org.jspecify.annotations.NullMarked;
