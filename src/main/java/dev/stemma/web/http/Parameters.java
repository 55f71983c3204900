package dev.stemma.web.http;

import dev.stemma.api.Language;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A request's parameters. The servlet API would take a document that curl sends for a form, and consume it. */
public final class Parameters {
    static final List<String> LANGUAGES =
            Arrays.stream(Language.values()).map(Language::tag).toList();

    private static final int LONGEST_TEXT = 1024;

    private final Map<String, List<String>> values = new LinkedHashMap<>();

    public void add(String encoded) {
        for (String pair : encoded.split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                add(decode(parts[0]), parts.length == 2 ? decode(parts[1]) : "");
            }
        }
    }

    public void add(String name, String value) {
        values.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
    }

    /** Notes that a parameter was given, with no value so far. */
    public void mention(String name) {
        values.putIfAbsent(name, new ArrayList<>());
    }

    /** A misspelt option must not pass for an absent one, nor a second value or an unknown language go unheeded. */
    public void allowOnly(String... known) {
        for (String name : values.keySet()) {
            if (!List.of(known).contains(name)) {
                throw new Refusal(400, "unknown-parameter", shown(name), String.join(", ", known));
            }
            var unused = name.equals("lang") ? choice(name, LANGUAGES) : one(name);
        }
    }

    /** The names that were given, other than these. */
    public List<String> others(String... known) {
        return values.keySet().stream()
                .filter(name -> !List.of(known).contains(name))
                .toList();
    }

    public void refuseTogether(String one, String other) {
        if (values.containsKey(one) && values.containsKey(other)) {
            throw new Refusal(400, "either", one, other);
        }
    }

    /** An ISO 8601 time with its zone, or a date, which starts at midnight in UTC. */
    public Optional<Instant> time(String name) {
        return one(name).map(text -> {
            try {
                // An offset's plus sign arrives as a space unless it was escaped.
                return text.length() <= "2024-05-17".length()
                        ? LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant()
                        : OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
            } catch (DateTimeParseException e) {
                throw new Refusal(400, "bad-time", name, shown(text));
            }
        });
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    public Map<String, String> firsts() {
        Map<String, String> firsts = new LinkedHashMap<>();
        values.forEach((name, given) -> firsts.put(name, given.get(0)));
        return firsts;
    }

    /** The number of a page, from 1. */
    public int page(String name) {
        String page = one(name).orElse("1");
        if (!page.matches("[1-9][0-9]{0,8}")) {
            throw new Refusal(400, "bad-parameter", name, shown(page), "1, 2, 3 …");
        }
        return Integer.parseInt(page);
    }

    public Optional<String> one(String name) {
        if (all(name).size() > 1) {
            throw new Refusal(400, "repeated-parameter", shown(name));
        }
        return all(name).stream().findFirst();
    }

    public Optional<String> choice(String name, Collection<String> choices) {
        Optional<String> value = one(name);
        if (value.isPresent() && !choices.contains(value.get())) {
            throw new Refusal(400, "bad-parameter", name, shown(value.get()), String.join(", ", choices));
        }
        return value;
    }

    /** On if it is given bare, or as {@code true}. */
    public boolean flag(String name) {
        return one(name).equals(Optional.of(""))
                || choice(name, List.of("true", "false")).equals(Optional.of("true"));
    }

    /** A short line of text, such as a name. */
    public Optional<String> line(String name) {
        Optional<String> value = one(name);
        if (value.filter(text -> text.isBlank()
                        || text.length() > LONGEST_TEXT
                        || text.chars().anyMatch(Character::isISOControl))
                .isPresent()) {
            throw new Refusal(400, "bad-text", name, LONGEST_TEXT);
        }
        return value;
    }

    /** A client's text, fit to be quoted back to it. */
    public static String shown(String text) {
        return text.substring(0, Math.min(text.length(), 200)).replaceAll("\\p{Cc}", " ");
    }

    static String utf8(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new Refusal(400, "encoding");
        }
    }

    // URLDecoder would turn a query in GBK or Shift_JIS into replacement characters, and the answer would be empty.
    private static String decode(String text) {
        byte[] in = text.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int at = 0;
        while (at < in.length) {
            if (in[at] != '%') {
                out.write(in[at] == '+' ? ' ' : in[at]);
                at++;
            } else if (at + 2 < in.length && HexFormat.isHexDigit(in[at + 1]) && HexFormat.isHexDigit(in[at + 2])) {
                out.write(HexFormat.fromHexDigit(in[at + 1]) * 16 + HexFormat.fromHexDigit(in[at + 2]));
                at += 3;
            } else {
                throw new Refusal(400, "encoding");
            }
        }
        return utf8(out.toByteArray());
    }
}
