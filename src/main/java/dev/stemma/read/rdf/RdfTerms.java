package dev.stemma.read.rdf;

import dev.stemma.api.Severity;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.text.Nearest;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Warns of terms that their ontology lacks, and corrects a namespace that is a near miss of a known one. */
public final class RdfTerms {
    public static final String STEMMA = "https://w3id.org/stemma/";

    private static final String LOC = "http://id.loc.gov/vocabulary/preservation/";
    private static final int MAX_TYPOS = 2;

    /** Each known namespace, with its terms if they are all known. */
    private static final Map<String, Set<String>> KNOWN = new TreeMap<>();

    private static final Map<String, String> MISTAKEN = new HashMap<>();

    static {
        Set<String> terms = new TreeSet<>();
        for (String line : DataFiles.text("ontology/known-terms.txt").split("\n", -1)) {
            List<String> words = List.of(line.strip().split(" +"));
            if (line.startsWith("http")) {
                terms = KNOWN.computeIfAbsent(words.get(0), absent -> new TreeSet<>());
                words.subList(1, words.size()).forEach(wrong -> MISTAKEN.put(plain(wrong), words.get(0)));
            } else if (line.startsWith(" ")) {
                terms.addAll(words);
            }
        }
        Vocabulary.get().terms().stream()
                .filter(term ->
                        term.getURI().startsWith(STEMMA) && term.getURI().contains("#"))
                .forEach(term -> KNOWN.computeIfAbsent(namespace(term), absent -> new TreeSet<>())
                        .add(Terms.localName(term)));
    }

    private final Map<Node, Node> met = new HashMap<>();
    private final Map<String, String> meant = new HashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final List<Note> notes;

    RdfTerms(List<Note> notes) {
        this.notes = notes;
    }

    static boolean isUnknown(Node term) {
        Set<String> terms = KNOWN.getOrDefault(namespace(term), Set.of());
        return !terms.isEmpty() && !terms.contains(Terms.localName(term));
    }

    Statement mend(Statement written) {
        Node property = term(written.property(), written.line());
        Node value = written.value();
        if (value.isURI() && (property.equals(Terms.TYPE) || value.getURI().contains("id.loc.gov/"))) {
            value = term(value, written.line());
        }
        return property.equals(written.property()) && value.equals(written.value())
                ? written
                : new Statement(written.graph(), written.subject(), property, value, written.line());
    }

    private Node term(Node written, int line) {
        return met.computeIfAbsent(written, absent -> {
            String namespace = namespace(written);
            String name = Terms.localName(written);
            String intended = meant.computeIfAbsent(namespace, RdfTerms::intended);
            String runOn = KNOWN.containsKey(intended) ? null : runsInto(written.getURI());
            if (runOn != null) {
                intended = runOn;
                namespace = runOn.substring(0, runOn.length() - 1);
                name = written.getURI().substring(namespace.length());
            }
            if (!intended.equals(namespace) && reported.add(namespace)) {
                notes.add(new Note(
                        Problem.of("namespace", Severity.WARNING, "rdf.namespace", intended), line, namespace));
            }
            Node term = Terms.iri(intended + name);
            if (isUnknown(term) && !name.matches("_\\d+")) {
                String likely = likely(intended, name);
                notes.add(new Note(
                        likely == null
                                ? Problem.of("unknown-term", Severity.WARNING, "rdf.no-term")
                                : Problem.of("unknown-term", Severity.WARNING, "rdf.term", likely),
                        line,
                        written.getURI()));
            }
            return term;
        });
    }

    /**
     * The term that was probably meant: one spelt alike, the same name in another vocabulary, or one sharing a word.
     */
    private static @Nullable String likely(String namespace, String name) {
        String bare = name.replaceFirst("^has(?=\\p{Lu})", "");
        boolean isClass = name.matches("\\p{Lu}.*");
        List<String> own = List.copyOf(KNOWN.getOrDefault(namespace, Set.of()));
        return own.stream()
                .filter(term -> Nearest.distance(term, bare) <= Math.min(MAX_TYPOS, bare.length() / 5 + 1))
                .min(Comparator.<String>comparingInt(term -> Nearest.distance(term, bare))
                        .thenComparing(term -> Character.isUpperCase(term.charAt(0)) != isClass))
                .filter(term ->
                        Nearest.distance(term, bare) < MAX_TYPOS || words(name).size() < MAX_TYPOS + 1)
                .map(term -> namespace + term)
                .or(() -> KNOWN.entrySet().stream()
                        .filter(other -> other.getValue().contains(name))
                        .map(other -> other.getKey() + name)
                        .findFirst())
                .or(() -> Nearest.among(
                                own.stream()
                                        .filter(term -> Character.isUpperCase(term.charAt(0)) == isClass
                                                && words(term).stream()
                                                        .anyMatch(word -> word.length() > 3
                                                                && words(bare).contains(word)))
                                        .toList(),
                                bare)
                        .map(term -> namespace + term))
                .orElse(null);
    }

    private static List<String> words(String name) {
        return List.of(name.replaceAll("(?<=.)(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .split(" "));
    }

    /** The known namespace of an IRI in which the slash or hash before the term's name is missing. */
    private static @Nullable String runsInto(String iri) {
        return KNOWN.entrySet().stream()
                .filter(known -> iri.startsWith(
                                known.getKey().substring(0, known.getKey().length() - 1))
                        && known.getValue()
                                .contains(iri.substring(known.getKey().length() - 1)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private static String intended(String namespace) {
        String plain = plain(namespace);
        if (KNOWN.containsKey(namespace) || MISTAKEN.containsKey(plain)) {
            return MISTAKEN.getOrDefault(plain, namespace);
        }
        for (String known : KNOWN.keySet()) {
            String other = plain(known);
            if ((Math.abs(other.length() - plain.length()) <= MAX_TYPOS
                            && Nearest.distance(other, plain) <= Math.min(MAX_TYPOS, other.length() / 12))
                    || (known.startsWith(LOC)
                            && plain.startsWith("idlocgov")
                            && plain.endsWith(plain(known.substring(LOC.length()))))) {
                return known;
            }
        }
        return namespace;
    }

    private static String plain(String namespace) {
        return namespace
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^https?://(www\\.)?", "")
                .replaceAll("[^a-z0-9]", "");
    }

    private static String namespace(Node term) {
        return term.getURI()
                .substring(0, term.getURI().length() - Terms.localName(term).length());
    }
}
