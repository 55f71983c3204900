package dev.stemma.provenance;

import dev.stemma.api.Story.Part;
import dev.stemma.api.Story.Place;
import dev.stemma.api.Story.Step;
import dev.stemma.provenance.Loops.Pair;
import dev.stemma.provenance.Relationships.Stated;
import dev.stemma.vocab.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Turns walked links, each with the documents that state it, into steps and parts. */
record Lineage(StoryEntities storyEntities, Relationships relationships, Events events) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,30}(\\.[0-9]{1,30})?");

    private record Numbered(@Nullable BigDecimal number, Part part) {}

    /** Each pair leads from a result to its source. */
    List<Step> steps(Map<Pair, Set<Node>> links, LinkWalk generatedBy) {
        fetchEnds(links, Terms.DERIVED_FROM);
        events.used()
                .fetch(generatedBy.fetch(links.keySet().stream().map(Pair::from).toList()));
        Map<Pair, List<Node>> behind = new HashMap<>();
        Map<Pair, List<Node>> makers = new HashMap<>();
        for (Pair pair : links.keySet()) {
            generatedBy.of(pair.from()).keySet().forEach(event -> events.used().include(event, List.of(pair.to())));
            List<Node> known = eventsBehind(pair, generatedBy);
            behind.put(pair, known);
            if (known.isEmpty()) {
                makers.put(pair, List.copyOf(generatedBy.of(pair.from()).keySet()));
            }
        }
        events.of(Stream.concat(makers.values().stream(), behind.values().stream())
                .flatMap(List::stream)
                .toList());
        Loops loops = new Loops(links.keySet());
        List<Step> steps = new ArrayList<>();
        links.forEach((pair, documents) -> steps.add(new Step(
                storyEntities.of(pair.to()),
                storyEntities.of(pair.from()),
                events.of(behind.getOrDefault(pair, List.of())),
                events.of(makers.getOrDefault(pair, List.of())),
                loops.has(pair),
                places(pair, documents, relationships.behind(pair, Terms.DERIVED_FROM)))));
        return steps;
    }

    /** Each pair leads from a whole to its part. The wholes keep their order. */
    List<Part> parts(Map<Pair, Set<Node>> links) {
        fetchEnds(links, Relationships.HAS_PART);
        Loops loops = new Loops(links.keySet());
        Map<Node, List<Numbered>> byWhole = new LinkedHashMap<>();
        links.forEach((pair, documents) -> {
            List<Stated> stated = relationships.behind(pair, Relationships.HAS_PART);
            String sequence = sequence(pair.from(), stated);
            Part part = new Part(
                    storyEntities.of(pair.from()),
                    storyEntities.of(pair.to()),
                    sequence,
                    loops.has(pair),
                    places(pair, documents, stated));
            byWhole.computeIfAbsent(pair.from(), absent -> new ArrayList<>()).add(new Numbered(number(sequence), part));
        });
        Comparator<Numbered> order = Comparator.comparing(
                        Numbered::number, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(each -> each.part().sequence(), Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(each -> each.part().part().name());
        return byWhole.values().stream()
                .flatMap(parts -> parts.stream().sorted(order))
                .map(Numbered::part)
                .toList();
    }

    private void fetchEnds(Map<Pair, Set<Node>> links, Node property) {
        List<Node> ends = new ArrayList<>();
        links.keySet().forEach(pair -> ends.addAll(List.of(pair.from(), pair.to())));
        storyEntities.fetch(ends);
        relationships.fetch(ends);
        events.fetchMentions(links.keySet().stream()
                .filter(pair -> relationships.behind(pair, property).isEmpty())
                .flatMap(pair -> Stream.of(pair.from(), pair.to()))
                .toList());
    }

    private List<Node> eventsBehind(Pair pair, LinkWalk generatedBy) {
        List<Node> named = relationships.behind(pair, Terms.DERIVED_FROM).stream()
                .flatMap(stated -> stated.events().stream())
                .toList();
        return !named.isEmpty()
                ? named
                : generatedBy.of(pair.from()).keySet().stream()
                        .filter(event -> events.used().of(event).containsKey(pair.to()))
                        .toList();
    }

    /** If the two sides disagree, the whole knows its own order best. */
    private static @Nullable String sequence(Node whole, List<Stated> stated) {
        return stated.stream()
                .filter(each -> !each.sequence().isEmpty())
                .min(Comparator.<Stated, Boolean>comparing(each -> !each.by().equals(whole))
                        .thenComparing(each -> number(each.sequence()), Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(Stated::sequence))
                .map(Stated::sequence)
                .orElse(null);
    }

    private static @Nullable BigDecimal number(@Nullable String sequence) {
        return sequence != null && NUMBER.matcher(sequence).matches() ? new BigDecimal(sequence) : null;
    }

    private List<Place> places(Pair pair, Set<Node> documents, List<Stated> stated) {
        Set<Place> places = new TreeSet<>(StoryEntities.PLACES);
        stated.forEach(each -> places.add(storyEntities.place(each.document(), each.by())));
        Set<Node> placed = stated.stream().map(Stated::document).collect(Collectors.toSet());
        documents.stream()
                .filter(document -> !placed.contains(document))
                .flatMap(document -> events.places(pair.from(), pair.to(), document))
                .forEach(places::add);
        return List.copyOf(places);
    }
}
