/** Answers questions about a store, with the query files in {@code queries/}. Internal. */
@NullMarked
package dev.stemma.answer;

import org.jspecify.annotations.NullMarked;
