package dev.stemma.check;

import dev.stemma.read.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** The properties of one node of an {@link EntityView}. Most nodes have so few that a scan beats an index. */
final class NodeProperties {
    private static final int MOST_SCANNED = 48;

    final Node node;
    final @Nullable Part part;

    private Node[] properties;
    private Node[] values;
    private int[] hashes;
    private int size;
    private long bits;
    private @Nullable Set<Triple> seen;

    NodeProperties(Node node, @Nullable Part part) {
        this.node = node;
        this.part = part;
        int room = part == null ? 2 : part.arcs().size() + 1;
        properties = new Node[room];
        values = new Node[room];
        hashes = new int[room];
    }

    /** The property's bit in a 64-bit Bloom filter, which rules out most absent properties without a scan. */
    static long bit(Node property) {
        return 1L << ((property.hashCode() * 0x9E3779B9) >>> 26);
    }

    boolean mayHave(long someBits) {
        return (bits & someBits) != 0;
    }

    /** False if it has the value already. */
    boolean add(Node property, Node value) {
        if (size > MOST_SCANNED) {
            if (seen == null) {
                List<Triple> all = new ArrayList<>();
                find(Node.ANY, Node.ANY, all);
                seen = new HashSet<>(all);
            }
            if (!seen.add(Triple.create(node, property, value))) {
                return false;
            }
        } else if (mayHave(bit(property)) && values(property).contains(value)) {
            return false;
        }
        append(property, value);
        return true;
    }

    /** For a value that is known to be new. */
    void append(Node property, Node value) {
        if (size == hashes.length) {
            properties = Arrays.copyOf(properties, size * 2 + 4);
            values = Arrays.copyOf(values, properties.length);
            hashes = Arrays.copyOf(hashes, properties.length);
        }
        properties[size] = property;
        values[size] = value;
        hashes[size++] = property.hashCode();
        bits |= bit(property);
    }

    List<Node> values(Node property) {
        int hash = property.hashCode();
        List<Node> found = new ArrayList<>(2);
        for (int i = 0; i < size; i++) {
            if (hashes[i] == hash && properties[i].equals(property)) {
                found.add(values[i]);
            }
        }
        return found;
    }

    void find(Node property, Node value, List<Triple> into) {
        for (int i = 0; i < size; i++) {
            if (fits(property, properties[i]) && fits(value, values[i])) {
                into.add(Triple.create(node, properties[i], values[i]));
            }
        }
    }

    private static boolean fits(Node wanted, Node found) {
        return !wanted.isConcrete() || wanted.equals(found);
    }
}
