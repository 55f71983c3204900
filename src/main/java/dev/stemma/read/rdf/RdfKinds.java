package dev.stemma.read.rdf;

import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Tells from a subject's statements which kind of entity it is, and which profile it calls for. */
final class RdfKinds {
    record KindMatch(Standard standard, Kind kind) {}

    static final Node OFFICIAL = Terms.iri(St.PROFILES + "premis3-rdf");

    private static final Node VERSION = Terms.iri(RdfTerms.STEMMA + "premis#version");
    private static final List<Node> CATEGORIES = Stream.of("File", "Bitstream", "Representation", "IntellectualEntity")
            .map(name -> Terms.iri(Terms.OBJECT.getURI().replace("Object", name)))
            .toList();
    private static final List<KindMatch> ALL = Vocabulary.get().standards().stream()
            .flatMap(standard -> standard.kinds().stream().map(kind -> new KindMatch(standard, kind)))
            .toList();
    private static final List<Node> PROFILES = ApplicationProfile.names().stream()
            .map(name -> Terms.iri(St.PROFILES + name))
            .filter(profile -> ALL.stream()
                    .noneMatch(each -> each.standard().isBare()
                            && each.standard().profiles("", null).contains(profile)))
            .toList();

    private RdfKinds() {}

    /** True for a subject that is written in Stemma's vocabulary. */
    static boolean hasRecord(List<Statement> about) {
        return about.stream()
                .anyMatch(each -> Vocabulary.get().unit(each.property()) != null
                        || (each.property().equals(St.PROFILE) && PROFILES.contains(each.value()))
                        || each.property().equals(St.EMPTY)
                        || (each.property().equals(Terms.TYPE)
                                && isOwn(each.value())
                                && Terms.string(each.value()).matches(".*(heritage|web-archive)#.*")));
    }

    private static boolean isOwn(Node type) {
        return type.isURI()
                && type.getURI().startsWith(RdfTerms.STEMMA)
                && !type.getURI().startsWith(St.NS);
    }

    /**
     * The kind of entity, by its classes or else by its identifier property. A kind of a standard other than PREMIS
     * matches only by a class of that standard.
     */
    static @Nullable KindMatch of(List<Statement> about) {
        List<Node> written = SubjectIndex.values(about, Terms.TYPE);
        List<Node> types = written.stream().anyMatch(CATEGORIES::contains)
                ? Stream.concat(written.stream(), Stream.of(Terms.OBJECT)).toList()
                : written;
        return ALL.stream()
                .filter(each -> each.kind().classes().stream()
                        .anyMatch(type ->
                                types.contains(type) && (!each.standard().isBare() || isOwn(type))))
                .max(Comparator.<KindMatch>comparingLong(each -> each.kind().classes().stream()
                                .filter(types::contains)
                                .count())
                        .thenComparing(each -> each.standard().isBare())
                        .thenComparing(each -> -each.kind().classes().size()))
                .or(() -> ALL.stream()
                        .filter(each -> about.stream()
                                .anyMatch(said ->
                                        said.property().equals(each.kind().identifiedBy())))
                        .min(Comparator.comparing(each -> each.standard().isBare())))
                .orElse(null);
    }

    /** The profiles to check against. In XML the namespace chooses them; in RDF {@code st:profile} does. */
    static List<Node> profiles(Standard standard, List<Statement> about) {
        List<Node> named = SubjectIndex.values(about, St.PROFILE).stream()
                .filter(profile -> !standard.isBare() && PROFILES.contains(profile))
                .sorted(Comparator.comparing(Node::getURI))
                .toList();
        List<String> versions = SubjectIndex.texts(about, VERSION);
        return named.isEmpty() ? standard.profiles("", versions.isEmpty() ? null : versions.get(0)) : named;
    }
}
