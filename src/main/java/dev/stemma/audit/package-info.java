/** Finds the files that a store knows below a folder, checks them against their digests, and records the checks. */
@NullMarked
package dev.stemma.audit;

import org.jspecify.annotations.NullMarked;
