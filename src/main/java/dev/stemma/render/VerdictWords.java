package dev.stemma.render;

import dev.stemma.api.Language;
import dev.stemma.api.Verdict;
import dev.stemma.api.Verdict.Granted;
import dev.stemma.api.Verdict.Period;
import dev.stemma.api.Verdict.Reason;
import dev.stemma.api.Verdict.Source;
import dev.stemma.api.Verdict.Subject;
import dev.stemma.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A rights decision in the words of one language. */
public record VerdictWords(Verdict verdict, Language language) {
    private static final Messages MESSAGES = new Messages("rights");

    String headline() {
        return text(verdict.decision().key(), verdict.act(), verdict.object().id(), verdict.day());
    }

    String acts() {
        return text("acts", quoted(verdict.acts()));
    }

    public String message(Reason reason) {
        Subject statement = reason.statement();
        Granted grant = reason.grant();
        String who = statement == null ? text("object", reason.on().id()) : text("statement", statement.id());
        return text(reason.ground().key(), who, verdict.act(), quoted(grant == null ? List.of() : grant.conditions()));
    }

    /** The basis, the terms and the document, a line each. */
    public List<String> details(Reason reason) {
        List<String> lines = new ArrayList<>();
        if (reason.basis() != null) {
            lines.add(text("basis", reason.basis()));
        }
        if (!reason.on().iri().equals(verdict.object().iri())) {
            lines.add(text("through", reason.on().id(), verdict.object().id()));
        }
        Granted grant = reason.grant();
        if (grant != null) {
            if (reason.ground() != Verdict.Ground.CONDITION
                    && !grant.conditions().isEmpty()) {
                lines.add(text("restriction", quoted(grant.conditions())));
            }
            grant.termsOfGrant().forEach(term -> lines.add(text("term-of-grant", term(term))));
            grant.termsOfRestriction().forEach(term -> lines.add(text("term-of-restriction", term(term))));
            grant.applicable().forEach(term -> lines.add(text("applicable", term(term))));
            grant.notes().forEach(note -> lines.add(text("note", note)));
            grant.unread().forEach(unread -> lines.add(text("unread", unread)));
        }
        Source source = reason.source();
        if (source != null) {
            lines.add(text("document", source.file() + ":" + source.line()));
        }
        return lines;
    }

    private String term(Period term) {
        String starts = String.join(text("comma"), term.starts());
        String ends = String.join(text("comma"), term.ends());
        List<String> parts = new ArrayList<>(term.unread());
        if (!starts.isEmpty() || !ends.isEmpty()) {
            parts.add(0, text(starts.isEmpty() ? "until" : ends.isEmpty() ? "from" : "between", starts, ends));
        }
        return String.join(" ", parts);
    }

    private String quoted(List<String> texts) {
        return texts.stream().map(each -> text("quoted", each)).collect(Collectors.joining(text("comma")));
    }

    private String text(String key, Object... arguments) {
        return MESSAGES.text(language, key, arguments);
    }
}
