package dev.stemma.render;

import dev.stemma.api.Finding;
import dev.stemma.api.Severity;

/** Findings to render. */
final class Findings {
    private Findings() {}

    static Finding badDate(Severity severity, String file, int line, String value) {
        return new Finding(
                severity,
                "bad-value",
                file,
                line,
                "http://localhost:3030/event/local/e" + line,
                "e" + line,
                "eventDateTime",
                "PREMIS 3.0, 2.3",
                value,
                null,
                "Write the date as ISO 8601.",
                "Write the date as ISO 8601. Found: " + value,
                "http://www.w3.org/ns/shacl#PatternConstraintComponent",
                "https://example.org/shapes#date",
                "https://w3id.org/stemma/premis#eventDateTime",
                null,
                null);
    }

    static Finding ofFile(String rule, String file, String related, String message) {
        return new Finding(
                Severity.VIOLATION,
                rule,
                file,
                0,
                null,
                null,
                null,
                null,
                null,
                related,
                message,
                message,
                null,
                null,
                null,
                null,
                null);
    }
}
