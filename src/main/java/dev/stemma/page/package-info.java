/** What each page shows. The types are public for the templates in {@code src/main/jte/page}. */
@NullMarked
package dev.stemma.page;

import org.jspecify.annotations.NullMarked;
