package dev.stemma.describe.content;

import dev.stemma.api.Phrase;
import dev.stemma.text.Messages;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netpreserve.jwarc.MessageHeaders;

/** One pass over a WARC, which gathers its captures by crawler. */
final class WarcReading {
    static final int MAX_WARCINFO = 1 << 16;
    static final int MAX_CRAWLERS = 20;
    static final int MAX_SOFTWARE = 500;
    private static final int REMEMBERED_WARCINFOS = 1000;
    private static final Messages MESSAGES = new Messages("warc");
    // Other records may be written long after the crawl.
    private static final Set<String> CAPTURES = Set.of("request", "response", "resource", "revisit");
    // The other fields name people, and may hold a command line with its passwords.
    private static final Pattern SOFTWARE = Pattern.compile("(?imd)^software[ \\t]*:");
    private static final Pattern FIELD_END = Pattern.compile("\n(?![ \\t])");

    /** The first record with some flaw, and how many have it. */
    private record Flaw(Phrase first, long count) {}

    private final WarcRecords records;
    private final Map<String, Crawl> crawls = new LinkedHashMap<>();
    private final Map<String, String> softwareByWarcinfo = new LinkedHashMap<>();
    private final Map<String, Flaw> flaws = new LinkedHashMap<>();
    private final Map<String, Phrase> limits = new LinkedHashMap<>();
    private String latestSoftware = "";

    WarcReading(InputStream in) {
        records = new WarcRecords(in);
    }

    Warc read(String version) {
        List<Phrase> faults = new ArrayList<>();
        try {
            for (var next = records.next(); next.isPresent(); next = records.next()) {
                take(next.get());
            }
        } catch (WarcRecords.Broken e) {
            faults.add(here("broken." + e.getMessage(), WarcRecords.MAX_HEADER));
        } catch (EOFException e) {
            faults.add(here("broken.cut"));
        } catch (IOException e) {
            // Whoever gave the stream knows whether the disk or the gzip data failed, and says so.
            faults.add(here("broken.stream"));
        }
        for (Flaw flaw : flaws.values()) {
            faults.add(flaw.count() == 1 ? flaw.first() : MESSAGES.phrase("flaws", flaw.first(), flaw.count()));
        }
        return new Warc(version, crawls, faults, List.copyOf(limits.values()));
    }

    private void take(MessageHeaders headers) throws IOException {
        String type = field(headers, "WARC-Type").toLowerCase(Locale.ROOT);
        if (type.equals("warcinfo")) {
            warcinfo(field(headers, "WARC-Record-ID"));
        } else if (CAPTURES.contains(type)) {
            capture(headers);
        } else if (type.isEmpty()) {
            flaw("type");
        }
    }

    private void warcinfo(String id) throws IOException {
        String text = new String(records.block(MAX_WARCINFO), StandardCharsets.UTF_8);
        if (records.left() > 0) {
            limit("warcinfo", MAX_WARCINFO);
            text = text.substring(0, text.lastIndexOf('\n') + 1);
        }
        latestSoftware = "";
        Matcher name = SOFTWARE.matcher(text);
        if (name.find()) {
            Matcher end = FIELD_END.matcher(text);
            String value = text.substring(name.end(), end.find(name.end()) ? end.start() : text.length())
                    .replaceAll("[\\s\\p{Cc}\\uFFFE\\uFFFF]+", " ")
                    .strip();
            if (value.length() > MAX_SOFTWARE) {
                limit("software", MAX_SOFTWARE);
            } else {
                latestSoftware = value;
            }
        }
        if (!id.isEmpty() && id.length() <= MAX_SOFTWARE) {
            softwareByWarcinfo.put(id, latestSoftware);
            if (softwareByWarcinfo.size() > REMEMBERED_WARCINFOS) {
                softwareByWarcinfo.remove(softwareByWarcinfo.keySet().iterator().next());
            }
        }
    }

    private void capture(MessageHeaders headers) {
        String url = field(headers, "WARC-Target-URI");
        if (url.isEmpty()) {
            flaw("target");
        }
        // This leaves out a crawler's own logs, and DNS records, whose address is the name server's.
        if (!WarcTargets.isWeb(url)) {
            return;
        }
        Crawl crawl = crawls.computeIfAbsent(software(field(headers, "WARC-Warcinfo-ID")), name -> new Crawl());
        WarcTargets.host(url).ifPresentOrElse(crawl::domain, () -> flaw("target"));
        String address = field(headers, "WARC-IP-Address");
        if (!address.isEmpty()) {
            WarcTargets.address(address).ifPresentOrElse(crawl::address, () -> flaw("address"));
        }
        WarcDate.of(field(headers, "WARC-Date")).ifPresentOrElse(crawl::time, () -> flaw("date"));
    }

    /** A record that names a warcinfo which is not here was copied in by another tool than its crawler. */
    private String software(String warcinfo) {
        String software = warcinfo.isEmpty() ? latestSoftware : softwareByWarcinfo.getOrDefault(warcinfo, "");
        if (crawls.size() >= MAX_CRAWLERS && !software.isEmpty() && !crawls.containsKey(software)) {
            limit("crawlers", MAX_CRAWLERS);
            return "";
        }
        return software;
    }

    private static String field(MessageHeaders headers, String name) {
        return headers.first(name).orElse("").strip();
    }

    private void flaw(String key) {
        Flaw known = flaws.get(key);
        flaws.put(key, known == null ? new Flaw(here("flaw." + key), 1) : new Flaw(known.first(), known.count() + 1));
    }

    private void limit(String key, int limit) {
        limits.computeIfAbsent(key, absent -> here("limit." + key, limit));
    }

    private Phrase here(String key, Object... arguments) {
        return MESSAGES.phrase("place", records.number(), records.offset(), MESSAGES.phrase(key, arguments));
    }
}
