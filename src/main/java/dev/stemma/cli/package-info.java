/** The command line: one class for each command, and mixins for the options that commands share. Internal. */
@NullMarked
package dev.stemma.cli;

import org.jspecify.annotations.NullMarked;
