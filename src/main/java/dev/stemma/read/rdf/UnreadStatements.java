package dev.stemma.read.rdf;

import dev.stemma.read.Contents;
import dev.stemma.read.rdf.StatementTable.Mark;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Sorts the statements that no record took. Most are stored as quotations. Derived links are checked against the
 * records, and what a store computes for itself is dropped.
 */
final class UnreadStatements {
    private static final List<Node> QUOTE = List.of(Terms.QUOTED_SUBJECT, Terms.QUOTED_PROPERTY, Terms.QUOTED_VALUE);
    private static final Set<Node> NAMES = Set.of(
            Terms.TYPE,
            Terms.LABEL,
            Terms.IDENTIFIER,
            Terms.SAME_AS,
            Terms.iri("http://www.w3.org/2000/01/rdf-schema#isDefinedBy"));

    private final List<Integer> looseXmlRows = new ArrayList<>();
    private final SubjectIndex all;
    private final StatementTable statements;
    private final RdfNames names;
    private final boolean anyRecord;

    UnreadStatements(SubjectIndex all, RdfNames names, boolean anyRecord) {
        this.all = all;
        this.names = names;
        this.anyRecord = anyRecord;
        statements = all.statements();
    }

    /** True for the properties that a store derives from records: types, names, links, parsed values and findings. */
    static boolean isDerived(Node property) {
        return NAMES.contains(property)
                || isBookkeeping(property)
                || Vocabulary.get().links().contains(property);
    }

    private static boolean isGivenByRecords(Node property) {
        return property.equals(Terms.LABEL)
                || property.equals(Terms.IDENTIFIER)
                || (!isBookkeeping(property)
                        && Vocabulary.get().rules().stream()
                                .anyMatch(rule -> rule.states().equals(property)));
    }

    private static boolean isBookkeeping(Node property) {
        return property.getURI().startsWith(St.NS) && !RdfTerms.isUnknown(property);
    }

    /** The triples to quote about a blank entity. They are written with the entity, once it has an IRI. */
    static Iterable<Triple> about(Node entity, StatementTable statements, RdfNames names) {
        return () -> statements
                .from(entity)
                .filter(row -> statements.has(row, Mark.QUOTED))
                .mapToObj(row -> names.named(statements.get(row).triple()))
                .iterator();
    }

    /** The triples to quote, apart from those {@link #about} a blank entity. */
    Iterable<Triple> statements() {
        return () -> statements
                .rows()
                .filter(row -> statements.has(row, Mark.QUOTED) || statements.has(row, Mark.QUOTATION))
                .filter(row -> !statements.is(statements.get(row).subject(), StatementTable.Role.NAMELESS))
                .mapToObj(row -> {
                    Statement each = statements.get(row);
                    return names.named(
                            statements.has(row, Mark.QUOTED)
                                    ? each.triple()
                                    : quoted(each.subject()).orElseThrow());
                })
                .iterator();
    }

    /** XML that a dump held outside any entity. The texts stay on disk until they are asked for. */
    List<Contents.LooseXml> looseXml() {
        return new AbstractList<>() {
            @Override
            public Contents.LooseXml get(int index) {
                Statement each = statements.get(looseXmlRows.get(index));
                return new Contents.LooseXml(each.property(), Terms.string(each.value()));
            }

            @Override
            public int size() {
                return looseXmlRows.size();
            }
        };
    }

    void sort() {
        statements.rows().filter(row -> !statements.has(row, Mark.TAKEN)).forEach(row -> sort(statements.get(row)));
    }

    private void sort(Statement each) {
        Node property = each.property();
        if ((property.equals(St.UNKNOWN) || property.equals(St.SUPERSEDED))
                && each.value().isLiteral()) {
            looseXmlRows.add(each.row());
        } else if (each.value().isLiteral()
                ? isRecorded(each.subject()) && isGivenByRecords(property)
                : Vocabulary.get().links().contains(property)
                        && (isRecorded(each.subject()) || isRecorded(each.value()))) {
            statements.mark(each.row(), Mark.LINK);
        } else if (!anyRecord || !(isBookkeeping(property) || isOwn(each) || unquote(each))) {
            statements.mark(each.row(), Mark.QUOTED);
        }
    }

    private boolean isRecorded(Node node) {
        return statements.is(node, StatementTable.Role.RECORDED);
    }

    private boolean isOwn(Statement each) {
        return each.property().equals(Terms.TYPE)
                && each.value().isURI()
                && (each.value().equals(St.DOCUMENT_CLASS)
                        || (isRecorded(each.subject())
                                && RdfSyntax.namesOurs(each.value().getURI())
                                && !RdfTerms.isUnknown(each.value())));
    }

    /** True if the statement is part of a quotation in a dump. The quoted triple is stored, not a quotation of that. */
    private boolean unquote(Statement each) {
        boolean quotation =
                QUOTE.contains(each.property()) && quoted(each.subject()).isPresent();
        if (quotation && each.property().equals(Terms.QUOTED_SUBJECT)) {
            statements.mark(each.row(), Mark.QUOTATION);
        }
        return quotation;
    }

    private Optional<Triple> quoted(Node node) {
        List<Statement> about = all.about(node);
        List<Node> ends = QUOTE.stream()
                .map(property -> SubjectIndex.values(about, property))
                .flatMap(values -> values.size() == 1 ? values.stream() : Stream.empty())
                .toList();
        return ends.size() == QUOTE.size() && about.stream().allMatch(said -> QUOTE.contains(said.property()))
                ? Optional.of(Triple.create(ends.get(0), ends.get(1), ends.get(2)))
                : Optional.empty();
    }
}
