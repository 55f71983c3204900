/** Converts and validates a folder on Apache Spark. It is built only with the Maven profile {@code spark}. */
@NullMarked
package dev.stemma.spark;

import org.jspecify.annotations.NullMarked;
