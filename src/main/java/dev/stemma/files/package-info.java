/** One tree of entries over folders, uploads and gzip; paths of any system; writes that survive a crash. Internal. */
@NullMarked
package dev.stemma.files;

import org.jspecify.annotations.NullMarked;
