/** Parses and runs queries, under the same guards in the library and in the server. Internal. */
@NullMarked
package dev.stemma.sparql;

import org.jspecify.annotations.NullMarked;
