package dev.stemma.web.page;

import dev.stemma.api.Finding;
import dev.stemma.api.Validation;
import dev.stemma.render.FindingGroup;
import dev.stemma.render.FindingPage;
import dev.stemma.render.Words;
import dev.stemma.text.Excerpt;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IOFunction;

/** The findings of one file, each beside an excerpt. It is an HTML fragment, which the form's script inserts. */
public record CheckedFile(
        Visit visit, String name, Validation validation, List<FindingGroup> groups, Map<Finding, Excerpt> excerpts)
        implements ToolPage {
    public static final int KINDS = 100;
    public static final int PLACES = 20;
    public static final int UNFOLDED = 3;

    /** {@code excerpts} is called only for the findings that the page shows. */
    public static CheckedFile of(
            Visit visit, String name, Validation validation, IOFunction<List<Finding>, Map<Finding, Excerpt>> excerpts)
            throws IOException {
        List<FindingGroup> groups =
                FindingGroup.of(validation.findings()).stream().limit(KINDS).toList();
        List<Finding> shown = groups.stream()
                .flatMap(group -> group.range(0, PLACES).stream())
                .toList();
        return new CheckedFile(visit, name, validation, groups, excerpts.apply(shown));
    }

    public Words words() {
        return new Words(visit.language());
    }

    public String tone() {
        return new FindingPage(validation, words(), false).tone();
    }

    public Excerpt excerpt(Finding finding) {
        return excerpts.getOrDefault(finding, Excerpt.NONE);
    }

    public String place(Finding finding) {
        if (finding.line() == 0) {
            return text("validate.whole");
        }
        String sheet = finding.sheet() == null ? "" : finding.sheet() + " · ";
        if (finding.column() != null) {
            return sheet + text("validate.cell", finding.column() + finding.line());
        }
        return sheet + text(excerpt(finding).row() ? "validate.row" : "validate.line", finding.line());
    }

    /** How many findings are only in the download, and not on the page. */
    public long unlisted() {
        return validation.findings().size()
                - groups.stream()
                        .mapToLong(group -> group.range(0, PLACES).size())
                        .sum();
    }

    @Override
    public String template() {
        return "checked";
    }
}
