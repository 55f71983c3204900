package dev.stemma.vocab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The texts and the attributes that one XML schema allows, as {@code ontology/xml-writing.ttl} says. */
public final class XmlForms {
    private final String number;
    private final @Nullable String openEnd;
    private final Map<Node, List<Predicate<String>>> forms = new HashMap<>();
    private final Map<List<Object>, String> attributes = new HashMap<>();

    public XmlForms(Facts schema) {
        number = schema.inheritedText("number");
        openEnd = schema.inheritedTexts("openEnd").stream().findFirst().orElse(null);
        for (Facts lexical : schema.inherited("lexical")) {
            List<Predicate<String>> tests = new ArrayList<>();
            // In a schema's pattern, \d is a digit of any script.
            lexical.texts("pattern")
                    .forEach(pattern -> tests.add(Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS)
                            .asMatchPredicate()));
            lexical.list("datatypes").forEach(type -> tests.add(XsdTypes.of(type)));
            lexical.inherited("unit")
                    .forEach(unit -> forms.computeIfAbsent(unit.node(), absent -> new ArrayList<>())
                            .addAll(tests));
        }
        for (Facts group : schema.inherited("attributes")) {
            String since = Collections.max(List.of(number, group.inheritedText("number")));
            for (Facts owner : group.inherited("allowedOn")) {
                group.texts("element").forEach(name -> attributes.put(List.of(owner.node(), name), since));
            }
        }
    }

    /** The word by which the schema says that a period has no end. */
    public @Nullable String openEnd() {
        return openEnd;
    }

    /** The first version, from this one on, whose schema has the attribute there. */
    public @Nullable String versionFor(Node owner, String attribute) {
        return attributes.get(List.of(owner, attribute));
    }

    /** The highest version that some attribute needs; else the schema's own. */
    public String latest() {
        return attributes.values().stream().max(Comparator.naturalOrder()).orElse(number);
    }

    public boolean accepts(Unit unit, String text) {
        List<Predicate<String>> own = forms.get(unit.property());
        return own == null
                || (unit.form() == Unit.Form.DATE && text.equals(openEnd))
                || own.stream().anyMatch(form -> form.test(text));
    }
}
