package dev.stemma.graph;

import dev.stemma.read.Identifier;
import dev.stemma.text.IriSegment;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Width;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/**
 * Makes the IRIs of one store.
 *
 * @param scope the path segment that keeps local identifiers apart, with its slash; or nothing
 */
public record Iris(String base, String scope) {
    public static final String DEFAULT_BASE = "http://localhost:3030/";

    private static final Node GLOBAL_TYPES = St.term("GlobalIdentifierTypes");
    private static final Node UUID_TYPE = St.term("UUID");
    static final Pattern UUID = Pattern.compile("(?i)(urn:uuid:)?\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern SPACE = Pattern.compile("(?U)\\s+");
    private static final int LONGEST_SEGMENT = 600;

    public Iris(String base) {
        this(base, "");
    }

    public Iris scoped(List<String> names) {
        return new Iris(
                base,
                names.isEmpty() ? "" : names.stream().map(Iris::segment).collect(Collectors.joining(",", "", "/")));
    }

    public Node entity(Kind kind, Identifier identifier) {
        return entity(kind.segment(), identifier);
    }

    private Node entity(String kind, Identifier identifier) {
        Node global = Vocabulary.get().wordings().concept(GLOBAL_TYPES, identifier.type());
        String type = Width.foldWithCase(
                IriSegment.isPlain(identifier.type())
                        ? identifier.type()
                        : SPACE.matcher(Width.fold(identifier.type())).replaceAll(""));
        String value = identifier.value();
        String lower = value.toLowerCase(Locale.ROOT);
        if (!lower.equals(value)
                && (UUID_TYPE.equals(global) || UUID.matcher(value).matches())) {
            value = lower;
        }
        return Terms.iri(base + kind + "/" + (global == null ? scope : "") + segment(type) + "/" + segment(value));
    }

    public static boolean isGlobal(Identifier identifier) {
        return Vocabulary.get().wordings().concept(GLOBAL_TYPES, identifier.type()) != null;
    }

    /** The scope in which the identifier gives this IRI, if there is one. */
    public Optional<List<String>> scopeOf(Node entity, Identifier identifier) {
        String[] steps = entity.getURI()
                .substring(entity.getURI().startsWith(base) ? base.length() : 0)
                .split("/", -1);
        List<String> names = steps.length == 4
                ? Arrays.stream(steps[1].split(",", -1))
                        .flatMap(name -> IriSegment.unescape(name).stream())
                        .toList()
                : List.of();
        return scoped(names).entity(steps[0], identifier).equals(entity) ? Optional.of(names) : Optional.empty();
    }

    /** For an entity that no identifier names on its own. */
    Node local(String sha256, Kind kind, int number) {
        return Terms.iri(base + "document/" + sha256 + "/" + kind.segment() + "/" + scope + number);
    }

    public Node document(String sha256) {
        return Terms.iri(base + "document/" + sha256);
    }

    /** For a container, a finding or a problem, which is named after its content. */
    public Node named(String segment, String digest) {
        return Terms.iri(base + segment + "/" + digest);
    }

    /** The graph of what follows from several documents together. */
    public Node links() {
        return Terms.iri(base + "links");
    }

    /** The graph in which the Spark job says where it found each document. A store keeps that in its catalogue. */
    public Node paths() {
        return Terms.iri(base + "paths");
    }

    /** The part of an entity's IRI that depends on neither base nor scope. */
    static String ending(Node entity) {
        String iri = entity.getURI();
        return iri.substring(iri.lastIndexOf('/', iri.lastIndexOf('/') - 1));
    }

    /** The identifier's value in an entity's IRI, as far as the IRI keeps it. */
    public static String valueOf(Node entity) {
        String segment = entity.getURI().substring(entity.getURI().lastIndexOf('/') + 1);
        return IriSegment.unescape(segment).orElse(segment);
    }

    private static String segment(String text) {
        String escaped =
                IriSegment.isPlain(text) ? text : IriSegment.escape(Normalizer.normalize(text, Normalizer.Form.NFC));
        return escaped.length() <= LONGEST_SEGMENT ? escaped : escaped.substring(0, 100) + "~~" + Sha256.brief(escaped);
    }
}
