/** A store that a server on this machine holds, and the private protocol that reaches it. Internal. */
@NullMarked
package dev.stemma.client;

import org.jspecify.annotations.NullMarked;
