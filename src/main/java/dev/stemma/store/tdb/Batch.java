package dev.stemma.store.tdb;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.tdb2.lib.NodeLib;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;

/** Some triples, with each distinct term hashed as TDB2 hashes it. Any thread can make one while another stores the last. */
public final class Batch {
    private final List<Node> terms = new ArrayList<>();
    private final MessageDigest md5 = DigestUtils.getMd5Digest();
    private Map<Node, Integer> numbers = new HashMap<>();

    /** Two longs for each term: its hash; or 0, and the value that TDB2 puts into an index in its place. */
    private long[] keys = new long[64];

    private int[] triples = new int[96];
    private int used;

    public void add(Triple triple) {
        if (used == triples.length) {
            triples = Arrays.copyOf(triples, used * 2);
        }
        Node subject = triple.getSubject();
        triples[used] = used > 0 && terms.get(triples[used - 3]).equals(subject) ? triples[used - 3] : number(subject);
        triples[used + 1] = number(triple.getPredicate());
        triples[used + 2] = number(triple.getObject());
        used += 3;
    }

    /** Frees what only adding needs. */
    public Batch finish() {
        numbers = Map.of();
        return this;
    }

    int number(Node term) {
        Integer known = numbers.putIfAbsent(term, terms.size());
        if (known != null) {
            return known;
        }
        if (2 * terms.size() == keys.length) {
            keys = Arrays.copyOf(keys, keys.length * 2);
        }
        key(term, md5).asLongBuffer().get(keys, 2 * terms.size(), 2);
        terms.add(term);
        return terms.size() - 1;
    }

    static ByteBuffer key(Node term, MessageDigest md5) {
        // Jena's own hashing takes a lock and several copies, so the two common kinds are done here.
        if (term.isURI()) {
            return ByteBuffer.wrap(md5.digest((term.getURI() + "|||uri").getBytes(StandardCharsets.UTF_8)));
        }
        if (term.isLiteral() && XSDDatatype.XSDstring.equals(term.getLiteralDatatype())) {
            return ByteBuffer.wrap(
                    md5.digest((term.getLiteralLexicalForm() + "|||literal").getBytes(StandardCharsets.UTF_8)));
        }
        NodeId inline = NodeId.inline(term);
        if (inline == null) {
            return ByteBuffer.wrap(NodeLib.hash(term).getBytes());
        }
        ByteBuffer key = ByteBuffer.allocate(2 * Long.BYTES);
        NodeIdFactory.set(inline, key, Long.BYTES);
        return key;
    }

    public int size() {
        return used / 3;
    }

    public void forEach(Consumer<Triple> each) {
        for (int i = 0; i < used; i += 3) {
            each.accept(Triple.create(terms.get(triples[i]), terms.get(triples[i + 1]), terms.get(triples[i + 2])));
        }
    }

    List<Node> terms() {
        return terms;
    }

    long[] keys() {
        return keys;
    }

    /** Three numbers of terms for each triple. It may be longer than that. */
    int[] triples() {
        return triples;
    }
}
