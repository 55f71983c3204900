package dev.stemma.read.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.stemma.vocab.Terms;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.TextDirection;

/** Numbers RDF terms from 1, in the order met. Only those used lately are on the heap. */
final class RdfNodes implements AutoCloseable {
    private static final int MOST_CACHED = 1 << 15;
    private static final int LONGEST_CACHED = 300;

    private record Cached(Node node, int id) {}

    private final SpillBuffer texts = new SpillBuffer();

    /** Where the bytes of each term end, as two ints. */
    private final SpillBuffer ends = new SpillBuffer();

    private final RdfIndex index = new RdfIndex();
    private Cached[] byNode = new Cached[1 << 8];
    private Cached[] byId = new Cached[1 << 8];
    private int size;

    int add(Node node) {
        return id(node, true);
    }

    /** 0 for a term that was never added. */
    int find(Node node) {
        return id(node, false);
    }

    private int id(Node node, boolean adding) {
        Cached cached = byNode[slot(node)];
        if (cached != null && cached.node().equals(node)) {
            return cached.id();
        }
        byte[] bytes = bytes(text(node));
        CRC32C sum = new CRC32C();
        sum.update(bytes);
        int hash = (int) sum.getValue();
        int id = index.find(hash, each -> Arrays.equals(stored(each), bytes));
        if (id == 0 && adding) {
            id = append(bytes);
            index.add(hash, id);
        }
        if (id != 0 && bytes.length <= LONGEST_CACHED) {
            cache(node, id);
        }
        return id;
    }

    private int append(byte[] bytes) {
        long start = end(size);
        texts.put(start, bytes);
        size++;
        ends.ensure((size + 1L) * Long.BYTES);
        ends.setInt(2L * size, (int) ((start + bytes.length) >>> Integer.SIZE));
        ends.setInt(2L * size + 1, (int) (start + bytes.length));
        if (size > byId.length && byId.length < MOST_CACHED) {
            byId = new Cached[byId.length * 2];
            byNode = new Cached[byId.length];
        }
        return size;
    }

    Node get(int id) {
        Cached cached = byId[id & (byId.length - 1)];
        if (cached != null && cached.id() == id) {
            return cached.node();
        }
        byte[] bytes = stored(id);
        Node node =
                node(bytes[0] == 0 ? ByteBuffer.wrap(bytes).asCharBuffer().toString() : new String(bytes, ISO_8859_1));
        if (bytes.length <= LONGEST_CACHED) {
            cache(node, id);
        }
        return node;
    }

    private void cache(Node node, int id) {
        Cached cached = new Cached(node, id);
        byNode[slot(node)] = cached;
        byId[id & (byId.length - 1)] = cached;
    }

    private int slot(Node node) {
        int hash = node.hashCode();
        return (hash ^ (hash >>> 15)) & (byNode.length - 1);
    }

    private long end(int id) {
        return ((long) ends.getInt(2L * id) << Integer.SIZE) | Integer.toUnsignedLong(ends.getInt(2L * id + 1));
    }

    private byte[] stored(int id) {
        long start = end(id - 1);
        return texts.get(start, (int) (end(id) - start));
    }

    /** Latin-1 if the text fits, or else UTF-16, whose first byte is then 0. UTF-8 would lose a lone surrogate. */
    private static byte[] bytes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                ByteBuffer wide = ByteBuffer.allocate(2 * text.length());
                wide.asCharBuffer().put(text);
                return wide.array();
            }
        }
        return text.getBytes(ISO_8859_1);
    }

    /**
     * The first character gives the kind of term. NUL separates the parts, as no language tag or datatype holds one.
     */
    private static String text(Node node) {
        if (!node.isLiteral()) {
            return node.isBlank() ? "_" + node.getBlankNodeLabel() : "<" + node.getURI();
        }
        String text = node.getLiteralLexicalForm();
        if (!node.getLiteralLanguage().isEmpty()) {
            TextDirection direction = node.getLiteralBaseDirection();
            return "@" + node.getLiteralLanguage() + '\0' + (direction == null ? "" : direction.direction()) + '\0'
                    + text;
        }
        return XSDDatatype.XSDstring.getURI().equals(node.getLiteralDatatypeURI())
                ? '"' + text
                : "^" + node.getLiteralDatatypeURI() + '\0' + text;
    }

    private static Node node(String text) {
        String rest = text.substring(1);
        return switch (text.charAt(0)) {
            case '<' -> Terms.iri(rest);
            case '_' -> NodeFactory.createBlankNode(rest);
            case '"' -> Terms.text(rest);
            case '@' -> {
                String[] parts = rest.split("\0", 3);
                yield parts[1].isEmpty()
                        ? NodeFactory.createLiteralLang(parts[2], parts[0])
                        : NodeFactory.createLiteralDirLang(parts[2], parts[0], parts[1]);
            }
            default -> {
                String[] parts = rest.split("\0", 2);
                yield NodeFactory.createLiteralDT(
                        parts[1], TypeMapper.getInstance().getSafeTypeByName(parts[0]));
            }
        };
    }

    @Override
    public void close() {
        try (texts;
                ends) {
            index.close();
        }
    }
}
