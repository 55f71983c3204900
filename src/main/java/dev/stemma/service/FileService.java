package dev.stemma.service;

import dev.stemma.api.DescribeRequest;
import dev.stemma.api.DescribeResult;
import dev.stemma.api.Finding;
import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Validation;
import dev.stemma.check.Template;
import dev.stemma.check.Validator;
import dev.stemma.describe.Describer;
import dev.stemma.files.Input;
import dev.stemma.read.Excerpts;
import dev.stemma.render.TemplateWorkbook;
import dev.stemma.text.Excerpt;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** The use cases that need no store. */
public final class FileService {
    private FileService() {}

    public static Validation validate(List<Input> inputs, Options options) {
        return Validator.validate(inputs, options);
    }

    /** The places of findings in the file that gave them, without its secrets. */
    public static Map<Finding, Excerpt> excerpts(Input file, Options options, List<Finding> findings)
            throws IOException {
        return Excerpts.of(file.path(), options.profile(), findings);
    }

    /** Writes one document for all paths, or nothing if they hold no content. */
    public static DescribeResult describe(DescribeRequest request, Progress progress, Writer out) throws IOException {
        return Describer.read(request, progress, () -> {}).write(out);
    }

    /** A workbook to fill in. */
    public static byte[] template(String profile, Language language) throws IOException {
        return TemplateWorkbook.of(new Template(profile).sheets(language));
    }
}
