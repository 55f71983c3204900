package dev.stemma.cli;

import dev.stemma.files.LocalFiles;
import dev.stemma.files.WrittenPaths;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/**
 * Java on Windows reads its arguments in the system's legacy code page, and turns every other character into a question
 * mark. The environment keeps them all, so {@code bin/stemma.cmd} hands the command line over in a variable.
 */
final class WindowsArguments {
    private WindowsArguments() {}

    /** The arguments that the user gave. */
    static String[] of(String[] received) {
        if (!LocalFiles.WINDOWS || !Boolean.getBoolean("stemma.cmd")) {
            return received;
        }
        return split(System.getenv().getOrDefault("STEMMA_ARGUMENTS", "")).toArray(String[]::new);
    }

    /** By the rules of Microsoft's C runtime. As in Java's launcher, a wildcard outside quotes names files. */
    static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean started = false;
        boolean quoted = false;
        boolean wildcard = false;
        int backslashes = 0;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (!quoted && (c == ' ' || c == '\t')) {
                if (started) {
                    arguments.addAll(expand(word.toString(), wildcard));
                }
                word.setLength(0);
                started = false;
                wildcard = false;
            } else if (c == '"') {
                started = true;
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(c);
                } else if (quoted && line.startsWith("\"\"", at)) {
                    word.append(line.charAt(++at));
                } else {
                    quoted = !quoted;
                }
            } else {
                started = true;
                wildcard |= !quoted && (c == '*' || c == '?');
                word.append(c);
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (started) {
            // Completion gives "C:\my scans\", whose last quote the rules take for a part of the name.
            if (quoted && line.stripTrailing().endsWith("\\\"")) {
                word.replace(word.lastIndexOf("\""), word.length(), "\\");
            }
            arguments.addAll(expand(word.toString(), wildcard));
        }
        return arguments;
    }

    /** A pattern that matches nothing stays as it is. */
    private static List<String> expand(String word, boolean wildcard) {
        String pattern = WrittenPaths.name(word);
        if (!wildcard || !(pattern.contains("*") || pattern.contains("?"))) {
            return List.of(word);
        }
        String folder = word.substring(0, word.length() - pattern.length());
        String[] names = new File(folder.isEmpty() ? "." : folder)
                .list((parent, name) -> FilenameUtils.wildcardMatch(name, pattern, IOCase.INSENSITIVE));
        return names == null || names.length == 0
                ? List.of(word)
                : Arrays.stream(names).sorted().map(name -> folder + name).toList();
    }
}
