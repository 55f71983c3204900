package dev.stemma.read.rdf.official;

import dev.stemma.read.rdf.RdfTerms;
import dev.stemma.read.rdf.Statement;
import dev.stemma.read.rdf.StatementTable.Role;
import dev.stemma.read.rdf.SubjectIndex;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/** The statements of a document that are read as official RDF, as a graph. */
public final class OfficialView extends GraphBase {
    private static final int MOST_RECENT = 2_000;
    private static final int LARGE = 100;

    private final SubjectIndex all;
    private final Map<Node, Map<Node, List<Triple>>> recent = new HashMap<>();

    /** Subjects with many statements are cached apart: each part of a large whole may look the whole up again. */
    private final Map<Node, SoftReference<Map<Node, List<Triple>>>> large = new HashMap<>();

    public OfficialView(SubjectIndex all) {
        this.all = all;
    }

    public static boolean shows(Statement statement) {
        return !statement.property().getURI().startsWith(RdfTerms.STEMMA);
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Node property = pattern.getPredicate();
        Node value = pattern.getObject();
        ExtendedIterator<Triple> found;
        if (!pattern.getSubject().isConcrete()) {
            Stream<Statement> some = value.isConcrete() ? all.to(value) : all.stream();
            found = WrappedIterator.create(some.filter(
                            each -> shows(each) && all.statements().is(each.subject(), Role.OFFICIAL))
                    .map(Statement::triple)
                    .iterator());
        } else if (property.isConcrete()) {
            found = WrappedIterator.create(about(pattern.getSubject())
                    .getOrDefault(property, List.of())
                    .iterator());
        } else {
            found = WrappedIterator.create(about(pattern.getSubject()).values().stream()
                    .flatMap(List::stream)
                    .iterator());
        }
        return found.filterKeep(triple -> (!property.isConcrete() || property.equals(triple.getPredicate()))
                && (!value.isConcrete() || value.equals(triple.getObject())));
    }

    private Map<Node, List<Triple>> about(Node subject) {
        Map<Node, List<Triple>> about = recent.get(subject);
        if (about == null && large.containsKey(subject)) {
            about = large.get(subject).get();
        }
        if (about != null) {
            return about;
        }
        List<Statement> said = all.statements().is(subject, Role.OFFICIAL) ? all.about(subject) : List.of();
        about = said.stream()
                .filter(OfficialView::shows)
                .map(Statement::triple)
                .distinct()
                .collect(Collectors.groupingBy(Triple::getPredicate, LinkedHashMap::new, Collectors.toList()));
        if (said.size() > LARGE) {
            large.put(subject, new SoftReference<>(about));
        } else {
            if (recent.size() == MOST_RECENT) {
                recent.clear();
            }
            recent.put(subject, about);
        }
        return about;
    }
}
