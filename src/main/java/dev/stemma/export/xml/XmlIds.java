package dev.stemma.export.xml;

import dev.stemma.export.Losses;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Keeps XML IDs unique, though they come from many documents, and lets each reference follow its own. */
final class XmlIds {
    /** Encloses an ID reference that can be resolved only at the end. No XML text has this character. */
    static final char MARK = '\0';

    private static final String APART = "\1";

    private final XmlBinding binding;
    private final DiskMap seen;
    private final Losses losses;
    private final XmlBlocks blocks = new XmlBlocks();

    XmlIds(XmlBinding binding, DiskMap seen, Losses losses) {
        this.binding = binding;
        this.seen = seen;
        this.losses = losses;
    }

    /** Makes the IDs in an entity's elements unique, and marks its references to be resolved later. */
    void settle(XmlTag tag, Node entity, List<Node> documents) {
        for (String name : List.copyOf(tag.attributes.keySet())) {
            List<String> values = List.of(tag.value(name).split("\\s+", -1));
            if (binding.ids.contains(name)) {
                tag.attributes.put(name, claim(name, values, entity, documents));
            } else if (binding.references.contains(name)) {
                // An ID is unique only in its source document. Look under the link's target first, then in the entity's
                // documents.
                Stream<Node> scopes =
                        Stream.concat(Stream.of(tag.target == null ? entity : tag.target), documents.stream());
                String cited =
                        String.join(APART, name, entity.getURI(), XmlTag.escape(String.join(" ", values), false));
                tag.attributes.put(
                        name, scopes.map(Node::toString).collect(Collectors.joining(APART, cited + APART, "")));
            }
        }
        if (binding.hasSchema()) {
            for (Map.Entry<String, String> id : blocks.attributes(tag.content, binding.uri, binding.ids)) {
                String fresh = claim(id.getKey(), List.of(id.getValue()), entity, documents);
                tag.content = tag.content.replace(
                        XmlTag.attribute(id.getKey(), id.getValue()), XmlTag.attribute(id.getKey(), fresh));
            }
        }
        tag.children.forEach(child -> settle(child, entity, documents));
    }

    private String claim(String name, List<String> values, Node entity, List<Node> documents) {
        String id = values.get(0);
        for (int attempt = 0; !seen.add("id " + id); attempt++) {
            id = values.get(0) + "-" + Sha256.brief(entity + " " + attempt).substring(0, 8);
        }
        if (!id.equals(values.get(0))) {
            losses.lost(entity, "@" + name, XmlNotes.MESSAGES.phrase("id-renamed"));
        }
        if (Set.copyOf(values).size() > 1) {
            losses.lost(entity, "@" + name, XmlNotes.MESSAGES.phrase("id-more"));
        }
        for (String value : values) {
            seen.putIfAbsent("in " + entity + " " + value, id);
            for (Node document : documents) {
                seen.putIfAbsent("in " + document + " " + value, id);
            }
        }
        return id;
    }

    String text(XmlTag root, int depth) {
        StringBuilder out = new StringBuilder();
        root.write(
                out,
                depth,
                (tag, name) -> binding.references.contains(name)
                        ? MARK + tag.value(name) + MARK
                        : XmlTag.attribute(name, tag.value(name)));
        return out.toString();
    }

    /** The attribute that a marked reference becomes, or nothing. */
    String reference(String marked) {
        List<String> parts = List.of(marked.split(APART, -1));
        List<String> ids = new ArrayList<>();
        for (String cited : parts.get(2).split(" ", -1)) {
            parts.stream()
                    .skip(3)
                    .map(scope -> seen.get("in " + scope + " " + cited))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresentOrElse(
                            ids::add,
                            () -> losses.lost(
                                    Terms.iri(parts.get(1)),
                                    "@" + parts.get(0),
                                    XmlNotes.MESSAGES.phrase("id-absent")));
        }
        return ids.isEmpty() ? "" : XmlTag.attribute(parts.get(0), String.join(" ", ids));
    }
}
