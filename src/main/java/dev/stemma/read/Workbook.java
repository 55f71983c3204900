package dev.stemma.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx file. Its parts go through the same guarded XML parser as any document. */
final class Workbook {
    private interface Visitor {
        void visit(Element element) throws IOException;
    }

    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-7]|2[27-9]|3[0146]|5[0-8]");

    private final Map<String, byte[]> parts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private boolean from1904;
    private int row;

    Workbook(byte[] bytes) throws IOException {
        int room = Tables.BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] part = zip.readNBytes(room + 1);
                room -= part.length;
                if (room < 0) {
                    throw Tables.pastLimit();
                }
                parts.put(entry.getName(), part);
            }
        } catch (ZipException | java.io.EOFException e) {
            throw new Unreadable(0, "workbook", null);
        }
    }

    List<Sheet> sheets() throws IOException {
        try {
            readStyles();
            each("xl/sharedStrings.xml", "si", item -> strings.add(text(item)));
            each(
                    "xl/workbook.xml",
                    "workbookPr",
                    it -> from1904 = String.valueOf(it.attribute("date1904")).matches("1|true"));
            Map<String, String> targets = new HashMap<>();
            each("xl/_rels/workbook.xml.rels", "Relationship", it -> targets.put(value(it, "Id"), value(it, "Target")));
            List<Sheet> sheets = new ArrayList<>();
            each("xl/workbook.xml", "sheet", it -> {
                Sheet sheet = new Sheet(sheets.size() + 1, value(it, "name"));
                String target = targets.getOrDefault(value(it, "id"), "");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                if (!parts.containsKey(part)) {
                    throw new Unreadable(0, "workbook", null);
                }
                row = 0;
                each(part, "row", cells -> readRow(sheet, cells));
                sheets.add(sheet);
            });
            return sheets;
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new Unreadable(0, "workbook", null);
        }
    }

    private void readStyles() throws IOException {
        Map<String, String> codes = new HashMap<>();
        each("xl/styles.xml", "numFmt", it -> codes.put(value(it, "numFmtId"), value(it, "formatCode")));
        each(
                "xl/styles.xml",
                "cellXfs",
                styles -> styles.children.forEach(style -> {
                    String id = value(style, "numFmtId");
                    String code = codes.getOrDefault(id, "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
                    dateStyles.add(DATE_FORMAT_ID.matcher(id).matches() || code.matches("(?i).*[yd].*"));
                }));
    }

    private void readRow(Sheet sheet, Element cells) throws Unreadable {
        row = cells.attribute("r") == null ? row + 1 : Integer.parseInt(value(cells, "r"));
        int column = 0;
        for (Element cell : cells.children) {
            String letters = value(cell, "r").replaceAll("\\d", "");
            column = letters.isEmpty()
                    ? column + 1
                    : letters.chars().reduce(0, (sum, letter) -> sum * 26 + letter - '@');
            sheet.put(row, column, content(cell));
        }
    }

    private String content(Element cell) {
        String text = text(cell).strip();
        return text.isEmpty()
                ? text
                : switch (value(cell, "t")) {
                    case "s" -> strings.get(Integer.parseInt(text));
                    case "b" -> String.valueOf(text.equals("1"));
                    case "", "n" -> number(Double.parseDouble(text), cell.attribute("s"));
                    default -> text;
                };
    }

    private String number(double number, @Nullable String style) {
        int index = style == null ? 0 : Integer.parseInt(style);
        if (index >= dateStyles.size() || !dateStyles.get(index) || number < 0 || number > 2_958_465) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        // Excel counts a 29 February 1900 that never was.
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, number < 60 ? 31 : 30);
        long seconds = Math.round(number * 86_400);
        LocalDateTime time = origin.atStartOfDay().plusSeconds(seconds);
        return time.format(
                seconds % 86_400 == 0 ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    /** Formulas and the phonetic guides of Japanese are not part of a value. */
    private static String text(Element element) {
        return switch (element.name) {
            case "t", "v" -> element.text.replace("_x000D_", "");
            case "rPh" -> "";
            default -> element.children.stream().map(Workbook::text).collect(Collectors.joining());
        };
    }

    private static String value(Element element, String attribute) {
        return Objects.requireNonNullElse(element.attribute(attribute), "");
    }

    private void each(String part, String name, Visitor visitor) throws IOException {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            return;
        }
        try (StrictReader reader = new StrictReader(Gunzip.ifPacked(new ByteArrayInputStream(bytes), bytes.length))) {
            if (!reader.startsWithMarkup()) {
                throw new Unreadable(0, "workbook", null);
            }
            XmlStream.read(reader, new XmlStream.Handler() {
                @Override
                public boolean wantsWhole(Element start) {
                    return start.name.equals(name);
                }

                @Override
                public void whole(Element element) throws IOException {
                    visitor.visit(element);
                }

                @Override
                public void start(Element element) {}

                @Override
                public void end(Element element) {}
            });
        }
    }
}
