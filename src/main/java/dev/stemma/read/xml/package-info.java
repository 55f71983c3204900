/** Reads PREMIS and its relatives from XML, as a stream. Internal. */
@NullMarked
package dev.stemma.read.xml;

import org.jspecify.annotations.NullMarked;
