/** What each page shows. Internal. */
@NullMarked
package dev.stemma.web.page;

import org.jspecify.annotations.NullMarked;
