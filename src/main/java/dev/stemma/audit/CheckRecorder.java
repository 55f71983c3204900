package dev.stemma.audit;

import dev.stemma.api.Attribution;
import dev.stemma.api.AuditReport.Status;
import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.describe.Address;
import dev.stemma.describe.Deposit;
import dev.stemma.describe.Premis;
import dev.stemma.describe.PremisEvent;
import dev.stemma.query.Graphs;
import dev.stemma.store.StoreAccess;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** Puts checks into the store, a batch at a time, as PREMIS documents of fixity-check events. */
final class CheckRecorder {
    private static final int BATCH = 5000;
    private static final long INTERVAL = Duration.ofMinutes(1).toNanos();

    private final StoreVisits visits;
    private final Attribution by;
    private final Root root;
    private final AuditTally result;
    private final List<Check> waiting = new ArrayList<>();
    private long lastTime = System.nanoTime();

    CheckRecorder(StoreVisits visits, Root root, AuditTally result, Attribution by) {
        this.by = by;
        this.visits = visits;
        this.root = root;
        this.result = result;
    }

    void add(Check check) {
        waiting.add(check);
    }

    void flushIfDue() {
        if (waiting.size() >= BATCH || System.nanoTime() - lastTime > INTERVAL) {
            flush();
        }
    }

    void flush() {
        if (!waiting.isEmpty()) {
            result.recorded += visits.with(this::deposit);
            waiting.clear();
            lastTime = System.nanoTime();
        }
    }

    private long deposit(StoreAccess store) {
        Map<Node, Address> addresses = Address.of(
                Graphs.of(store), waiting.stream().map(Check::object).distinct().toList());
        Map<List<String>, List<PremisEvent>> byScope = new LinkedHashMap<>();
        for (Check check : waiting) {
            Address address = addresses.get(check.object());
            if (address == null) {
                result.notices.add(Audit.MESSAGES.phrase("notice.unrecorded", root.shown(check.path())));
            } else {
                byScope.computeIfAbsent(address.scope(), absent -> new ArrayList<>())
                        .add(event(check, address));
            }
        }
        String origin = "audit " + PremisEvent.written(Instant.now());
        byScope.forEach((scope, events) ->
                Deposit.into(store, origin, scope, Options.defaults(), by, out -> Premis.events(events, out)));
        return byScope.values().stream().mapToLong(List::size).sum();
    }

    private static String outcome(Status status) {
        return switch (status) {
            case PASSED -> PremisEvent.SUCCESS;
            case CHANGED, MISSING, UNREADABLE -> PremisEvent.FAIL;
            case UNVERIFIED, UNDESCRIBED -> PremisEvent.WARNING;
        };
    }

    // Records are in one language, whoever ran the audit.
    private static PremisEvent event(Check check, Address address) {
        List<String> notes = new ArrayList<>();
        notes.add(
                Audit.MESSAGES.text(Language.EN, "note." + check.status().key(), String.join(", ", check.compared())));
        check.remarks().forEach(remark -> notes.add(remark.en()));
        return PremisEvent.byStemma(
                "fixity check",
                check.time(),
                Schedule.detail(check.path()),
                outcome(check.status()),
                List.of(String.join(" ", notes)),
                address.identifier());
    }
}
