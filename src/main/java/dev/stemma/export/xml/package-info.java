/** Writes records as the XML of a profile. Internal. */
@NullMarked
package dev.stemma.export.xml;

import org.jspecify.annotations.NullMarked;
