/** From files to entities with source positions. Internal. */
@NullMarked
package dev.stemma.read;

import org.jspecify.annotations.NullMarked;
