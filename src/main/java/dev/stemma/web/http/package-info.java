/** Requests and responses, within limits of time, memory and disk. Internal. */
@NullMarked
package dev.stemma.web.http;

import org.jspecify.annotations.NullMarked;
