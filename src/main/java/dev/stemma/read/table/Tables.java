package dev.stemma.read.table;

import dev.stemma.api.Severity;
import dev.stemma.files.FileEntry;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.read.Source;
import dev.stemma.read.Unreadable;
import dev.stemma.read.xml.EntityFinder;
import dev.stemma.vocab.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOPredicate;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Reads CSV, TSV and xlsx, which are told apart by content. */
public final class Tables {
    /** The sheet of a template that explains the others. */
    public static final String HELP_SHEET = "help";

    static final long BYTES = 4L << 30;

    /** Any workbook may unpack to this size. A large one may unpack to a multiple of its own size. */
    static final int UNPACKED_BYTES = 256 << 20;

    private static final int START = 1 << 16;
    private static final String ZIP = "PK\3\4";
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(csv|tsv|tab|txt|xlsx)");

    private Tables() {}

    static Unreadable pastLimit(long unpacked) {
        return new Unreadable(0, "table-limit", null, Cell.ROWS, Cell.COLUMNS, BYTES >> 20, unpacked >> 20);
    }

    static int line(int row, int column) {
        return new Cell(row, column).line();
    }

    /**
     * Whether a file found in a folder is a table of metadata. A workbook that cannot be opened might be, so it counts.
     */
    public static boolean isOurs(FileEntry file) throws IOException {
        if (!NAME.matcher(file.name()).matches()) {
            return false;
        }
        try (InputStream in = file.open()) {
            byte[] start = in.readNBytes(START);
            return startsWith(start, ZIP)
                    ? eachOfWorkbook(
                            file::open,
                            file.size(),
                            sheet -> !Header.find(sheet.name(), sheet.start(), null)
                                    .isEmpty())
                    : Delimited.hasKnownHeader(start);
        } catch (Unreadable e) {
            // Let the import try it, so that the user is told why it cannot be read.
            return true;
        }
    }

    private static boolean startsWith(byte[] bytes, String signature) {
        return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1).startsWith(signature);
    }

    /** Does the work on every sheet. True if it gave true for any. */
    static boolean eachSheet(Source source, IOPredicate<Sheet> work) throws IOException {
        byte[] start;
        try (InputStream in = source.open()) {
            // Four bytes hold a character in any encoding, so this gives at least START characters.
            start = in.readNBytes(4 * START);
        }
        if (startsWith(start, "\320\317\021")) {
            throw new Unreadable(0, "xls", null);
        }
        if (startsWith(start, ZIP)) {
            return eachOfWorkbook(source::open, source.size(), work);
        }
        if (!Delimited.hasKnownHeader(start)) {
            return false;
        }
        if (source.size() > BYTES) {
            throw pastLimit(BYTES);
        }
        return work.test(Delimited.of(source, start));
    }

    private static boolean eachOfWorkbook(IOSupplier<InputStream> bytes, long size, IOPredicate<Sheet> work)
            throws IOException {
        try (WorkbookParts parts = new WorkbookParts(bytes, size);
                SharedStrings strings = new SharedStrings()) {
            boolean any = false;
            for (Sheet sheet : parts.isWorkbook() ? Workbook.sheets(parts, strings) : List.<Sheet>of()) {
                any |= work.test(sheet);
            }
            return any;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** False if the document is not a table of metadata. */
    public static boolean read(Source source, @Nullable String profile, EntityFinder finder) throws IOException {
        return eachSheet(source, sheet -> {
            List<Row> start = sheet.start();
            List<Header> headers = Header.find(sheet.name(), start, profile);
            if (headers.size() > 1) {
                String kinds = headers.stream()
                        .map(each -> each.kind().elements().get(0))
                        .collect(Collectors.joining(", "));
                throw new Unreadable(headers.get(0).row(), "table-kind", null, kinds).inSheet(sheet.name());
            } else if (headers.size() == 1) {
                new RowReader(sheet, headers.get(0), new Titles(headers.get(0), start)).read(finder);
            } else if (!start.isEmpty() && !HELP_SHEET.equals(sheet.name())) {
                finder.notes.add(
                        new Note(Problem.of("unknown-unit", Severity.WARNING, "unknown-sheet"), 1, null, sheet.name()));
            }
            return !headers.isEmpty();
        });
    }
}
