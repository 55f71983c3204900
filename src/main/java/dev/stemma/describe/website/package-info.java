/** Describes WARC files in the website profile. Internal. */
@NullMarked
package dev.stemma.describe.website;

import org.jspecify.annotations.NullMarked;
