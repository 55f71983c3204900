package dev.stemma.query.engine;

import java.util.Iterator;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.engine.binding.Binding;

/** All the rows of a query, in one reply or several. */
record Answer(List<Reply> pages) implements AutoCloseable {
    long size() {
        return pages.stream().mapToLong(Reply::size).sum();
    }

    Iterator<Binding> rows() {
        return Iter.flatMap(pages.iterator(), Reply::rows);
    }

    @Override
    public void close() {
        pages.forEach(Reply::close);
    }
}
