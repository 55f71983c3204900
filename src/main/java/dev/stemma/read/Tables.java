package dev.stemma.read;

import dev.stemma.api.Severity;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Reads CSV, TSV and xlsx, which are told apart by content. */
public final class Tables {
    /** The sheet of a template that explains the others. */
    public static final String HELP_SHEET = "help";

    static final int BYTES = 64 << 20;
    static final int UNPACKED_BYTES = 256 << 20;

    private static final int START = 1 << 16;
    private static final String ZIP = "PK\3\4";
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(csv|tsv|tab|txt|xlsx)");

    private Tables() {}

    static Unreadable pastLimit() {
        return new Unreadable(0, "table-limit", null, Cell.ROWS, Cell.COLUMNS, BYTES >> 20, UNPACKED_BYTES >> 20);
    }

    static int line(int row, int column) {
        return new Cell(row, column).line();
    }

    /** Whether a file met in a folder is a table of ours. A workbook that cannot be opened may be one. */
    static boolean isOurs(Stored file) throws IOException {
        if (!NAME.matcher(file.name()).matches()) {
            return false;
        }
        try (InputStream in = file.open()) {
            byte[] start = in.readNBytes(START);
            if (!startsWith(start, ZIP)) {
                return Delimited.hasKnownHeader(start);
            }
            return file.size() > BYTES
                    || Workbook.read(ArrayUtils.addAll(start, in.readAllBytes())).stream()
                            .anyMatch(sheet -> !Header.find(sheet, null).isEmpty());
        } catch (Unreadable e) {
            return true;
        }
    }

    private static boolean startsWith(byte[] bytes, String signature) {
        return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1).startsWith(signature);
    }

    static List<Sheet> sheets(Source source) throws IOException {
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(source.size() > BYTES ? START : BYTES);
            if (startsWith(bytes, "\320\317\021")) {
                throw new Unreadable(0, "xls", null);
            }
            if (!startsWith(bytes, ZIP) && !Delimited.hasKnownHeader(bytes)) {
                return List.of();
            }
            if (source.size() > BYTES) {
                throw pastLimit();
            }
            return startsWith(bytes, ZIP) ? Workbook.read(bytes) : List.of(Delimited.read(bytes));
        }
    }

    /** False if the document is no table of ours. */
    static boolean read(Source source, @Nullable String profile, EntityFinder finder) throws IOException {
        boolean any = false;
        for (Sheet sheet : sheets(source)) {
            List<Header> headers = Header.find(sheet, profile);
            if (headers.size() > 1) {
                String kinds = headers.stream()
                        .map(each -> each.kind().elements().get(0))
                        .collect(Collectors.joining(", "));
                throw new Unreadable(headers.get(0).row(), "table-kind", null, kinds).inSheet(sheet.name());
            } else if (headers.size() == 1) {
                new Rows(sheet, headers.get(0)).read(finder);
                any = true;
            } else if (!sheet.rows().isEmpty() && !HELP_SHEET.equals(sheet.name())) {
                finder.notes.add(
                        new Note(Problem.of("unknown-unit", Severity.WARNING, "unknown-sheet"), 1, null, sheet.name()));
            }
        }
        return any;
    }
}
