package dev.stemma.describe.content;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one crawler captured, and when. It holds the first {@link #MAX_TARGETS} domains and addresses. */
public final class Crawl {
    public static final int MAX_TARGETS = 1000;

    private final Set<String> domains = new LinkedHashSet<>();
    private final Set<String> addresses = new LinkedHashSet<>();
    private boolean moreDomains;
    private boolean moreAddresses;
    private @Nullable WarcDate start;
    private @Nullable WarcDate end;

    public void add(Crawl other) {
        other.domains.forEach(this::domain);
        other.addresses.forEach(this::address);
        other.start().ifPresent(this::time);
        other.end().ifPresent(this::time);
        moreDomains |= other.moreDomains;
        moreAddresses |= other.moreAddresses;
    }

    void domain(String domain) {
        moreDomains |= !keep(domains, domain);
    }

    void address(String address) {
        moreAddresses |= !keep(addresses, address);
    }

    void time(WarcDate time) {
        start = start == null || WarcDate.EARLIEST_FIRST.compare(time, start) < 0 ? time : start;
        end = end == null || WarcDate.LATEST_FIRST.compare(time, end) < 0 ? time : end;
    }

    private static boolean keep(Set<String> kept, String value) {
        if (kept.size() < MAX_TARGETS) {
            kept.add(value);
        }
        return kept.contains(value);
    }

    public List<String> domains() {
        return List.copyOf(domains);
    }

    public List<String> addresses() {
        return List.copyOf(addresses);
    }

    public boolean hasMoreDomains() {
        return moreDomains;
    }

    public boolean hasMoreAddresses() {
        return moreAddresses;
    }

    public Optional<WarcDate> start() {
        return Optional.ofNullable(start);
    }

    public Optional<WarcDate> end() {
        return Optional.ofNullable(end);
    }
}
