/** Makes PREMIS for content files and events, and puts it into a store. */
@NullMarked
package dev.stemma.capture;

import org.jspecify.annotations.NullMarked;
