/** The structure of METS, and the files that it refers to. Internal. */
@NullMarked
package dev.stemma.read.mets;

import org.jspecify.annotations.NullMarked;
