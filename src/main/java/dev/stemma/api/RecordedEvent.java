package dev.stemma.api;

import java.util.List;

/**
 * An event that is now in the store.
 *
 * @param id the UUID that identifies it
 * @param notices such as that its type is no wording that the reports recognise
 * @param findings those of importing its document
 */
public record RecordedEvent(String id, String iri, List<Phrase> notices, List<Finding> findings) {}
