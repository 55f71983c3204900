package dev.stemma.web.page;

import dev.stemma.files.WrittenPaths;
import dev.stemma.sparql.Prefixes;
import dev.stemma.vocab.Terms;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.jspecify.annotations.Nullable;

/** One page of a report's rows, and how many there are in all. */
public record ReportTable(List<String> columns, List<List<Value>> rows, int number, long total) {
    private static final int ROWS = 100;
    private static final int LONGEST = 1000;

    /** A cell. The link is empty where the store has no page for it. */
    public record Value(String text, String link, boolean numeric) {}

    static ReportTable of(Visit visit, RowSet result, int number) {
        List<String> all = Var.varNames(result.getResultVars());
        // A document is shown once, as its file.
        List<String> columns = all.stream()
                .filter(name -> !name.endsWith("File") || !all.contains(name.substring(0, name.length() - 4)))
                .toList();
        List<List<Value>> rows = new ArrayList<>();
        long total = 0;
        for (; result.hasNext(); total++) {
            Binding row = result.next();
            if (total / ROWS == number - 1) {
                rows.add(columns.stream()
                        .map(name -> value(visit, row.get(name), row.get(name + "File")))
                        .toList());
            }
        }
        return new ReportTable(columns, rows, number, total);
    }

    private static Value value(Visit visit, @Nullable Node node, @Nullable Node file) {
        if (node == null) {
            return new Value("", "", false);
        }
        if (node.isLiteral()) {
            String text = node.getLiteralLexicalForm();
            boolean cut = text.codePointCount(0, text.length()) > LONGEST;
            return new Value(
                    cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…" : text,
                    "",
                    node.getLiteral().isWellFormed() && node.getLiteralValue() instanceof Number);
        }
        String iri = node.toString();
        if (!visit.hasPage(iri)) {
            return new Value(Prefixes.all().shortForm(iri), "", false);
        }
        String name = file == null ? iri : Terms.string(file);
        return new Value(name.equals(iri) ? lastSegment(iri) : WrittenPaths.name(name), visit.pageOf(iri), false);
    }

    private static String lastSegment(String iri) {
        String segment = iri.substring(iri.lastIndexOf('/') + 1);
        try {
            return URLDecoder.decode(segment.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return segment;
        }
    }

    /** For each column, whether it holds numbers. */
    public List<Boolean> numeric() {
        return IntStream.range(0, columns.size())
                .mapToObj(
                        column -> rows.stream().anyMatch(row -> row.get(column).numeric()))
                .toList();
    }

    public long first() {
        return (number - 1L) * ROWS + 1;
    }

    public boolean hasNext() {
        return (long) number * ROWS < total;
    }
}
