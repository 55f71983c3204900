package dev.stemma.cli;

import dev.stemma.api.Language;
import dev.stemma.files.LocalFiles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a command gets from its process.
 *
 * @param outIsPipe whether a failed write means that the reader has left, not that output was lost
 */
record Environment(
        InputStream in,
        OutputStream out,
        OutputStream err,
        Map<String, String> variables,
        boolean outIsPipe,
        boolean errIsTerminal) {
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;
    private static final Pattern CLOSED_PIPE = Pattern.compile("(?i)\\bpipe\\b|管道|パイプ");

    /** {@code System.out} would swallow failed writes. */
    static Environment ofProcess() {
        return new Environment(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                stdoutIsPipe(),
                stderrIsTerminal());
    }

    /** An empty variable counts as unset. */
    Optional<String> variable(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isEmpty());
    }

    /** Java ignores a locale that is not installed, and bin/stemma may have had to put another in its place. */
    Language language() {
        return Language.of(Stream.concat(
                        Stream.ofNullable(System.getProperty("stemma.locale")),
                        Stream.of("LC_ALL", "LC_MESSAGES", "LANG").flatMap(name -> variable(name).stream()))
                .findFirst()
                .map(name -> Locale.forLanguageTag(name.replaceFirst("[_.@].*", "")))
                .orElseGet(Locale::getDefault));
    }

    /** Whether a failed write means that the reader has left. Only its message tells that on Windows. */
    boolean readerLeft(IOException failure) {
        return outIsPipe
                || (LocalFiles.WINDOWS
                        && CLOSED_PIPE
                                .matcher(String.valueOf(failure.getMessage()))
                                .find());
    }

    private static boolean stdoutIsPipe() {
        try {
            int mode = (Integer) Objects.requireNonNull(Files.getAttribute(Path.of("/dev/stdout"), "unix:mode"));
            return (mode & FILE_TYPE) == PIPE || (mode & FILE_TYPE) == SOCKET;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            return false;
        }
    }

    private static boolean stderrIsTerminal() {
        String toldByLauncher = System.getProperty("stemma.terminal");
        if (toldByLauncher != null) {
            return Boolean.parseBoolean(toldByLauncher);
        }
        if (LocalFiles.WINDOWS) {
            // Java gives a stream an encoding of its own only if it is a console. The property was renamed in Java 19.
            String encoding = System.getProperty("stderr.encoding");
            return System.getProperty("sun.stderr.encoding") != null
                    || (encoding != null && !encoding.equals(System.getProperty("native.encoding")));
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return false;
        }
    }
}
