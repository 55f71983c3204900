package dev.stemma.provenance;

import dev.stemma.api.Language;
import dev.stemma.api.Story.Wording;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.SKOS;
import org.jspecify.annotations.Nullable;

/** One event's rows of {@code events.rq}. Where documents disagree, every wording is kept. */
record EventValues(List<ProvenanceQueries.Row> rows) {
    @Nullable
    Wording type() {
        List<Wording> types = wordings("type");
        if (types.isEmpty()) {
            return null;
        }
        Wording first = types.get(0);
        String concept = first.concept();
        return types.stream().allMatch(type -> concept != null && concept.equals(type.concept()))
                ? first
                : new Wording(texts("type").collect(Collectors.joining("; ")), null, Map.of());
    }

    @Nullable
    String title() {
        return texts("title").findFirst().orElse(null);
    }

    List<String> administrators() {
        return of("administrator")
                .map(row -> row.text("value") + (row.text("reading").isEmpty() ? "" : " (" + row.text("reading") + ")"))
                .distinct()
                .sorted()
                .toList();
    }

    @Nullable
    String date() {
        Set<Object> meanings = new HashSet<>();
        String dates = Stream.concat(texts("date"), periods())
                .sorted()
                .filter(date -> meanings.add(meaning(date)))
                .collect(Collectors.joining("; "));
        return dates.isEmpty() ? null : dates;
    }

    /** Two spellings of one time are no disagreement. */
    private static Object meaning(String date) {
        return Dates.read(date) instanceof DateReading.Span span ? Arrays.asList(span.first(), span.last()) : date;
    }

    /** A heritage function states its start and its end apart. They are paired within a document. */
    private Stream<String> periods() {
        return rows.stream().collect(Collectors.groupingBy(row -> row.text("document"))).values().stream()
                .map(EventValues::new)
                .flatMap(one -> {
                    List<String> starts = one.texts("started").toList();
                    List<String> ends = one.texts("completed").toList();
                    return starts.isEmpty() || ends.isEmpty()
                            ? Stream.concat(starts.stream(), ends.stream())
                            : starts.stream()
                                    .flatMap(start ->
                                            ends.stream().map(end -> start.equals(end) ? start : start + "/" + end));
                });
    }

    @Nullable
    Instant time() {
        return instants("time").min(Comparator.naturalOrder()).orElse(null);
    }

    @Nullable
    Instant endTime() {
        return instants("endTime").max(Comparator.naturalOrder()).orElse(null);
    }

    List<Wording> outcomes() {
        return wordings("outcome");
    }

    List<String> details() {
        return Stream.concat(texts("detail"), texts("note")).distinct().toList();
    }

    private Stream<ProvenanceQueries.Row> of(String what) {
        return rows.stream().filter(row -> row.text("what").equals(what));
    }

    private Stream<String> texts(String what) {
        return of(what).map(row -> row.text("value")).distinct().sorted();
    }

    private Stream<Instant> instants(String what) {
        return of(what).map(row -> OffsetDateTime.parse(row.text("reading")).toInstant());
    }

    private List<Wording> wordings(String what) {
        Map<String, Wording> wordings = new TreeMap<>();
        of(what).forEach(row -> wordings.merge(
                row.text("value"),
                wording(row.text("value"), row.optional("reading")),
                (one, other) -> one.equals(other) ? one : wording(one.written(), null)));
        return List.copyOf(wordings.values());
    }

    private static Wording wording(String written, @Nullable Node concept) {
        if (concept == null) {
            return new Wording(written, null, Map.of());
        }
        Map<Language, String> labels = new EnumMap<>(Language.class);
        for (Node label : Vocabulary.get().facts(concept).all(SKOS.prefLabel.asNode())) {
            labels.put(Language.of(Locale.forLanguageTag(label.getLiteralLanguage())), Terms.string(label));
        }
        return new Wording(written, concept.getURI(), labels);
    }
}
