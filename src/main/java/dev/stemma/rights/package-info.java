/** Whether an act may be done to an object. Internal. */
@NullMarked
package dev.stemma.rights;

import org.jspecify.annotations.NullMarked;
