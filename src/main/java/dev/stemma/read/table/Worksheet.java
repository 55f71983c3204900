package dev.stemma.read.table;

import static dev.stemma.read.table.WorkbookParts.attribute;
import static dev.stemma.read.table.WorkbookParts.flag;
import static dev.stemma.read.table.WorkbookParts.number;

import dev.stemma.read.Unreadable;
import dev.stemma.read.table.CellDoubt.Cause;
import dev.stemma.read.table.MergedRanges.Range;
import dev.stemma.vocab.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx file, with each cell as the text that it stands for. */
final class Worksheet implements Sheet {
    private static final int MOST_RANGES = 1 << 22;

    private final Workbook book;
    private final String name;
    private final String part;
    private final boolean hidden;
    private final BitSet hiddenColumns = new BitSet();
    private @Nullable List<Range> ranges;

    Worksheet(Workbook book, String name, String part, boolean hidden) {
        this.book = book;
        this.name = name;
        this.part = part;
        this.hidden = hidden;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean hides(int column) throws IOException {
        layout();
        return hiddenColumns.get(column);
    }

    /** The merged ranges come after the rows, so they take a pass of their own. */
    private List<Range> layout() throws IOException {
        if (ranges != null) {
            return ranges;
        }
        List<Range> found = new ArrayList<>();
        book.parts.read(part, xml -> {
            if (xml.getLocalName().equals("col") && flag(xml, "hidden")) {
                int last = Math.min(number(xml, "max", 0), Cell.COLUMNS);
                for (int at = Math.max(1, number(xml, "min", 1)); at <= last; at++) {
                    hiddenColumns.set(at);
                }
            } else if (xml.getLocalName().equals("mergeCell")) {
                String[] corners = attribute(xml, "ref").split(":", 2);
                Cell one = reference(corners[0]);
                Cell other = reference(corners[corners.length - 1]);
                found.add(new Range(
                        Math.min(one.row(), other.row()),
                        Math.min(one.column(), other.column()),
                        Math.max(one.row(), other.row()),
                        Math.min(Math.max(one.column(), other.column()), Cell.COLUMNS)));
                if (found.size() > MOST_RANGES) {
                    throw new XMLStreamException("There are more than " + MOST_RANGES + " merged ranges");
                }
            }
            return true;
        });
        found.sort(Comparator.comparingInt(Range::top));
        ranges = found;
        return found;
    }

    private static Cell reference(String written) throws XMLStreamException {
        String text = written.replace("$", "").strip();
        int letters = 0;
        int column = 0;
        for (; letters < Math.min(3, text.length()) && text.charAt(letters) >= 'A'; letters++) {
            column = column * 26 + Character.toUpperCase(text.charAt(letters)) - '@';
        }
        if (column == 0) {
            throw new XMLStreamException("A reference to a cell has no column");
        }
        return new Cell(number(text.substring(letters)), column);
    }

    @Override
    public void read(Sink sink) throws IOException {
        try {
            MergedRanges merged = new MergedRanges(layout());
            int[] last = {0};
            book.parts.read(part, xml -> {
                if (!xml.getLocalName().equals("row") || !isSpreadsheet(xml)) {
                    return true;
                }
                Row row = row(xml, last[0]);
                if (row.number <= last[0] && !row.cells.isEmpty() && !layout().isEmpty()) {
                    throw new XMLStreamException("Row " + row.number + " is out of order");
                }
                last[0] = row.number;
                // A row that is only the lower part of merged cells adds nothing.
                boolean blank = row.cells.isEmpty();
                merged.fill(row);
                return blank || sink.accept(row);
            });
        } catch (Unreadable e) {
            throw e.inSheet(name);
        }
    }

    /** The anchor of a drawing has a {@code row} too. */
    private static boolean isSpreadsheet(XMLStreamReader xml) {
        return !String.valueOf(xml.getNamespaceURI()).contains("drawing");
    }

    /** A row or a cell that does not state its place follows the one before. */
    private Row row(XMLStreamReader xml, int before) throws XMLStreamException, IOException {
        Row row = new Row(number(xml, "r", before + 1));
        row.hidden = hidden || flag(xml, "hidden");
        int column = 0;
        while (next(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String place = attribute(xml, "r");
                column = place.isEmpty() ? column + 1 : reference(place).column();
                String earlier = row.cells.get(column);
                cell(xml, row, column);
                if (earlier != null && !earlier.equals(row.cells.get(column))) {
                    row.doubts.put(column, new CellDoubt(Cause.COVERED, earlier));
                }
            }
        }
        return row;
    }

    /** Moves to the next start tag. False at the end of the element named. */
    private static boolean next(XMLStreamReader xml, String within) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamReader.START_ELEMENT; event = xml.next()) {
            if (event == XMLStreamReader.END_ELEMENT && xml.getLocalName().equals(within)) {
                return false;
            }
        }
        return true;
    }

    private void cell(XMLStreamReader xml, Row row, int column) throws XMLStreamException, IOException {
        String type = attribute(xml, "t");
        CellFormat format = book.format(number(xml, "s", 0));
        String value = null;
        String inline = null;
        String formula = null;
        while (next(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "f" -> formula = "=" + xml.getElementText();
                case "is" -> inline = CellText.rich(xml);
                default -> {}
            }
        }
        CellValue read = inline != null
                ? new CellValue(inline, null)
                : formula != null && !isCalculated(type, value)
                        ? CellValue.doubtful(formula, value == null ? Cause.UNSAVED : Cause.UNCALCULATED, formula)
                        : value(type, value == null ? "" : value, format);
        row.put(column, read.text().replace("\r\n", "\n").replace('\r', '\n'));
        if (read.doubt() != null) {
            row.doubts.put(column, read.doubt());
        }
    }

    /**
     * False for a formula that was never calculated. Libraries save no value, or save 0 and ask Excel to recalculate.
     */
    private boolean isCalculated(String type, @Nullable String value) {
        return value != null
                && (type.equals("s") || !book.uncalculated || !(value.isBlank() || value.equals("0")))
                && (type.equals("str") || !value.isBlank());
    }

    private CellValue value(String type, String value, CellFormat format) throws XMLStreamException, IOException {
        if (value.isBlank() && !type.equals("e")) {
            return new CellValue("", null);
        }
        return switch (type) {
            case "s" -> new CellValue(book.strings.get(number(value)), null);
            case "str", "inlineStr" -> new CellValue(CellText.unescape(value), null);
            case "b" -> new CellValue(String.valueOf(value.strip().matches("(?i)1|true")), null);
            case "e" -> CellValue.error(value.isBlank() ? "#VALUE!" : value);
            case "d" -> CellValue.ofIsoDate(value.strip(), format);
            case "", "n" -> CellValue.ofNumber(value.strip(), format, book.from1904);
            default -> throw new XMLStreamException("A cell has the unknown type " + type);
        };
    }
}
