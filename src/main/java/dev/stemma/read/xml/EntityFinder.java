package dev.stemma.read.xml;

import dev.stemma.api.Severity;
import dev.stemma.read.Contents;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.Entity;
import dev.stemma.read.Note;
import dev.stemma.read.Part;
import dev.stemma.read.Problem;
import dev.stemma.read.mets.Mets;
import dev.stemma.read.rdf.RdfExtras;
import dev.stemma.text.Nearest;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Finds entities wherever they stand in a document. */
public final class EntityFinder implements XmlStream.Handler {
    private static final List<String> VERSION_ATTRIBUTES = List.of("version", "MDTYPEVERSION");
    private static final Pattern RDF_TERMS = Pattern.compile("loc\\.gov/premis/rdf/|w3id\\.org/stemma/");

    private record KindMatch(Standard standard, Kind kind) {}

    public final Mets mets = new Mets();
    public final List<Note> notes = new ArrayList<>();
    public final List<Contents.LooseXml> looseXml = new ArrayList<>();

    public @Nullable Element root;

    /** The profiles that the sheet being read may follow. Null for XML, where the namespace decides. */
    public @Nullable List<Node> profiles;

    public @Nullable String sheet;

    /** True in RDF/XML, where an element named after an RDF class must not be mistaken for a PREMIS XML entity. */
    public boolean inRdf;

    private final List<Standard> standards = Vocabulary.get().standards();
    private final Map<String, Optional<Standard>> claims = new HashMap<>();
    private final Map<String, Optional<KindMatch>> misspellings = new HashMap<>();
    private final NamespaceCheck namespaces = new NamespaceCheck(notes);
    private final SchemaCheck schemas = new SchemaCheck();
    private final DocumentReader.Sink sink;

    public EntityFinder(DocumentReader.Sink sink) {
        this.sink = sink;
    }

    private @Nullable Standard claiming(Element element) {
        return claims.computeIfAbsent(
                        element.namespace,
                        uri -> standards.stream()
                                .filter(each -> each.claims(uri))
                                .findFirst())
                .orElse(null);
    }

    /** The standard that an element certainly belongs to, judged by its namespace or by the wrapper around it. */
    private @Nullable Standard owning(Element element) {
        Element parent = element.parent;
        for (Standard standard : standards) {
            boolean wrapped =
                    parent != null && standard.isWrapper(parent.name) && parent.namespace.equals(element.namespace);
            if ((wrapped || (!element.namespace.isEmpty() && standard.namespace(element.namespace) != null))
                    && !standard.isWrapper(element.name)) {
                return standard;
            }
        }
        return null;
    }

    @Override
    public boolean wantsWhole(Element start) {
        if (root == null) {
            root = start;
        }
        if (mets.owns(start) || (inRdf && RDF_TERMS.matcher(start.namespace).find())) {
            return false;
        }
        return owning(start) != null
                || misspelt(start).isPresent()
                || standards.stream().anyMatch(standard -> standard.kind(start.name) != null);
    }

    @Override
    public void whole(Element element) throws IOException {
        schemas.whole(element);
        find(element);
    }

    private void find(Element element) throws IOException {
        Standard owner = owning(element);
        for (Standard standard : owner == null ? standards : List.of(owner)) {
            Kind kind = standard.kind(element.name);
            if (kind != null && (owner != null || looksLike(standard, kind, element))) {
                entity(standard, kind, element, null);
                return;
            }
        }
        KindMatch match = owner == null ? misspelt(element).orElse(null) : null;
        if (match != null && holdsUnit(match.standard(), match.kind(), element)) {
            entity(
                    match.standard(),
                    match.kind(),
                    element,
                    UnknownElements.misnamed(element, match.kind().elements().get(0)));
            return;
        }
        if (owner == null || holdsEntity(owner, element)) {
            descend(element);
            return;
        }
        for (Element child : element.children) {
            Kind kind = owner.identifiedBy(child.name);
            if (kind != null) {
                entity(
                        owner,
                        kind,
                        element,
                        UnknownElements.misnamed(element, kind.elements().get(0)));
                return;
            }
        }
        notes.add(UnknownElements.outside(owner, element));
        looseXml.add(new Contents.LooseXml(St.UNKNOWN, XmlText.of(element)));
    }

    /** Other formats have events and agents too, so a name alone is not enough outside the standard's namespaces. */
    private boolean looksLike(Standard standard, Kind kind, Element element) {
        if (standard.isBare()) {
            return holdsUnit(standard, kind, element) || (element.namespace.isEmpty() && element.children.isEmpty());
        }
        boolean likely = element.namespace.isEmpty() || claiming(element) == standard;
        Map<String, Unit> expected = standard.children(kind.node());
        return element.children.stream().anyMatch(child -> {
            Unit unit = expected.get(child.name);
            Kind member = standard.kind(child.name);
            return unit != null
                    && (likely
                            || unit.property().equals(kind.identifiedBy())
                            || (member != null && looksLike(standard, member, child)));
        });
    }

