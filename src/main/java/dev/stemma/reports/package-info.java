/** The shipped reports, and those that users write. Internal. */
@NullMarked
package dev.stemma.reports;

import org.jspecify.annotations.NullMarked;
