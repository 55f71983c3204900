package dev.stemma.api;

import java.util.List;

/**
 * What a backup holds.
 *
 * @param copied how many of its sources were new to it
 * @param lost the paths of withdrawn documents of which neither the store nor the backup has a sound copy
 */
public record BackupResult(long sources, long copied, List<String> lost) {}
