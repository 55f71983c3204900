package dev.stemma.render;

import dev.stemma.api.Validation;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.Writer;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** What the template {@code report/findings.jte} shows. Public for the template. */
public record FindingPage(Validation validation, Words words, boolean all) {
    /** How many places of each kind of finding are shown at first. The others are folded away. */
    public static final int UNFOLDED = 5;

    private static final int LISTED = 1000;
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    /** How many places of one kind, and how many skipped files, the page lists: a browser must be able to open it. */
    public int listed() {
        return all ? Integer.MAX_VALUE : LISTED;
    }

    /** The CSS class of the verdict. */
    public String tone() {
        if (!validation.conforms()) {
            return "violation";
        }
        return validation.documents() == 0 ? "info" : "good";
    }

    void write(Writer out) throws IOException {
        try {
            TEMPLATES.render("report/findings.jte", this, new WriterOutput(out));
        } catch (TemplateException e) {
            if (ExceptionUtils.getRootCause(e) instanceof IOException failedWrite) {
                throw failedWrite;
            }
            throw e;
        }
    }
}
