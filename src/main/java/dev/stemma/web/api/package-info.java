/** The HTTP API under {@code /api/v1/}, which {@code openapi.json} describes. Internal. */
@NullMarked
package dev.stemma.web.api;

import org.jspecify.annotations.NullMarked;
