package dev.stemma.reports;

import dev.stemma.api.Phrase;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.query.Question;
import dev.stemma.query.ValuesBlocks;
import dev.stemma.sparql.Queries;
import dev.stemma.vocab.Terms;
import java.math.BigInteger;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * A value that a report takes.
 *
 * @param qualifier for an ID, the class to prefer if it matches several entities, as a prefixed name; for a duration,
 *     {@link #IN_DAYS}
 * @param fallback the default as a user would write it; absent if the value must be given
 */
public record Parameter(
        String name,
        ParameterType type,
        List<String> choices,
        @Nullable String qualifier,
        @Nullable String fallback,
        Phrase description) {
    /** Binds a duration as a number of days. Durations are no part of SPARQL 1.1, and some engines refuse them. */
    static final String IN_DAYS = "days";

    private static final Pattern DURATION = Pattern.compile("p?(\\d{1,6})([dwy])");

    /** The type as the header writes it. */
    public String typeName() {
        return type == ParameterType.CHOICE ? String.join("|", choices) : type.key();
    }

    Node term(String text, Graphs graphs, Question question) {
        // Chinese and Japanese keyboards give full-width digits.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        Node term = switch (type) {
            case STRING -> Terms.text(text);
            case INTEGER -> integer(plain);
            case DATE -> date(plain);
            case DURATION -> duration(plain);
            case ID -> Ids.resolve(graphs, text, preferred(question));
            case CHOICE -> choices.contains(text) ? Terms.text(text) : null;
        };
        if (term == null) {
            throw Reports.wrong("not-" + type.key(), name, text, String.join(", ", choices));
        }
        return term;
    }

    private @Nullable Node preferred(Question question) {
        if (qualifier == null) {
            return null;
        }
        Query query = Queries.parse(question.text());
        String iri = query.expandPrefixedName(qualifier);
        if (iri == null || !ValuesBlocks.isWritable(iri)) {
            throw Reports.wrong("bad-declaration", question.name(), name + " id " + qualifier);
        }
        return Terms.iri(iri);
    }

    private static @Nullable Node integer(String text) {
        if (!text.matches("[+-]?\\d{1,30}")) {
            return null;
        }
        BigInteger number = new BigInteger(text);
        // Virtuoso reads an integer past 64 bits as another number, and says nothing.
        return number.abs().bitLength() < Long.SIZE
                ? NodeFactory.createLiteralDT(number.toString(), XSDDatatype.XSDinteger)
                : NodeFactory.createLiteralDT(number + ".0", XSDDatatype.XSDdecimal);
    }

    // The graph's times are xsd:dateTime, which SPARQL does not compare with xsd:date.
    private static @Nullable Node date(String text) {
        try {
            LocalDate day = text.equals("today") ? LocalDate.now(ZoneId.systemDefault()) : LocalDate.parse(text);
            return day.getYear() < 1 || day.getYear() > 9999
                    ? null
                    : Terms.time(day.atStartOfDay(ZoneOffset.UTC).toInstant());
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    private @Nullable Node duration(String text) {
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        long unit = switch (parts.group(2)) {
            case "w" -> 7;
            case "y" -> 365;
            default -> 1;
        };
        long days = Long.parseLong(parts.group(1)) * unit;
        return IN_DAYS.equals(qualifier)
                ? integer(Long.toString(days))
                : NodeFactory.createLiteralDT("P" + days + "D", XSDDatatype.XSDdayTimeDuration);
    }
}
