package dev.stemma.read;

import dev.stemma.api.Severity;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Puts what a value means beside it: the concept of a wording, or the instants of a date. */
public final class Readings {
    private Readings() {}

    public static void add(Unit unit, String text, @Nullable String valueUri, int line, Part holder, List<Note> notes) {
        if (unit.form() == Unit.Form.DATE) {
            date(unit, text, line, holder, notes);
        } else if (unit.scheme() != null && unit.reading() != null) {
            Wordings wordings = Vocabulary.get().wordings();
            Node worded = wordings.concept(unit.scheme(), text);
            Node pointed = valueUri == null ? null : wordings.concept(unit.scheme(), valueUri);
            if (worded != null && pointed != null && !worded.equals(pointed)) {
                Problem problem = Problem.of("value-uri", Severity.WARNING, "value-uri", unit.title());
                notes.add(new Note(problem.about(unit), line, text + " ≠ " + valueUri));
            } else if (worded != null) {
                holder.add(unit.reading(), worded, line);
            } else if (pointed != null) {
                holder.add(unit.reading(), pointed, line);
            }
        }
    }

    private static void date(Unit unit, String text, int line, Part holder, List<Note> notes) {
        DateReading reading = Dates.read(text);
        Node first = unit.reading();
        Node last = unit.endReading();
        if (reading instanceof DateReading.Span span) {
            Instant end = span.last();
            if (first != null) {
                holder.add(first, Terms.time(span.first()), line);
            }
            if (last != null && end == null) {
                holder.add(St.OPEN_ENDED, Terms.TRUE, line);
            } else if (last != null && end != null && (first == null || span.interval() || unit.bothEnds())) {
                holder.add(last, Terms.time(end), line);
            }
            if (!span.iso()) {
                holder.add(St.INFORMAL_DATE, unit.property(), line);
            }
        } else if (reading instanceof DateReading.Open && (first == null || unit.bothEnds())) {
            if (last != null) {
                holder.add(St.OPEN_ENDED, Terms.TRUE, line);
            }
        } else {
            String cause =
                    reading instanceof DateReading.Unreadable why ? why.name().toLowerCase(Locale.ROOT) : "open";
            holder.add(St.UNREADABLE_DATE, unit.property(), line);
            Problem problem = Problem.of("bad-value", Severity.WARNING, "date." + cause, unit.title());
            notes.add(new Note(problem.about(unit), line, text));
        }
    }
}
