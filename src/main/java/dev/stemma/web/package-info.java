/** The HTTP server: embedded Fuseki, and Stemma's own routes. Internal. */
@NullMarked
package dev.stemma.web;

import org.jspecify.annotations.NullMarked;
