package dev.stemma.export.xml;

import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Vocabulary;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Puts entities under the root, in the order of the schema. Text goes out at once where it can, and waits in a
 * temporary file where an earlier kind, a reference or the version is still open.
 */
final class XmlDocument implements AutoCloseable {
    private static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private record Spool(FileChannel file, Writer writer) {}

    private final XmlBinding binding;
    private final XmlIds ids;
    private final XmlNotes notes;
    private final Writer out;
    private final SortedMap<Integer, Spool> waiting = new TreeMap<>();
    private boolean begun;
    private long count;
    private @Nullable XmlTag first;

    XmlDocument(XmlBinding binding, XmlIds ids, XmlNotes notes, Writer out) {
        this.binding = binding;
        this.ids = ids;
        this.notes = notes;
        this.out = out;
    }

    void add(Kind kind, XmlTag tag) {
        int place = Math.max(0, binding.sequence.indexOf(kind.node()));
        first = count++ == 0 ? tag : null;
        String text = ids.text(tag, 1);
        try {
            if (place == 0
                    && !waiting.containsKey(0)
                    && text.indexOf(XmlIds.MARK) < 0
                    && binding.forms.latest().equals(binding.number)) {
                begin();
                out.write(text);
            } else {
                waiting.computeIfAbsent(place, absent -> {
                            FileChannel file = DiskMap.scratch();
                            return new Spool(
                                    file, new BufferedWriter(Channels.newWriter(file, StandardCharsets.UTF_8)));
                        })
                        .writer()
                        .write(text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void begin() throws IOException {
        if (!begun) {
            begun = true;
            XmlTag root = declared(new XmlTag(binding.qualified(binding.root)));
            out.write(PROLOG + root.text().replace("/>\n", ">\n"));
        }
    }

    private XmlTag declared(XmlTag root) {
        binding.prefixes.forEach((prefix, uri) -> root.attributes.put("xmlns:" + prefix, uri));
        if (binding.hasSchema()) {
            root.attributes.put("version", notes.version());
        }
        return root;
    }

    /** The root needs an object, but the schema lets any one entity be the root itself. */
    void finish() throws IOException {
        if (binding.hasSchema() && !begun && !waiting.containsKey(0)) {
            if (first != null) {
                out.write(PROLOG);
                copy(new StringReader(ids.text(declared(first), 0)));
                return;
            }
            notes.gap(Vocabulary.get().kind(binding.sequence.get(0)).elements().get(0), "no-object");
        }
        begin();
        for (Spool spool : waiting.values()) {
            spool.writer().flush();
            copy(Channels.newReader(spool.file().position(0), StandardCharsets.UTF_8));
        }
        out.write("</" + binding.qualified(binding.root) + ">\n");
    }

    private void copy(Reader in) throws IOException {
        char[] buffer = new char[1 << 14];
        StringBuilder text = new StringBuilder();
        boolean marked = false;
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            for (int i = 0; i < length; i++) {
                if (buffer[i] == XmlIds.MARK) {
                    out.write(marked ? ids.reference(text.toString()) : text.toString());
                    text.setLength(0);
                    marked = !marked;
                } else {
                    text.append(buffer[i]);
                }
            }
            if (!marked) {
                out.append(text);
                text.setLength(0);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Spool spool : waiting.values()) {
            spool.file().close();
        }
    }
}
