package dev.stemma.export.xml;

import dev.stemma.export.DocumentEntities;
import dev.stemma.export.MergedRecords;
import dev.stemma.export.Selection;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.jena.graph.Node;

/** Puts each entity that cannot stand alone into its wrapper: the one that it came in, or else one of its own. */
final class XmlWrappers {
    private final XmlBinding binding;
    private final Graphs graphs;
    private final Selection selection;
    private final DiskMap seen;
    private final XmlEntities entities;

    /** By the kind of entity, the kind that holds it. */
    private final Map<Kind, Kind> wrappers = new HashMap<>();

    XmlWrappers(XmlBinding binding, Graphs graphs, Selection selection, DiskMap seen, XmlEntities entities) {
        this.binding = binding;
        this.graphs = graphs;
        this.selection = selection;
        this.seen = seen;
        this.entities = entities;
        for (Kind kind : binding.standard.kinds()) {
            for (Unit unit : binding.standard.children(kind.node()).values()) {
                Kind member = binding.standard.kind(unit.name());
                if (member != null) {
                    wrappers.put(member, kind);
                }
            }
        }
    }

    void write(List<Node> batch, XmlDocument document) {
        Map<Node, Node> holders = holders(batch);
        entities.records.load(batch).forEach((iri, descriptions) -> {
            boolean wrapper =
                    wrappers.containsValue(descriptions.get(0).entity().kind());
            Node holder = wrapper ? iri : holders.get(iri);
            if (holder == null) {
                entities.write(descriptions).forEach(each -> alone(each, document));
            } else if (seen.add("wrapper " + holder)) {
                wrapped(holder, document);
            }
        });
    }

    /** An entity that several wrappers hold comes out once, in the first. */
    private Map<Node, Node> holders(List<Node> batch) {
        Map<Node, Node> holders = new HashMap<>();
        if (!wrappers.isEmpty()) {
            Batches.of(graphs, "export/wrappers", "entity")
                    .forEach(
                            batch,
                            row -> holders.merge(
                                    row.get("entity"), row.get("holder"), BinaryOperator.minBy(MergedRecords.BY_IRI)));
        }
        return holders;
    }

    private void wrapped(Node holder, XmlDocument document) {
        List<MergedRecords.Loaded> descriptions =
                entities.records.load(List.of(holder)).getOrDefault(holder, List.of());
        List<Node> members = descriptions.stream()
                .flatMap(each -> DocumentEntities.MEMBERS.stream()
                        .flatMap(unit -> each.entity().record().values(List.of(unit)).stream()))
                .filter(selection::contains)
                .distinct()
                .sorted(MergedRecords.BY_IRI)
                .toList();
        List<XmlEntities.Written> inside = new ArrayList<>();
        for (List<Node> batch : Batches.split(members)) {
            Map<Node, Node> holders = holders(batch);
            entities.records
                    .load(batch.stream()
                            .filter(member -> holder.equals(holders.get(member)))
                            .toList())
                    .values()
                    .forEach(each -> inside.addAll(entities.write(each)));
        }
        for (XmlEntities.Written wrapper : entities.write(descriptions)) {
            List<XmlEntities.Written> own = inside.stream()
                    .filter(each -> wrapper.kind().equals(wrappers.get(each.kind())))
                    .toList();
            wrapper.tag()
                    .children
                    .addAll(0, own.stream().map(XmlEntities.Written::tag).toList());
            inside.removeIf(each -> wrapper.kind().equals(wrappers.get(each.kind())));
            if (!wrapper.tag().children.isEmpty()) {
                document.add(wrapper.kind(), wrapper.tag());
            }
        }
        inside.forEach(each -> alone(each, document));
    }

    private void alone(XmlEntities.Written entity, XmlDocument document) {
        Kind kind = wrappers.get(entity.kind());
        if (kind == null) {
            document.add(entity.kind(), entity.tag());
        } else {
            XmlTag wrapper = new XmlTag(binding.qualified(kind.elements().get(0)));
            wrapper.children.add(entity.tag());
            document.add(kind, wrapper);
        }
    }
}
