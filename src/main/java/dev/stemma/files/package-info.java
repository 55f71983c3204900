/** Files as Stemma meets them: folders, gzip, paths of any system, and writes that survive a crash. Internal. */
@NullMarked
package dev.stemma.files;

import org.jspecify.annotations.NullMarked;
