package dev.stemma.check;

import dev.stemma.api.Finding;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/** Findings, held packed: one fault in each row of a large table makes millions. Each is made anew when it is read. */
public final class FindingList extends AbstractList<Finding> implements RandomAccess {
    /** The pattern has all that findings of one kind in one sheet share. */
    private record Entry(Finding pattern, int line, int index) {}

    private static final PackedTexts.Tuple BLANK = new PackedTexts.Tuple(List.of("", "", "", "", "", ""));

    private final Map<Finding, Finding> patterns = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final PackedTexts texts = new PackedTexts();

    @Override
    public boolean add(Finding finding) {
        int index = texts.add(
                finding.entity(),
                finding.id(),
                finding.value(),
                finding.related(),
                finding.message(),
                finding.column());
        Finding pattern = fill(finding, 0, BLANK);
        return entries.add(new Entry(patterns.computeIfAbsent(pattern, same -> same), finding.line(), index));
    }

    private static Finding fill(Finding pattern, int line, PackedTexts.Tuple own) {
        return new Finding(
                pattern.severity(),
                pattern.rule(),
                pattern.file(),
                line,
                own.optional(0),
                own.optional(1),
                pattern.unit(),
                pattern.section(),
                own.optional(2),
                own.optional(3),
                pattern.summary(),
                own.text(4),
                pattern.component(),
                pattern.shape(),
                pattern.property(),
                pattern.sheet(),
                own.optional(5));
    }

    @Override
    public Finding get(int index) {
        Entry entry = entries.get(index);
        return fill(entry.pattern(), entry.line(), texts.get(entry.index()));
    }

    @Override
    public int size() {
        return entries.size();
    }

    /** By file and line, and then so that the order never depends on chance. */
    public List<Finding> sorted() {
        entries.sort(Comparator.comparing((Entry entry) -> entry.pattern().file())
                .thenComparing(entry -> entry.pattern().sheet(), Comparator.nullsFirst(Comparator.naturalOrder()))
                .thenComparingInt(Entry::line)
                .thenComparing(entry -> entry.pattern().severity())
                .thenComparing(entry -> entry.pattern().rule())
                .thenComparing(entry -> texts.get(entry.index()).text(4)));
        return this;
    }
}
