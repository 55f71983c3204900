package dev.stemma.render;

import dev.stemma.api.Language;
import dev.stemma.api.Validation;
import java.io.IOException;
import java.io.Writer;

/** The output formats of a validation report. */
public enum FindingFormat {
    TEXT("text/plain"),
    JSON("application/json"),
    CSV("text/csv"),
    HTML("text/html"),
    TURTLE("text/turtle");

    private final String mediaType;

    FindingFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** Without a charset, which is the caller's to add. */
    public String mediaType() {
        return mediaType;
    }

    /** The language must be the one that the findings were made in. */
    public void write(Validation validation, Language language, Writer out) throws IOException {
        write(validation, language, false, out);
    }

    /** With {@code all}, text and HTML list every repeat, as the other forms always do. */
    public void write(Validation validation, Language language, boolean all, Writer out) throws IOException {
        switch (this) {
            case TEXT -> new FindingText(new Words(language), all, out).write(validation);
            case JSON -> FindingJson.write(validation, out);
            case CSV -> FindingCsv.write(validation.findings(), out);
            case HTML -> new FindingPage(validation, new Words(language), all).write(out);
            case TURTLE -> ShaclReport.write(validation.findings(), language, out);
        }
        out.flush();
    }
}
