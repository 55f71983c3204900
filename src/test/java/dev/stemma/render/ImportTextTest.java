package dev.stemma.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Outcome;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Language;
import dev.stemma.api.Severity;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImportTextTest {
    @Test
    void refusalsAndClashesAreSpeltOutAndTheRestIsCounted() throws IOException {
        ImportResult result = new ImportResult(
                List.of(
                        new Outcome("a.xml", Status.IMPORTED, "aa", "http://localhost:3030/document/aa", 3),
                        new Outcome("b.xml", Status.UNCHANGED, "bb", "http://localhost:3030/document/bb", 9),
                        new Outcome("c.xml", Status.REFUSED, null, null, 0),
                        new Outcome("d.txt", Status.SKIPPED, null, null, 0)),
                List.of(
                        Findings.badDate(Severity.WARNING, "a.xml", 1, "x"),
                        Findings.badDate(Severity.WARNING, "a.xml", 2, "y"),
                        Findings.ofFile("identifier-clash", "a.xml", "b.xml:4", "Import with --scope."),
                        Findings.ofFile("unreadable", "c.xml", null, "It is not XML.")),
                List.of("ee"));
        StringWriter out = new StringWriter();
        ImportText.write(result, Language.EN, false, "stemma validate --store DIR", out);
        assertThat(out.toString()).isEqualTo("""
                Findings that did not stop the import (2 warnings):
                  2  Warning  bad-value  eventDateTime
                For the details, run: stemma validate --store DIR

                Violation [identifier-clash]
                  Import with --scope.
                    a.xml  see also b.xml:4

                Refused: c.xml
                  It is not XML.

                Imported 1 file with 3 entities.
                Already in the store: 1 file.
                Withdrew the earlier version of 1 file.
                Skipped 1 file with no preservation metadata.
                Refused 1 file.
                """);
    }
}
