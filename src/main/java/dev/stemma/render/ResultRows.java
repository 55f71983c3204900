package dev.stemma.render;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;

/** Query results as a table, and as the CSV and TSV of SPARQL 1.1. */
final class ResultRows {
    private ResultRows() {}

    static void table(RowSet rows, PrefixMapping prefixes, Words words, Writer out) throws IOException {
        PrefixMap known = PrefixMapFactory.createForOutput(prefixes);
        long count = new TextTable(names(rows)).write(cells(rows, node -> shortened(node, known)), out);
        out.write("(" + words.count("row", count) + ")\n");
    }

    static void csv(RowSet rows, Writer out) throws IOException {
        Csv.write(names(rows), cells(rows, ResultRows::plain), out);
    }

    static void tsv(RowSet rows, Writer out) throws IOException {
        out.write(String.join("\t", names(rows).stream().map("?"::concat).toList()) + "\n");
        Iterator<List<String>> lines = cells(rows, ResultRows::term);
        while (lines.hasNext()) {
            out.write(String.join("\t", lines.next()) + "\n");
        }
    }

    private static List<String> names(RowSet rows) {
        return Var.varNames(rows.getResultVars());
    }

    private static Iterator<List<String>> cells(RowSet rows, Function<Node, String> cell) {
        List<Var> variables = rows.getResultVars();
        return Iter.map(
                rows,
                row -> variables.stream()
                        .map(variable -> row.contains(variable) ? cell.apply(row.get(variable)) : "")
                        .toList());
    }

    private static String shortened(Node node, PrefixMap prefixes) {
        String name = node.isURI() ? prefixes.abbreviate(node.getURI()) : null;
        return name == null ? plain(node) : name;
    }

    private static String plain(Node node) {
        if (node.isLiteral()) {
            return node.getLiteralLexicalForm();
        }
        return node.isURI() ? node.getURI() : NodeFmtLib.strNT(node);
    }

    private static String term(Node node) {
        String term = Terminal.harmlessLines(NodeFmtLib.strNT(node));
        if (node.isLiteral() && Csv.looksLikeFormula(node.getLiteralLexicalForm()) && term.charAt(1) != '\\') {
            // A spreadsheet would drop the quotes and run the formula. An escaped first character is the same to an RDF
            // parser.
            return '"' + Terminal.escape(term.charAt(1)) + term.substring(2);
        }
        return term;
    }
}
