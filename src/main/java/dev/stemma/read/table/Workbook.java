package dev.stemma.read.table;

import static dev.stemma.read.table.WorkbookParts.attribute;
import static dev.stemma.read.table.WorkbookParts.flag;
import static dev.stemma.read.table.WorkbookParts.number;

import dev.stemma.read.Unreadable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;

/** What the sheets of an xlsx file share: texts, number formats and the date system. */
final class Workbook {
    private record Relation(String type, String part) {}

    /** Excel allows fewer than this of each: sheets, relations, formats and styles. */
    private static final int MOST_ITEMS = 1 << 20;

    final WorkbookParts parts;
    final SharedStrings strings;
    boolean from1904;

    /** True if the writer left the formulas for a spreadsheet program to calculate. */
    boolean uncalculated;

    private final List<CellFormat> formats = new ArrayList<>();

    private Workbook(WorkbookParts parts, SharedStrings strings) {
        this.parts = parts;
        this.strings = strings;
    }

    static List<Sheet> sheets(WorkbookParts parts, SharedStrings strings) throws IOException {
        Workbook book = new Workbook(parts, strings);
        String main = find(book.relations(""), "officeDocument", "xl/workbook.xml");
        Map<String, Relation> relations = book.relations(main);
        List<Sheet> sheets = book.readSheets(main, relations);
        String styles = find(relations, "styles", "xl/styles.xml");
        if (parts.has(styles)) {
            book.readStyles(styles);
        }
        String texts = find(relations, "sharedStrings", "xl/sharedStrings.xml");
        if (parts.has(texts)) {
            parts.read(texts, xml -> {
                if (xml.getLocalName().equals("si")) {
                    strings.add(CellText.rich(xml));
                }
                return true;
            });
        }
        return sheets;
    }

    private static String find(Map<String, Relation> relations, String type, String usual) {
        return relations.values().stream()
                .filter(each -> each.type().equals(type))
                .map(Relation::part)
                .findFirst()
                .orElse(usual);
    }

    private Map<String, Relation> relations(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new HashMap<>();
        if (parts.has(list)) {
            parts.read(list, xml -> {
                String type = attribute(xml, "Type");
                String target = attribute(xml, "Target");
                String path =
                        FilenameUtils.normalize(target.startsWith("/") ? target.substring(1) : folder + target, true);
                relations.put(
                        attribute(xml, "Id"),
                        new Relation(type.substring(type.lastIndexOf('/') + 1), Objects.toString(path, target)));
                return hasRoom(relations.size(), list);
            });
        }
        return relations;
    }

    private static boolean hasRoom(int items, String part) throws Unreadable {
        if (items > MOST_ITEMS) {
            throw WorkbookParts.damaged(part);
        }
        return true;
    }

    private List<Sheet> readSheets(String main, Map<String, Relation> relations) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        parts.read(main, xml -> {
            switch (xml.getLocalName()) {
                case "workbookPr" -> from1904 |= flag(xml, "date1904");
                case "calcPr" -> uncalculated = flag(xml, "fullCalcOnLoad");
                case "sheet" -> {
                    String name = CellText.unescape(attribute(xml, "name"));
                    Relation relation = relations.get(attribute(xml, "id"));
                    // Sheets that shared a part would get round the limit on unpacking.
                    if (relation == null || !taken.add(relation.part().toLowerCase(Locale.ROOT))) {
                        throw WorkbookParts.damaged(main).inSheet(name);
                    }
                    boolean hidden = attribute(xml, "state").endsWith("idden");
                    sheets.add(new Worksheet(this, name, relation.part(), hidden));
                }
                default -> {}
            }
            return true;
        });
        return sheets;
    }

    private void readStyles(String part) throws IOException {
        Map<Integer, String> codes = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        String[] list = {""};
        int[] fonts = {0};
        int[] charset = {0};
        parts.read(part, xml -> {
            switch (xml.getLocalName()) {
                case "numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs", "extLst" -> list[0] = xml.getLocalName();
                case "font" -> fonts[0]++;
                // Only the default font tells in which language's Excel the workbook was made.
                case "charset" -> charset[0] = fonts[0] == 1 ? number(xml, "val", 0) & 0xff : charset[0];
                case "numFmt" -> {
                    if (list[0].equals("numFmts")) {
                        codes.put(number(xml, "numFmtId", 0), attribute(xml, "formatCode"));
                    }
                }
                case "xf" -> {
                    if (list[0].equals("cellXfs")) {
                        ids.add(number(xml, "numFmtId", 0));
                    }
                }
                default -> {}
            }
            return hasRoom(ids.size() + codes.size(), part);
        });
        Map<Integer, CellFormat> byId = new HashMap<>();
        for (int id : ids) {
            formats.add(byId.computeIfAbsent(id, absent -> {
                String code = codes.get(id);
                return code != null ? CellFormat.of(code) : CellFormat.builtIn(id, charset[0]);
            }));
        }
    }

    CellFormat format(int style) {
        return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }
}
