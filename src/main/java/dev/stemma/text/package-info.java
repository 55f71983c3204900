/** Messages in three languages, and small helpers for text. Internal. */
@NullMarked
package dev.stemma.text;

import org.jspecify.annotations.NullMarked;
