package dev.stemma.vocab;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** What Stemma's own jar, or folder of classes, holds. */
public final class JarEntries {
    private static final String ROOT = "dev/stemma/";
    private static final SortedMap<String, Long> CHECKSUMS = Collections.unmodifiableSortedMap(list());

    private JarEntries() {}

    /** The CRC-32 of each file under {@code dev/stemma/}, by its path from there. A jar lists them, so none is read. */
    public static SortedMap<String, Long> checksums() {
        return CHECKSUMS;
    }

    /** The version that a library such as {@code org.apache.jena/jena-arq} states, or the empty text. */
    public static String version(String library) {
        Properties stated = new Properties();
        try (InputStream in = JarEntries.class.getResourceAsStream("/META-INF/maven/" + library + "/pom.properties")) {
            if (in != null) {
                stated.load(in);
            }
            return stated.getProperty("version", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static SortedMap<String, Long> list() {
        try {
            Path code = Path.of(JarEntries.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Files.isDirectory(code) ? inFolder(code.resolve(ROOT)) : inJar(code);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot list Stemma's own jar", e);
        }
    }

    private static SortedMap<String, Long> inJar(Path path) throws IOException {
        SortedMap<String, Long> found = new TreeMap<>();
        try (ZipFile jar = new ZipFile(path.toFile())) {
            jar.stream()
                    .filter(entry -> entry.getName().startsWith(ROOT) && !entry.isDirectory())
                    .forEach(entry -> found.put(entry.getName().substring(ROOT.length()), entry.getCrc()));
        }
        return found;
    }

    private static SortedMap<String, Long> inFolder(Path root) throws IOException {
        SortedMap<String, Long> found = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(file));
                found.put(root.relativize(file).toString().replace('\\', '/'), checksum.getValue());
            }
        }
        return found;
    }
}
