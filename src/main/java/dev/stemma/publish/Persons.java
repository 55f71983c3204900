package dev.stemma.publish;

import dev.stemma.graph.Iris;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Wordings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;

/** Finds the agents that are persons, under all their names. */
final class Persons {
    private static final Node AGENT_TYPE = St.term("agentType");
    private static final Node AGENT = Role.term("premis:Agent");
    private static final Node PERSON = Role.term("agentType:per");
    private static final Node INDIVIDUAL = Role.term("wa:Individual");
    private static final Node IDENTIFIER = Role.term("pm:agentIdentifier");
    private static final Node IDENTIFIER_TYPE = Role.term("pm:agentIdentifierType");
    // A heritage identifier has no type, so its form must tell.
    private static final Pattern CHINESE_CARD = Pattern.compile("\\d{6}(19|20)\\d\\d[01]\\d[0-3]\\d{4}[\\dXx]");

    private static final Pattern EMAIL = Pattern.compile("(mailto:)?[\\w.+-]+@([\\w-]+\\.)+[A-Za-z]{2,}");

    private Persons() {}

    static Set<Node> in(SourceRecords source, String base, Policy policy) {
        List<String> documents =
                policy.list("identityDocuments").stream().map(Wordings::key).toList();
        Set<Node> agents = new HashSet<>();
        source.links(Set.of(Terms.TYPE, St.TARGET, St.ALIAS), (subject, value) -> {
            if (value.equals(AGENT)) {
                agents.add(subject);
            } else if (value.isURI() && value.getURI().startsWith(base + "agent/")) {
                agents.add(value);
            }
        });
        // An agent that RDF names has an IRI of any form.
        source.links(
                Set.of(Role.term("prov:wasAssociatedWith"), St.term("agent")),
                (subject, value) -> agents.addAll(value.isURI() ? Set.of(value) : Set.of()));
        Set<Node> persons = new HashSet<>();
        source.visit(agents.iterator(), agent -> {
            List<Node> names = source.names(agent);
            List<Node> types = names.stream()
                    .flatMap(name -> source.values(name, AGENT_TYPE).stream())
                    .toList();
            if (types.contains(PERSON)
                    || source.values(agent, Terms.TYPE).contains(INDIVIDUAL)
                    || (types.isEmpty() && hasIdentityDocument(source, agent, documents))) {
                persons.addAll(names);
            }
        });
        return persons;
    }

    private static boolean hasIdentityDocument(SourceRecords source, Node agent, List<String> documents) {
        String iri = agent.getURI();
        Set<String> types = new HashSet<>(source.texts(agent, Set.of(IDENTIFIER, IDENTIFIER_TYPE)));
        types.add(Iris.valueOf(Terms.iri(iri.substring(0, Math.max(0, iri.lastIndexOf('/'))))));
        return CHINESE_CARD.matcher(Iris.valueOf(agent)).matches()
                || EMAIL.matcher(Iris.valueOf(agent)).matches()
                || types.stream()
                        .map(Wordings::key)
                        .anyMatch(type -> documents.stream().anyMatch(type::contains));
    }
}
