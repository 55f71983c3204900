package dev.stemma.query.engine;

import dev.stemma.text.Sha256;
import dev.stemma.text.SortedLines;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;

/**
 * Gets all the rows of a query from an engine that may cap its replies without saying so. A reply shorter than an
 * earlier one cannot have hit the cap. Any other is compared with a COUNT, and fetched in pages if rows are missing.
 */
final class Pager {
    private static final int MOST_PAGES = 1000;

    private final Transport transport;
    private final AtomicLong longest = new AtomicLong();

    Pager(Transport transport) {
        this.transport = transport;
    }

    /** Learns a lower bound for the engine's cap, so that most later replies need no COUNT. */
    void probe(Query manyRows) {
        send(manyRows, new AtomicBoolean()).close();
    }

    Answer whole(Query query, AtomicBoolean stop) {
        long known = longest.get();
        Answer answer = new Answer(new ArrayList<>());
        try {
            Reply first = send(query, stop);
            answer.pages().add(first);
            if (first.size() == query.getLimit()
                    || (!first.isCapped() && (first.size() == 0 || first.size() < known))) {
                return answer;
            }
            long total = count(query, stop);
            if (total > first.size()) {
                answer.pages().remove(0).close();
                page(query, first.size(), total, answer, stop);
            }
            return answer;
        } catch (RuntimeException e) {
            answer.close();
            throw e;
        }
    }

    private void page(Query query, long cap, long total, Answer into, AtomicBoolean stop) {
        if (total > cap * MOST_PAGES) {
            throw new EndpointFailure("too-many", transport.shown(), cap, total, MOST_PAGES);
        }
        Query ordered = Selects.ordered(query);
        long skipped = query.hasOffset() ? query.getOffset() : 0;
        for (long done = 0; done < total; done += cap) {
            Query page = Selects.copy(ordered);
            page.setOffset(skipped + done);
            page.setLimit(Math.min(cap, total - done));
            into.pages().add(send(page, stop));
        }
        // If the order shifts between pages, rows are repeated and lost but the total still fits. So count distinct
        // rows too.
        Query distinct = Selects.around(query.hasLimit() || query.hasOffset() ? ordered : query);
        distinct.setDistinct(true);
        long different = different(into, query.getProjectVars());
        if (into.size() != total || (different != total && different != count(distinct, stop))) {
            throw new EndpointFailure("unsteady", transport.shown(), cap, total);
        }
    }

    private static long different(Answer answer, List<Var> columns) {
        long[] count = {0};
        try (SortedLines lines = new SortedLines()) {
            answer.rows()
                    .forEachRemaining(row -> lines.add(Sha256.brief(columns.stream()
                            .map(column -> row.contains(column) ? NodeFmtLib.strNT(row.get(column)) : "")
                            .collect(Collectors.joining("\t")))));
            lines.forEach(line -> count[0]++);
        }
        return count[0];
    }

    private long count(Query query, AtomicBoolean stop) {
        try (Reply reply = send(Selects.count(query), stop)) {
            Node count = reply.size() == 1 ? reply.rows().next().get(Selects.COUNT) : null;
            if (count == null || !Terms.string(count).matches("\\d{1,18}")) {
                throw new EndpointFailure("uncounted", transport.shown());
            }
            return Long.parseLong(Terms.string(count));
        }
    }

    private Reply send(Query query, AtomicBoolean stop) {
        Reply reply;
        try {
            reply = transport.select(Selects.text(query), stop);
        } catch (EndpointFailure e) {
            if (!e.isRefusal() || !query.hasOrderBy() || !(query.hasLimit() || query.hasOffset())) {
                throw e;
            }
            reply = transport.select(Selects.text(Selects.slicedOutside(query)), stop);
        }
        longest.accumulateAndGet(reply.size(), Math::max);
        return reply;
    }
}
