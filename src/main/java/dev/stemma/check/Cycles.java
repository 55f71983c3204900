package dev.stemma.check;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Tarjan's strongly connected components, with a stack of its own so that a chain may be of any length. */
public final class Cycles<T> {
    private static final class Visit<T> {
        final T node;
        final int number;
        Iterator<T> rest;
        int lowest;
        boolean waiting = true;
        boolean loops;

        Visit(T node, int number, Iterator<T> rest) {
            this.node = node;
            this.number = number;
            this.rest = rest;
            lowest = number;
        }
    }

    private final Function<T, Collection<T>> next;
    private final BiConsumer<T, Boolean> result;
    private final Map<T, Visit<T>> visits = new HashMap<>();
    private final Deque<Visit<T>> path = new ArrayDeque<>();
    private final Deque<Visit<T>> waiting = new ArrayDeque<>();

    private Cycles(Function<T, Collection<T>> next, BiConsumer<T, Boolean> result) {
        this.next = next;
        this.result = result;
    }

    /** Tells, once for each node that the starts reach, whether it is on a cycle. */
    public static <T> void find(Collection<T> starts, Function<T, Collection<T>> next, BiConsumer<T, Boolean> result) {
        Cycles<T> search = new Cycles<>(next, result);
        for (T start : starts) {
            if (!search.visits.containsKey(start)) {
                search.enter(start);
                search.walk();
            }
        }
    }

    private void enter(T node) {
        Visit<T> visit = new Visit<>(node, visits.size(), next.apply(node).iterator());
        visits.put(node, visit);
        path.push(visit);
        waiting.push(visit);
    }

    private void walk() {
        while (!path.isEmpty()) {
            Visit<T> visit = path.getFirst();
            if (!visit.rest.hasNext()) {
                leave(path.pop());
                continue;
            }
            T node = visit.rest.next();
            Visit<T> seen = visits.get(node);
            if (seen == null) {
                enter(node);
            } else if (seen.waiting) {
                visit.lowest = Math.min(visit.lowest, seen.number);
                visit.loops = true;
            }
        }
    }

    private void leave(Visit<T> visit) {
        visit.rest = Collections.emptyIterator();
        if (visit.lowest < visit.number) {
            path.getFirst().lowest = Math.min(path.getFirst().lowest, visit.lowest);
            return;
        }
        boolean cyclic = visit.loops || waiting.getFirst().number != visit.number;
        while (visit.waiting) {
            Visit<T> member = waiting.pop();
            member.waiting = false;
            result.accept(member.node, cyclic);
        }
    }
}
