package dev.stemma.reports;

import dev.stemma.api.Phrase;
import dev.stemma.api.RefusedException;
import dev.stemma.api.ReportInfo;
import dev.stemma.query.Question;
import java.util.List;

/** A SELECT query whose header comments say what it shows and what it takes. */
public record Report(Question question, Phrase title, Phrase description, String group, List<Parameter> parameters) {
    /** Throws {@link RefusedException} if the header or the query is wrong. */
    public static Report read(String name, String text) {
        return new ReportHeader(Question.of(name, text)).checked();
    }

    public ReportInfo info() {
        return new ReportInfo(
                name(),
                group,
                title,
                description,
                parameters.stream()
                        .map(each ->
                                new ReportInfo.Input(each.name(), each.typeName(), each.fallback(), each.description()))
                        .toList());
    }

    public boolean takes(String parameter) {
        return parameters.stream().anyMatch(each -> each.name().equals(parameter));
    }

    public String name() {
        return question.name();
    }
}
