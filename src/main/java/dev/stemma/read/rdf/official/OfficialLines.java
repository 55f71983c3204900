package dev.stemma.read.rdf.official;

import dev.stemma.read.Note;
import dev.stemma.read.Part;
import dev.stemma.read.rdf.Statement;
import dev.stemma.read.rdf.SubjectIndex;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** Gives line numbers to a record mapped from official RDF, by finding its values among the statements. */
public final class OfficialLines {
    private static final int MOST_NEAR = 50;

    private final Map<String, Integer> lines = new HashMap<>();
    private final int start;

    public OfficialLines(SubjectIndex all, Node subject, int start) {
        this.start = start;
        List<Statement> own = all.about(subject);
        own.forEach(this::note);
        own.forEach(each -> all.from(each.value()).limit(MOST_NEAR).forEach(this::note));
    }

    private void note(Statement statement) {
        lines.putIfAbsent(Terms.string(statement.value()).strip(), statement.line());
    }

    public Note place(Note note) {
        return new Note(note.problem(), lines.getOrDefault(note.value(), start), note.value());
    }

    /** Units are ordered by their content alone, so that the first identifier is the same in every syntax. */
    public Part place(Part part) {
        return new Part(start, arcs(part));
    }

    private List<Part.Arc> arcs(Part part) {
        List<Part.Arc> arcs = new ArrayList<>();
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                List<Part.Arc> inner = arcs(child.part());
                int line = inner.stream()
                        .mapToInt(Part.Arc::line)
                        .filter(at -> at != start)
                        .min()
                        .orElse(start);
                arcs.add(new Part.Child(arc.property(), new Part(line, inner)));
            } else if (arc instanceof Part.Value value) {
                int line = lines.getOrDefault(Terms.string(value.value()), start);
                arcs.add(new Part.Value(arc.property(), value.value(), line, null));
            }
        }
        IdentityHashMap<Part.Arc, String> keys = new IdentityHashMap<>();
        arcs.forEach(arc -> keys.put(arc, key(arc)));
        arcs.sort(Comparator.comparing(arc -> keys.getOrDefault(arc, "")));
        return arcs;
    }

    private static String key(Part.Arc arc) {
        return arc instanceof Part.Child child
                ? arc.property().getURI() + child.part().digest(any -> true)
                : Part.line(arc.property(), ((Part.Value) arc).value());
    }
}
