package dev.stemma.query;

import dev.stemma.api.AmbiguousException;
import dev.stemma.api.NotFoundException;
import dev.stemma.files.WrittenPaths;
import dev.stemma.graph.Iris;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** Finds the one entity that a user means by an IRI, an identifier's value or an object's name or location. */
public final class Ids {
    private static final Messages MESSAGES = new Messages("ids");
    private static final Pattern UUID =
            Pattern.compile("(?i)(urn:uuid:)?\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern IRI = Pattern.compile("https?://.+");
    private static final int LISTED = 20;

    private Ids() {}

    /** Throws if the ID names nothing, or several things. */
    public static Node resolve(Graphs graphs, String id) {
        return resolve(graphs, id, null);
    }

    /** Where the ID names several things, those of the preferred class go first. */
    public static Node resolve(Graphs graphs, String id, @Nullable Node preferredClass) {
        List<Node> found = candidates(graphs, id);
        if (found.size() > 1 && preferredClass != null) {
            List<Node> preferred = ofClass(graphs, found, preferredClass);
            found = preferred.isEmpty() ? found : preferred;
        }
        return only(graphs, id, found);
    }

    /** The one entity that was found for an ID. Several are listed in the exception. */
    public static Node only(Graphs graphs, String id, List<Node> found) {
        if (found.isEmpty()) {
            throw new NotFoundException(MESSAGES.phrase("none", id)::in);
        }
        if (found.size() > 1) {
            throw new AmbiguousException(MESSAGES.phrase("several", id, found.size(), list(graphs, found))::in);
        }
        return found.get(0);
    }

    /** The described entities of one class that the ID may mean. */
    public static List<Node> candidates(Graphs graphs, String id, Node type) {
        return ofClass(graphs, candidates(graphs, id), type);
    }

    private static List<Node> ofClass(Graphs graphs, List<Node> found, Node type) {
        return found.isEmpty() ? found : entities(graphs, "of-class", Map.of("id", found, "class", List.of(type)));
    }

    /** Everything that the ID may mean, by the first way of reading it that finds anything. */
    public static List<Node> candidates(Graphs graphs, String id) {
        String text = id.strip();
        boolean uuid = UUID.matcher(text).matches();
        Map<String, List<Node>> values = Map.of("id", spellings(text, uuid));
        Map<String, List<Node>> iri = Map.of("id", List.of(Terms.iri(text)));
        boolean isIri =
                (IRI.matcher(text).matches() || text.startsWith(graphs.base())) && ValuesBlocks.isWritable(text);
        List<Node> found = isIri ? entities(graphs, "by-iri", iri) : List.of();
        if (found.isEmpty()) {
            found = entities(graphs, "by-identifier", values);
        }
        if (found.isEmpty() && uuid) {
            found = entities(graphs, "by-uuid", Map.of("id", List.of(Terms.text(text.toLowerCase(Locale.ROOT)))));
        }
        if (found.isEmpty()) {
            found = entities(graphs, "by-name", values);
        }
        if (found.isEmpty()) {
            found = entities(graphs, "by-location", values);
        }
        if (found.isEmpty() && (text.contains("/") || text.contains("\\"))) {
            found = byOtherSpelling(graphs, text);
        }
        if (found.isEmpty() && isIri) {
            found = entities(graphs, "linked-iri", iri);
        }
        if (found.isEmpty()) {
            // The query cannot tell a link's value from its type or role, but the target's IRI can.
            String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
            found = entities(graphs, "linked-value", values).stream()
                    .filter(target -> Iris.valueOf(target).equalsIgnoreCase(composed))
                    .toList();
        }
        return found;
    }

    /** A path may be recorded with the other kind of slash, or as a {@code file:} URI. */
    private static List<Node> byOtherSpelling(Graphs graphs, String path) {
        Map<String, List<Node>> values = Map.of(
                "id",
                WrittenPaths.spellings(path).stream()
                        .flatMap(each -> spellings(each, false).stream())
                        .toList());
        List<Node> named = entities(graphs, "by-name", values);
        return named.isEmpty() ? entities(graphs, "by-location", values) : named;
    }

    private static List<Node> spellings(String text, boolean uuid) {
        Stream<String> others = uuid
                ? Stream.of(text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT))
                : Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD).map(form -> Normalizer.normalize(text, form));
        return Stream.concat(Stream.of(text), others)
                .distinct()
                .map(Terms::text)
                .toList();
    }

    private static List<Node> entities(Graphs graphs, String question, Map<String, List<Node>> values) {
        return graphs.rows(Question.shipped("ids/" + question), values).stream()
                .map(row -> row.get("entity"))
                .toList();
    }

    private static String list(Graphs graphs, List<Node> found) {
        List<Node> shown = found.subList(0, Math.min(LISTED, found.size()));
        List<String> lines = new ArrayList<>();
        for (Binding row : graphs.rows(Question.shipped("ids/describe"), Map.of("entity", shown))) {
            List<String> cells = new ArrayList<>(List.of(row.get("entity").getURI()));
            if (row.contains("kind")) {
                cells.add(Terms.localName(row.get("kind")));
                cells.add(row.contains("name") ? Terms.string(row.get("name")).replaceAll("\\s+", " ") : "");
                cells.add(graphs.fileOf(row.get("document")));
            }
            lines.add(String.join("  ", cells));
        }
        if (shown.size() < found.size()) {
            lines.add("…");
        }
        return lines.stream().map(line -> "\n  " + line).collect(Collectors.joining());
    }
}
