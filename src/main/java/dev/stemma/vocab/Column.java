package dev.stemma.vocab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** A place for a value in a table: the units that lead to it from the entity. */
public record Column(List<Unit> path) {
    public static List<Column> of(Standard standard, Kind kind) {
        List<Column> columns = new ArrayList<>();
        collect(standard, kind.node(), List.of(), columns);
        return columns;
    }

    private static void collect(Standard standard, Node holder, List<Unit> above, List<Column> columns) {
        List<Unit> units = Stream.of(standard.attributes(holder), standard.children(holder))
                .flatMap(named -> named.values().stream().distinct().sorted(Comparator.comparing(Unit::name)))
                .filter(unit -> !above.contains(unit) && !(above.isEmpty() && standard.kind(unit.name()) != null))
                .toList();
        for (Unit unit : units) {
            List<Unit> path = Stream.concat(above.stream(), Stream.of(unit)).toList();
            if (unit.form() != Unit.Form.CONTAINER) {
                columns.add(new Column(path));
            }
            collect(standard, unit.property(), path, columns);
        }
    }

    public Unit unit() {
        return path.get(path.size() - 1);
    }

    public String name() {
        return path.stream().map(Column::name).collect(Collectors.joining("/"));
    }

    public static String name(Unit unit) {
        return (unit.form() == Unit.Form.ATTRIBUTE ? "@" : "") + unit.name();
    }
}
