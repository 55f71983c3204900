package dev.stemma.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** The sheets of an xlsx file, with each cell as the text that it stands for. */
final class Workbook {
    // The built-in date formats, those of Chinese and Japanese Excel included.
    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-7]|2[27-9]|3[0146]|5[0-8]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final int LAST_DAY = 2_958_465;
    private static final int LONGEST_NUMBER = 400;

    private Workbook() {}

    static List<Sheet> read(byte[] bytes) throws IOException {
        try {
            if (!isWorkbook(bytes)) {
                return List.of();
            }
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
                List<Sheet> sheets = new ArrayList<>();
                for (var each : book.getSheets().toList()) {
                    try (Stream<Row> rows = each.openStream()) {
                        sheets.add(sheet(each.getName(), rows.iterator(), book.isDate1904()));
                    }
                }
                return sheets;
            }
        } catch (Unreadable e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Unreadable(0, "workbook", e.getMessage());
        }
    }

    /** The sizes that a zip states may be false, so they are counted. */
    private static boolean isWorkbook(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().noneMatch(part -> part.getName().startsWith("xl/"))) {
                return false;
            }
            long room = Tables.UNPACKED_BYTES;
            byte[] block = new byte[1 << 16];
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    for (int count = in.read(block); count > 0; count = in.read(block)) {
                        room -= count;
                        if (room < 0) {
                            throw Tables.pastLimit();
                        }
                    }
                }
            }
            return true;
        }
    }

    private static Sheet sheet(String name, Iterator<Row> rows, boolean from1904) throws Unreadable {
        Sheet sheet = new Sheet(name);
        while (rows.hasNext()) {
            Row row = rows.next();
            for (Cell cell : row.stream().filter(Objects::nonNull).toList()) {
                boolean unsaved = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
                if (unsaved) {
                    throw new Unreadable(Tables.line(row.getRowNum(), cell.getColumnIndex() + 1), "formula", null)
                            .inSheet(name);
                }
                sheet.put(row.getRowNum(), cell.getColumnIndex() + 1, text(cell, from1904));
            }
        }
        return sheet;
    }

    private static String text(Cell cell, boolean from1904) {
        if (!(cell.getValue() instanceof BigDecimal number) || Math.abs(number.scale()) > LONGEST_NUMBER) {
            return cell.getText().replace("_x000D_", "");
        }
        String format = LITERALS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        boolean date =
                DATE_FORMAT_ID.matcher(String.valueOf(cell.getDataFormatId())).matches()
                        || format.matches("(?i).*[yd].*");
        if (date && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            return date(number.doubleValue(), from1904);
        }
        String plain = number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
        // The format 00000 is how a spreadsheet keeps the zeros of an inventory number.
        return format.matches("0+") && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }

    private static String date(double days, boolean from1904) {
        // Excel counts a 29 February 1900 that never was.
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        long seconds = Math.round(days * 86_400);
        LocalDateTime time = origin.atStartOfDay().plusSeconds(seconds);
        return time.format(
                seconds % 86_400 == 0 ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
