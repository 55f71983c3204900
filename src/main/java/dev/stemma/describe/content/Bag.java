package dev.stemma.describe.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Phrase;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A BagIt bag (RFC 8493), checked against the files that were read. Nothing is opened because a manifest names it. */
public final class Bag {
    private static final Pattern MANIFEST = Pattern.compile("(tag)?manifest-(.+)\\.txt");
    private static final Pattern ENTRY = Pattern.compile("(\\S+)[ \\t]+\\*?(?:\\./)?(.+)", Pattern.DOTALL);
    private static final Pattern OXUM = Pattern.compile("(\\d{1,18})\\.(\\d{1,18})");

    private final Path folder;
    private final List<Path> files;
    private final List<Path> manifests;

    /** What one manifest says of one file. */
    public record Comparison(Path file, String manifest, boolean same) {}

    /** A doubt is something that could not be checked. */
    public record Result(Path folder, List<Comparison> comparisons, List<Phrase> faults, List<Phrase> doubts) {}

    private Bag(Path folder, List<Path> files) {
        this.folder = folder;
        this.files = files;
        this.manifests = files.stream()
                .filter(file ->
                        folder.equals(file.getParent()) && manifest(file).matches())
                .toList();
    }

    /** The bags among sorted files, at any depth. */
    public static List<Bag> among(List<Path> sorted) {
        List<Bag> bags = new ArrayList<>();
        for (int at = 0; at < sorted.size(); at++) {
            if (sorted.get(at).endsWith("bagit.txt")) {
                Path folder = Objects.requireNonNull(sorted.get(at).getParent());
                int from = at;
                int to = at;
                while (from > 0 && sorted.get(from - 1).startsWith(folder)) {
                    from--;
                }
                while (to < sorted.size() && sorted.get(to).startsWith(folder)) {
                    to++;
                }
                bags.add(new Bag(folder, sorted.subList(from, to)));
            }
        }
        return bags;
    }

    public List<Path> files() {
        return files;
    }

    public Set<Algorithm> algorithms() {
        return manifests.stream().flatMap(each -> algorithm(each).stream()).collect(Collectors.toSet());
    }

    /** A file that could not be read is absent from the map. */
    public Result check(Map<Path, Inspection.Layer> read) {
        Result result = new Result(folder, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, String> declared = tags("bagit.txt", UTF_8, result);
        Charset encoding = UTF_8;
        try {
            encoding = Charset.forName(declared.getOrDefault("tag-file-character-encoding", ""));
        } catch (IllegalArgumentException e) {
            result.faults.add(say("bag-declaration", "Tag-File-Character-Encoding"));
        }
        String version = declared.getOrDefault("bagit-version", "");
        if (!version.matches("\\d+\\.\\d+")) {
            result.faults.add(say("bag-declaration", "BagIt-Version"));
        }
        Path data = folder.resolve("data");
        List<Path> payload =
                files.stream().filter(file -> file.startsWith(data)).toList();
        Map<String, Set<Path>> listed = new TreeMap<>();
        Names names = new Names();
        for (Path manifest : manifests) {
            Set<Path> entries = compare(manifest, encoding, names, read, result);
            if (!name(manifest).startsWith("tag")) {
                listed.put(name(manifest), entries);
            }
        }
        if (listed.isEmpty()) {
            result.faults.add(say("bag-no-manifest"));
        }
        for (Path file : payload) {
            List<String> lacking = listed.entrySet().stream()
                    .filter(each -> !each.getValue().contains(file))
                    .map(Map.Entry::getKey)
                    .toList();
            // Before version 1.0, one manifest was enough for a file.
            if (!lacking.isEmpty() && (lacking.size() == listed.size() || !version.startsWith("0."))) {
                result.faults.add(say("bag-unlisted", Location.shown(folder, file), String.join(", ", lacking)));
            }
        }
        checkOxum(tags("bag-info.txt", encoding, result).get("payload-oxum"), payload, read, result);
        return result;
    }

    private Set<Path> compare(
            Path manifest, Charset encoding, Names names, Map<Path, Inspection.Layer> read, Result result) {
        String name = name(manifest);
        Algorithm algorithm = algorithm(manifest).orElse(null);
        if (algorithm == null) {
            result.doubts.add(say("bag-algorithm", name));
        }
        Set<Path> entries = new HashSet<>();
        TagFile.lines(manifest, encoding, result.faults::add, (line, number) -> {
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches()) {
                result.faults.add(say("bag-line", name, number));
                return;
            }
            Path file = names.find(entry.group(2));
            Inspection.Layer layer = file == null ? null : read.get(file);
            if (file != null) {
                entries.add(file);
            }
            if (file == null || layer == null) {
                result.faults.add(say(file == null ? "bag-missing" : "bag-unread", name, number, entry.group(2)));
            } else if (algorithm != null) {
                boolean same = algorithm.matches(entry.group(1), layer.digest(algorithm));
                result.comparisons.add(new Comparison(file, name, same));
                if (!same) {
                    result.faults.add(say("bag-differs", name, number, entry.group(2)));
                }
            }
        });
        return entries;
    }

    private static void checkOxum(
            @Nullable String written, List<Path> payload, Map<Path, Inspection.Layer> read, Result result) {
        if (written == null || !read.keySet().containsAll(payload)) {
            return;
        }
        long bytes = payload.stream()
                .mapToLong(file -> Objects.requireNonNull(read.get(file)).size())
                .sum();
        Matcher oxum = OXUM.matcher(written);
        if (!oxum.matches()
                || Long.parseLong(oxum.group(1)) != bytes
                || Long.parseLong(oxum.group(2)) != payload.size()) {
            result.faults.add(say("bag-oxum", written, bytes + "." + payload.size()));
        }
    }

    private Map<String, String> tags(String name, Charset encoding, Result result) {
        Path file = folder.resolve(name);
        return Collections.binarySearch(files, file) < 0
                ? Map.of()
                : TagFile.labels(file, encoding, result.faults::add);
    }

    /** Finds a listed path as the RFC spells it, else as tools and file systems are known to. */
    private final class Names {
        private @Nullable Map<String, Path> composed;

        @Nullable
        Path find(String written) {
            String decoded = written.replaceAll("%0[Aa]", "\n").replaceAll("%0[Dd]", "\r");
            for (String spelling : List.of(
                    decoded.replace("%25", "%"), decoded, written, written.strip(), decoded.replace('\\', '/'))) {
                Path file = Location.plain(folder, spelling);
                if (Collections.binarySearch(files, file) >= 0) {
                    return file;
                }
            }
            if (composed == null) {
                composed = files.stream()
                        .collect(Collectors.toMap(
                                file -> compose(Location.shown(folder, file)), file -> file, (a, b) -> a));
            }
            return composed.get(compose(written));
        }
    }

    private static String compose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static Optional<Algorithm> algorithm(Path manifest) {
        return manifest(manifest).results().findFirst().flatMap(match -> Algorithm.named(match.group(2)));
    }

    private static Matcher manifest(Path file) {
        return MANIFEST.matcher(name(file));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static Phrase say(String key, Object... arguments) {
        return Listing.MESSAGES.phrase(key, arguments);
    }
}
