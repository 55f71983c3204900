/** Reads content files: digests, layers, formats, bags and WARCs. It knows no store. */
@NullMarked
package dev.stemma.content;

import org.jspecify.annotations.NullMarked;
