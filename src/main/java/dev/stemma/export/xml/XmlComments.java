package dev.stemma.export.xml;

import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts comments and processing instructions back into the extension blocks of one entity. */
final class XmlComments {
    // In a block as the reader writes it, these signs stand only in markup.
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->|<\\?.*?\\?>");
    private static final Pattern EMPTY = Pattern.compile("<([^\\s/>]++)([^>]*+)(?<!/)></\\1>");

    private final Map<String, List<String>> commented = new HashMap<>();
    private final Set<String> written = new HashSet<>();
    private final XmlBlocks blocks;

    XmlComments(Part record, XmlBlocks blocks) {
        this.blocks = blocks;
        record.texts(St.COMMENTED_EXTENSION).stream()
                .sorted()
                .forEach(block -> commented
                        .computeIfAbsent(bare(block), absent -> new ArrayList<>())
                        .add(block));
    }

    private static String bare(String block) {
        return EMPTY.matcher(COMMENT.matcher(block).replaceAll(""))
                .replaceAll("<$1$2/>")
                .strip();
    }

    /** Blocks that differ only in their comments take them in turn. */
    String restore(String block) {
        if (!commented.isEmpty()) {
            for (String candidate : commented.getOrDefault(bare(block), List.of())) {
                if (blocks.isWellFormed(candidate) && written.add(candidate)) {
                    return candidate;
                }
            }
        }
        return block;
    }

    /** True if some comments found no block, as when a conversion has moved it. */
    boolean anyLeft() {
        return commented.values().stream().anyMatch(each -> !written.containsAll(each));
    }
}
