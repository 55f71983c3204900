package dev.stemma.read.xml;

import dev.stemma.api.Finding;
import dev.stemma.read.StrictReader;
import dev.stemma.read.Unreadable;
import dev.stemma.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The lines of an XML document that stand around its findings. Memory and time are bounded, whatever the file. */
public final class LineExcerpts {
    private static final int AROUND = 2;
    private static final int WIDTH = 240;
    private static final int MOST_STORED = 8 << 20;
    private static final int MOST_READ = 256 << 20;

    private final NavigableSet<Integer> wanted = new TreeSet<>();
    private final NavigableMap<Integer, StringBuilder> lines = new TreeMap<>();
    private @Nullable StringBuilder current;
    private int line;
    private int previous;
    private int charsStored;

    public LineExcerpts(StrictReader reader, List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            for (int offset = -AROUND; offset <= AROUND; offset++) {
                wanted.add(finding.line() + offset);
            }
        }
        line = reader.linesSkipped();
        nextLine();
        SecretMask mask = new SecretMask(this::take);
        char[] block = new char[1 << 14];
        try {
            int count = 0;
            while (count >= 0 && line <= wanted.last() && reader.charsRead() < MOST_READ) {
                count = reader.read(block);
                for (int i = 0; i < count; i++) {
                    mask.accept(block[i]);
                }
            }
        } catch (Unreadable e) {
            // The encoding error is a finding already. The lines read before it are still worth showing.
        }
    }

    private void nextLine() {
        line++;
        current = wanted.contains(line) ? lines.computeIfAbsent(line, absent -> new StringBuilder()) : null;
    }

    private void take(int c) {
        if (c == '\r' || (c == '\n' && previous != '\r')) {
            nextLine();
        } else if (c != '\n' && current != null && (charsStored < MOST_STORED || current.length() <= WIDTH)) {
            current.append((char) c);
            charsStored++;
        }
        previous = c;
    }

    public Excerpt at(Finding finding) {
        Map<Integer, StringBuilder> near = lines.subMap(finding.line() - AROUND, true, finding.line() + AROUND, true);
        int indent = near.values().stream().mapToInt(LineExcerpts::indent).min().orElse(0);
        List<Excerpt.Piece> pieces = new ArrayList<>();
        near.forEach((number, text) -> {
            boolean offending = number == finding.line();
            String shown = text.length() - indent <= WIDTH
                    ? text.substring(Math.min(indent, text.length()))
                    : Excerpt.window(text, offending ? focus(text, finding) - WIDTH / 4 : 0, WIDTH);
            pieces.add(new Excerpt.Piece(number.toString(), "", shown, offending));
        });
        return new Excerpt(false, pieces);
    }

    private static int indent(StringBuilder text) {
        for (int i = 0; i < Math.min(text.length(), WIDTH); i++) {
            if (!Character.isWhitespace(text.charAt(i))) {
                return i;
            }
        }
        return WIDTH;
    }

    /** Where to cut a long line. A finding has no column, so look for its value, or else its entity's identifier. */
    private static int focus(StringBuilder text, Finding finding) {
        int entity = finding.id() == null ? -1 : text.indexOf(">" + finding.id() + "<");
        int value = finding.value() == null ? -1 : text.indexOf(">" + finding.value() + "<", entity);
        return value >= 0 ? value : entity;
    }
}
