package dev.stemma.read.xml;

import dev.stemma.api.Severity;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.vocab.Namespace;
import dev.stemma.vocab.Standard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns, once for each document, of entities in a missing, unofficial or old namespace, and of mixed versions. */
final class NamespaceCheck {
    private final List<Note> notes;
    private final Map<Standard, Set<String>> seen = new HashMap<>();

    NamespaceCheck(List<Note> notes) {
        this.notes = notes;
    }

    void see(Standard standard, Element entity) {
        Set<String> uris = seen.computeIfAbsent(standard, absent -> new HashSet<>());
        if (!uris.add(entity.namespace)) {
            return;
        }
        Namespace namespace = standard.namespace(entity.namespace);
        if (namespace == null || namespace.legacy()) {
            String key = namespace != null ? "legacy" : entity.namespace.isEmpty() ? "none" : "unofficial";
            warn("namespace", "namespace." + key, standard, entity);
        } else if (uris.stream().filter(uri -> standard.namespace(uri) != null).count() > 1) {
            warn("mixed-versions", "mixed-versions", standard, entity);
        }
    }

    private void warn(String rule, String key, Standard standard, Element entity) {
        Problem problem = Problem.of(rule, Severity.WARNING, key, standard.label());
        notes.add(new Note(problem, entity.line, entity.namespace.isEmpty() ? null : entity.namespace));
    }
}
