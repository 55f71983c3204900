package dev.stemma.export.rdf;

import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.QuadLine;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** An engine may cut the reading of a time to microseconds. The time as written stands beside it, and gives the rest. */
final class FineTimes {
    private static final Pattern FINE = Pattern.compile("\\d[.,]\\d{7}");
    private static final List<Node> STARTS = readings(Unit::reading);
    private static final List<Node> ENDS = readings(Unit::endReading);

    private final Map<String, String> whole = new HashMap<>();

    private static List<Node> readings(Function<Unit, @Nullable Node> reading) {
        return Vocabulary.get().units().stream()
                .filter(unit -> unit.form() == Unit.Form.DATE)
                .flatMap(unit -> Stream.ofNullable(reading.apply(unit)))
                .distinct()
                .toList();
    }

    void note(Quad quad) {
        Unit unit = Vocabulary.get().unit(quad.getPredicate());
        boolean isDate = unit == null ? quad.getPredicate().equals(Terms.VALUE) : unit.form() == Unit.Form.DATE;
        String text = Terms.string(quad.getObject());
        if (isDate && FINE.matcher(text).find() && Dates.read(text) instanceof DateReading.Span span) {
            note(quad, STARTS, span.first());
            Stream.ofNullable(span.last()).forEach(last -> note(quad, ENDS, last));
        }
    }

    private void note(Quad written, List<Node> readings, Instant time) {
        for (Node reading : readings) {
            Function<Instant, String> line = each ->
                    QuadLine.of(Quad.create(written.getGraph(), written.getSubject(), reading, Terms.time(each)));
            whole.put(line.apply(time.truncatedTo(ChronoUnit.MICROS)), line.apply(time));
        }
    }

    /** The line with its time at full precision. Call it after all quads of the subject have been noted. */
    String mended(String line) {
        return whole.getOrDefault(line, line);
    }
}
