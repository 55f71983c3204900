package dev.stemma.web.page;

import dev.stemma.sparql.Prefixes;
import dev.stemma.vocab.DataFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** The few values of a record that stand at the top of its page. {@code key-facts.txt} names their units. */
final class KeyFacts {
    private static final int OF_ONE_UNIT = 6;
    private static final int LONGEST = 400;
    private static final List<String> UNITS = DataFiles.text("queries/entity/key-facts.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> Arrays.stream(line.split(" ", -1)))
            .filter(name -> !name.isEmpty())
            .map(Prefixes.all()::expandPrefix)
            .toList();

    private KeyFacts() {}

    /** The identifiers come first. Where documents differ, each value is given. */
    static List<EntityPage.Fact> of(List<EntityLists.Source> sources) {
        List<RecordField> fields = new ArrayList<>();
        sources.forEach(source -> source.record().inner().stream()
                .filter(field -> UnitOrder.isIdentifier(field.property()))
                .forEach(fields::add));
        sources.stream()
                .flatMap(source -> source.record().inner().stream())
                .flatMap(RecordField::all)
                .filter(field -> UNITS.contains(field.property().getURI()))
                .sorted(Comparator.comparing(
                        field -> UNITS.indexOf(field.property().getURI())))
                .forEach(fields::add);
        Map<Node, Map<String, RecordField>> byUnit = new LinkedHashMap<>();
        fields.stream()
                .filter(field -> !field.summary().isEmpty() && field.summary().length() <= LONGEST)
                .forEach(field -> byUnit.computeIfAbsent(field.property(), absent -> new LinkedHashMap<>())
                        .putIfAbsent(field.summary(), field));
        return byUnit.values().stream()
                .map(values -> new EntityPage.Fact(
                        values.values().stream().limit(OF_ONE_UNIT).toList(), values.size() > OF_ONE_UNIT))
                .toList();
    }
}
