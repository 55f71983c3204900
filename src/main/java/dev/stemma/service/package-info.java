/** One method for each use case, under the command line, the server and the Java API alike. Internal. */
@NullMarked
package dev.stemma.service;

import org.jspecify.annotations.NullMarked;
