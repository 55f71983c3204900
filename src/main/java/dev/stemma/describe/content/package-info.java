/** What the bytes of content files tell: digests, formats, bags and WARCs. Internal. */
@NullMarked
package dev.stemma.describe.content;

import org.jspecify.annotations.NullMarked;