    private static boolean holdsUnit(Standard standard, Kind kind, Element element) {
        return element.children.stream()
                .anyMatch(child -> standard.children(kind.node()).containsKey(child.name));
    }

    /**
     * The kind of entity whose name is within one letter of the element's. Some standards have no namespace, so a
     * misspelt entity would otherwise be skipped without a finding.
     */
    private Optional<KindMatch> misspelt(Element element) {
        return misspellings.computeIfAbsent(
                element.name,
                name -> standards.stream()
                        .filter(Standard::isBare)
                        .flatMap(standard -> standard.kindNames().stream()
                                .filter(known -> Math.abs(known.length() - name.length()) < 2
                                        && Nearest.distance(known, name) <= 1)
                                .map(known -> new KindMatch(standard, Objects.requireNonNull(standard.kind(known)))))
                        .min(Comparator.comparing(
                                match -> !match.kind().elements().get(0).startsWith(name.substring(0, 1)))));
    }

    private static boolean holdsEntity(Standard standard, Element element) {
        return element.children.stream()
                .anyMatch(child -> (standard.kind(child.name) != null && child.namespace.equals(element.namespace))
                        || holdsEntity(standard, child));
    }

    private void descend(Element element) throws IOException {
        enter(element);
        for (Element child : element.children) {
            if (wantsWhole(child)) {
                find(child);
            } else {
                descend(child);
            }
        }
        mets.end(element);
    }

    public void entity(Standard standard, Kind kind, Element element, @Nullable Note misnamed) throws IOException {
        if (mets.inSuperseded()) {
            notes.add(new Note(Problem.of("superseded", Severity.INFO, "superseded"), element.line, element.name));
            looseXml.add(new Contents.LooseXml(St.SUPERSEDED, XmlText.of(element)));
            return;
        }
        namespaces.see(standard, element);
        RecordReader reader = new RecordReader(standard, kind, element);
        Part record = reader.read();
        if (misnamed != null) {
            reader.notes.add(misnamed);
        }
        for (RecordReader.Member member : reader.members) {
            entity(standard, member.kind(), member.element(), null);
        }
        Unit version = standard.attribute(VERSION_ATTRIBUTES.get(0));
        boolean onlyHolds = !reader.members.isEmpty()
                && record.arcs().stream()
                        .allMatch(arc -> version != null && arc.property().equals(version.property()));
        if (onlyHolds) {
            notes.addAll(reader.notes);
            return;
        }
        sink.accept(new Entity(
                standard,
                kind,
                classes(standard, kind, record),
                profiles == null ? standard.profiles(element.namespace, version(standard, element)) : profiles,
                record,
                reader.members.stream().map(RecordReader.Member::property).toList(),
                mets.section(),
                sheet,
                reader.notes,
                RdfExtras.NOTHING));
    }

    /** The classes of an entity: those of its kind, and of its category. Conflicting categories add none. */
    public static List<Node> classes(Standard standard, Kind kind, Part record) {
        Unit unit = standard.unit(kind.categorisedBy());
        if (unit == null || unit.reading() == null) {
            return kind.classes();
        }
        Set<Node> named = new HashSet<>(record.values(List.of(unit.reading())));
        Set<Node> classes = new LinkedHashSet<>(kind.classes());
        classes.addAll(
                named.size() == 1 ? Vocabulary.get().classesOf(named.iterator().next()) : List.of());
        return List.copyOf(classes);
    }

    /** The nearest statement of the version: on the entity, on its wrapper, or on the METS {@code mdWrap}. */
    private static @Nullable String version(Standard standard, Element entity) {
        for (Element at = entity; at != null; at = at.parent) {
            boolean own = at == entity || standard.isWrapper(at.name) || standard.kind(at.name) != null;
            String version = at.attribute(VERSION_ATTRIBUTES.get(own ? 0 : 1));
            if (version != null) {
                return version;
            }
        }
        return null;
    }

    @Override
    public void start(Element element) {
        schemas.start(element);
        enter(element);
    }

    private void enter(Element element) {
        if (!mets.owns(element)) {
            return;
        }
        mets.start(element, element.name.equals("mdRef") && declaresStandard(element));
        if (element.name.equals("binData") && element.parent != null && declaresStandard(element.parent)) {
            notes.add(new Note(Problem.of("bin-data", Severity.WARNING, "bin-data"), element.line, null));
        }
    }

    private boolean declaresStandard(Element element) {
        String type = element.attribute("MDTYPE") + " " + element.attribute("OTHERMDTYPE");
        return standards.stream().anyMatch(standard -> standard.claims(type));
    }

    @Override
    public void end(Element element) {
        schemas.end();
        mets.end(element);
    }

    @Override
    public void finish(List<Note> warnings) {
        notes.addAll(warnings);
        notes.addAll(schemas.notes());
    }
}
