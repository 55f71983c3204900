/** Makes PREMIS for content and events that have none. Internal. */
@NullMarked
package dev.stemma.describe;

import org.jspecify.annotations.NullMarked;
