package dev.stemma.reports;

import static dev.stemma.reports.Reports.wrong;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.query.Question;
import dev.stemma.query.ValuesBlocks;
import dev.stemma.sparql.BadQuery;
import dev.stemma.sparql.Queries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;

/** Reads the {@code # key: value} comments at the top of a query file. Other comments are left alone. */
final class ReportHeader {
    private static final Pattern FIELD = Pattern.compile("#+\\s*([\\w.]+(?:@\\w+)?)\\s*:\\s*(.*)");
    private static final Pattern PARAMETER =
            Pattern.compile("\\??([\\p{L}\\p{N}_]+)\\s+([^\\s=]+)(?:\\s+([^\\s=]+))?\\s*(?:=\\s*(.*))?");

    private final Question question;
    private final Map<String, String> fields = new HashMap<>();
    private final List<String> declarations = new ArrayList<>();

    ReportHeader(Question question) {
        this.question = question;
        question.text()
                .lines()
                .map(String::strip)
                .takeWhile(line -> line.isEmpty() || line.startsWith("#"))
                .map(FIELD::matcher)
                .filter(Matcher::matches)
                .forEach(field -> {
                    if (field.group(1).equals("parameter")) {
                        declarations.add(field.group(2));
                    } else {
                        fields.merge(field.group(1), field.group(2), (first, next) -> first + " " + next);
                    }
                });
    }

    /** Reads the header alone, which is quick. */
    Report report() {
        return new Report(
                question,
                phrase("title", question.name()),
                phrase("description", ""),
                fields.getOrDefault("group", "other"),
                declarations.stream().map(this::parameter).toList());
    }

    Report checked() {
        Report report = report();
        Query query;
        try {
            query = Queries.parse(question.text());
        } catch (BadQuery e) {
            throw wrong("bad-query", question.name(), Phrase.of(e::message));
        }
        if (!query.isSelectType()) {
            throw wrong("not-select", question.name());
        }
        ValuesBlocks blocks = new ValuesBlocks(query);
        for (Parameter parameter : report.parameters()) {
            if (!blocks.has(parameter.name())) {
                throw wrong("no-block", question.name(), parameter.name());
            }
        }
        return report;
    }

    private Parameter parameter(String declaration) {
        Matcher parts = PARAMETER.matcher(declaration);
        ParameterType type = parts.matches() ? ParameterType.named(parts.group(2)) : null;
        if (type == null || (parts.group(3) != null && !type.allows(parts.group(3)))) {
            throw wrong("bad-declaration", question.name(), declaration);
        }
        String fallback = parts.group(4) == null && type == ParameterType.DATE ? "today" : parts.group(4);
        return new Parameter(
                parts.group(1),
                type,
                type == ParameterType.CHOICE ? List.of(parts.group(2).split("\\|")) : List.of(),
                parts.group(3),
                fallback,
                phrase("parameter." + parts.group(1), ""));
    }

    private Phrase phrase(String key, String otherwise) {
        String any = otherwise;
        for (Language language : List.of(Language.JA, Language.ZH, Language.EN)) {
            any = fields.getOrDefault(key + "@" + language.tag(), any);
        }
        String plain = fields.getOrDefault(key, any);
        return Phrase.of(language -> fields.getOrDefault(key + "@" + language.tag(), plain));
    }
}
