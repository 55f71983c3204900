package dev.stemma.render;

import dev.stemma.api.Finding;
import dev.stemma.api.Language;
import dev.stemma.api.Severity;
import dev.stemma.api.Validation;
import dev.stemma.text.Messages;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The words of reports in one language. Public for the templates. */
public record Words(Language language) {
    private static final Messages MESSAGES = new Messages("render");

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public String text(String key, Object... arguments) {
        return MESSAGES.text(language, key, arguments);
    }

    /** A number with its noun, such as "1 file" or "1,200 files". */
    public String count(String noun, long number) {
        return text(noun + (number == 1 ? ".one" : ".many"), number(number));
    }

    public String severity(Severity severity) {
        return text(severity.key());
    }

    public String verdict(Validation validation) {
        if (validation.documents() == 0 && validation.findings().isEmpty()) {
            return text("verdict.nothing");
        }
        return text(validation.conforms() ? "verdict.conforms" : "verdict.fails");
    }

    /** How much was checked, and how much skipped. */
    public String extent(Validation validation) {
        String checked = text("checked", count("file", validation.documents()), count("entity", validation.entities()));
        int skipped = validation.skipped().size();
        return skipped == 0 ? checked : text("sentences", checked, text("skipped", count("file", skipped)));
    }

    /** Such as "2 violations, 1 warning". */
    public String tally(List<Finding> findings) {
        List<String> parts = Arrays.stream(Severity.values())
                .filter(severity -> FindingGroup.count(findings, severity) > 0)
                .map(severity -> count(severity.key(), FindingGroup.count(findings, severity)))
                .toList();
        return parts.isEmpty() ? text("no-findings") : list(parts);
    }

    /** Such as "12 times in 3 files". */
    public String spread(FindingGroup group) {
        return text("spread", count("time", group.findings().size()), count("file", group.files()));
    }

    /** The identifier of the finding's entity. The IRI of an entity that has none would tell a reader nothing. */
    public String entity(Finding finding) {
        String id = finding.id();
        if (id != null && !id.isEmpty()) {
            return id;
        }
        return finding.entity() == null ? "" : text("no-identifier");
    }

    /** The finding's other place, without the file if it is the same one. */
    public String related(Finding finding) {
        String related = Objects.requireNonNullElse(finding.related(), "");
        String sameFile = finding.file() + ":";
        return related.startsWith(sameFile) ? text("related-line", related.substring(sameFile.length())) : related;
    }

    String list(List<String> parts) {
        return String.join(text("comma"), parts);
    }
}
