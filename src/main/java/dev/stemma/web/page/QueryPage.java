package dev.stemma.web.page;

import dev.stemma.query.Question;
import dev.stemma.reports.Report;
import dev.stemma.sparql.Prefixes;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;

/** The SPARQL editor, and the query that it starts with. */
public record QueryPage(Visit visit, String query) implements ToolPage {
    private static final Pattern HEADER = Pattern.compile("\\A(?:#.*\\R|\\R)*");

    public static QueryPage first(Visit visit) {
        return new QueryPage(
                visit,
                "# " + MESSAGES.text(visit.language(), "query.first") + "\n"
                        + body(Question.shipped("pages/first-query")));
    }

    /** The report's file, with its title in the place of its header. */
    public static QueryPage of(Visit visit, Report report) {
        return new QueryPage(visit, title(visit, report) + body(report.question()));
    }

    /** A report that has been given its values. */
    public static QueryPage of(Visit visit, Report report, Query bound) {
        if (report.parameters().isEmpty()) {
            return of(visit, report);
        }
        String text = bound.toString();
        for (String prefix :
                List.copyOf(bound.getPrefixMapping().getNsPrefixMap().keySet())) {
            if (Pattern.compile("\\b" + Pattern.quote(prefix) + ":")
                            .matcher(text)
                            .results()
                            .count()
                    < 2) {
                bound.getPrefixMapping().removeNsPrefix(prefix);
            }
        }
        return new QueryPage(visit, title(visit, report) + bound);
    }

    private static String title(Visit visit, Report report) {
        return "# " + visit.text(report.title()) + "\n# " + visit.text(report.description()) + "\n";
    }

    private static String body(Question question) {
        return HEADER.matcher(question.text()).replaceFirst("");
    }

    public Map<String, String> prefixes() {
        return new TreeMap<>(Prefixes.all().getNsPrefixMap());
    }

    /** What the editor offers to complete, with a space between each. */
    public String terms() {
        return Vocabulary.get().facts(Terms.TYPE).graph().stream()
                .flatMap(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                .filter(Node::isURI)
                .distinct()
                .flatMap(term -> Stream.ofNullable(Prefixes.all().qnameFor(term.getURI())))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @Override
    public String template() {
        return "query";
    }
}
