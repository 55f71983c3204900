package dev.stemma.read;

import dev.stemma.api.Severity;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads CSV, TSV and xlsx, which are told apart by content. */
final class Tables {
    static final int BYTES = 64 << 20;
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(csv|tsv|xlsx)");

    private Tables() {}

    static Unreadable pastLimit() {
        return new Unreadable(0, "table-limit", null, Cell.SHEETS, Cell.ROWS, Cell.COLUMNS, BYTES >> 20);
    }

    /** Whether a file met in a folder is a table of ours, even a faulty one. */
    static boolean isOurs(Path file) throws IOException {
        if (!NAME.matcher(file.toString()).matches() || Files.size(file) > BYTES) {
            return false;
        }
        try {
            return sheets(Files.readAllBytes(file)).stream()
                    .anyMatch(sheet -> !Header.find(sheet).isEmpty());
        } catch (Unreadable e) {
            return String.valueOf(e.getMessage()).matches("table-(encoding|quote)");
        }
    }

    private static List<Sheet> sheets(byte[] bytes) throws IOException {
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("ÐÏ\021")) {
            throw new Unreadable(0, "xls", null);
        }
        return start.equals("PK\3\4") ? new Workbook(bytes).sheets() : Delimited.read(bytes);
    }

    /** False if the document is no table of ours. */
    static boolean read(Source source, EntityFinder finder) throws IOException {
        if (source.size() > BYTES) {
            throw pastLimit();
        }
        boolean any = false;
        try (InputStream in = source.open()) {
            for (Sheet sheet : sheets(in.readAllBytes())) {
                List<Header> headers = Header.find(sheet);
                if (headers.size() > 1) {
                    String kinds = headers.stream()
                            .map(each -> each.kind().elements().get(0))
                            .collect(Collectors.joining(", "));
                    throw new Unreadable(sheet.line(headers.get(0).row(), 0), "table-kind", null, kinds);
                } else if (headers.size() == 1) {
                    new Rows(sheet, headers.get(0)).read(finder);
                    any = true;
                } else if (!sheet.rows().isEmpty() && !sheet.name().equals("help")) {
                    finder.notes.add(new Note(
                            Problem.of("unknown-unit", Severity.WARNING, "unknown-sheet"),
                            sheet.line(1, 0),
                            sheet.name()));
                }
            }
        }
        return any;
    }
}
