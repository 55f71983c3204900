/** Makes a copy of a store that lacks what is private. */
@NullMarked
package dev.stemma.publish;

import org.jspecify.annotations.NullMarked;
