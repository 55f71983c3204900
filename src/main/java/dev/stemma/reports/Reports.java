package dev.stemma.reports;

import dev.stemma.api.NotFoundException;
import dev.stemma.api.Phrase;
import dev.stemma.api.RefusedException;
import dev.stemma.query.Question;
import dev.stemma.text.Messages;
import dev.stemma.text.Nearest;
import dev.stemma.vocab.DataFiles;
import java.util.Comparator;
import java.util.List;

/** The reports in {@code queries/reports}. */
public final class Reports {
    private static final Messages MESSAGES = new Messages("reports");
    private static final String FOLDER = "queries/reports";
    private static final List<String> GROUPS = List.of("inventory", "risk", "impact", "rights", "quality");
    private static final List<Report> ALL = DataFiles.list(FOLDER, ".rq").stream()
            .map(path -> Question.of(path.substring(FOLDER.length() + 1, path.lastIndexOf('.')), DataFiles.text(path)))
            .map(question -> new ReportHeader(question).report())
            .sorted(Comparator.comparing((Report report) -> !GROUPS.contains(report.group()))
                    .thenComparing(report -> GROUPS.indexOf(report.group()))
                    .thenComparing(Report::group)
                    .thenComparing(Report::name))
            .toList();

    private Reports() {}

    /** By group, then by name. */
    public static List<Report> all() {
        return ALL;
    }

    /**
     * A published store has no findings. Reports of findings are left out there, as an empty one would suggest that all
     * is well.
     */
    public static List<Report> offered(boolean published) {
        return ALL.stream()
                .filter(report -> !published || !report.question().text().contains("st:problem"))
                .toList();
    }

    /** Throws {@link NotFoundException} if there is none of that name. */
    public static Report named(String name) {
        return ALL.stream()
                .filter(report -> report.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        Nearest.among(ALL.stream().map(Report::name).toList(), name)
                                .map(near -> MESSAGES.phrase("no-report-near", name, near))
                                .orElseGet(() -> MESSAGES.phrase("no-report", name))::in));
    }

    public static Phrase groupTitle(String group) {
        return GROUPS.contains(group) ? MESSAGES.phrase("group." + group) : Phrase.of(language -> group);
    }

    static RefusedException wrong(String key, Object... arguments) {
        return new RefusedException(MESSAGES.phrase(key, arguments)::in);
    }
}
