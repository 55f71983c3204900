/** Validation: the SHACL profiles, and the rules that span documents. Internal. */
@NullMarked
package dev.stemma.check;

import org.jspecify.annotations.NullMarked;
