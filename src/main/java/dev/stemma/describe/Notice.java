package dev.stemma.describe;

import dev.stemma.api.Phrase;

/**
 * Something to tell the user about a path.
 *
 * @param fault whether content is damaged or left undescribed, so that the command should end with 1
 */
public record Notice(String path, Phrase text, boolean fault) {}
