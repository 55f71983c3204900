package dev.stemma.web.api;

import dev.stemma.text.Sha256;
import dev.stemma.web.http.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.jspecify.annotations.Nullable;

/**
 * One page of a report, in the report's own order. Its key is the digest of its last row, so rows that come or go
 * before that row shift nothing. A second row with the same values has a key of its own.
 */
record ReportSlice(
        List<Var> columns, List<Binding> rows, @Nullable String next) {
    static ReportSlice of(RowSet all, @Nullable String after, int limit) {
        List<Var> columns = all.getResultVars();
        Map<String, Integer> met = new HashMap<>();
        List<Binding> rows = new ArrayList<>();
        boolean begun = after == null;
        String key = "";
        while (all.hasNext() && rows.size() < limit) {
            Binding row = all.next();
            String digest = Sha256.brief(columns.stream().map(row::get).toList().toString());
            key = digest + "-" + met.merge(digest, 1, Integer::sum);
            if (begun) {
                rows.add(BindingFactory.copy(row));
            }
            begun |= key.equals(after);
        }
        if (!begun) {
            throw new Refusal(409, "stale-page");
        }
        return new ReportSlice(columns, rows, all.hasNext() ? key : null);
    }

    RowSet rowSet() {
        return RowSetStream.create(columns, rows.iterator());
    }
}
