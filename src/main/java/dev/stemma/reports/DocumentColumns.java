package dev.stemma.reports;

import dev.stemma.query.Graphs;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;

/** Adds a column such as {@code ?documentFile} with the path of each document, since the graph holds no paths. */
final class DocumentColumns {
    private static final Pattern NAME = Pattern.compile("document|.+Document");

    private static final int AHEAD = 200;

    private DocumentColumns() {}

    /** Document columns are recognised by name, not by value, so that a report's columns do not depend on its rows. */
    static RowSet add(RowSet rows, Graphs graphs) {
        List<Var> columns = new ArrayList<>();
        Map<Var, Var> files = new LinkedHashMap<>();
        for (Var column : rows.getResultVars()) {
            Var file = Var.alloc(column.getVarName() + "File");
            if (NAME.matcher(column.getVarName()).matches()
                    && !rows.getResultVars().contains(file)) {
                files.put(column, file);
                columns.add(file);
            }
            columns.add(column);
        }
        return RowSetStream.create(columns, Iter.map(lookingAhead(rows, files.keySet(), graphs), row -> {
            BindingBuilder wider = Binding.builder(row);
            files.forEach((column, file) -> {
                Node document = row.get(column);
                if (document != null) {
                    wider.add(file, Terms.text(graphs.fileOf(document)));
                }
            });
            return wider.build();
        }));
    }

    private static Iterator<Binding> lookingAhead(RowSet rows, Set<Var> columns, Graphs graphs) {
        Iterator<List<Binding>> batches = Stream.generate(() -> next(rows))
                .takeWhile(batch -> !batch.isEmpty())
                .iterator();
        return Iter.flatMap(batches, batch -> {
            graphs.learnFiles(batch.stream()
                    .flatMap(row -> columns.stream().map(row::get))
                    .filter(Objects::nonNull)
                    .toList());
            return batch.iterator();
        });
    }

    private static List<Binding> next(RowSet rows) {
        List<Binding> batch = new ArrayList<>();
        while (batch.size() < AHEAD && rows.hasNext()) {
            batch.add(rows.next());
        }
        return batch;
    }
}
