package dev.stemma.read.table;

import dev.stemma.read.Limits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The text of a workbook's strings. */
final class CellText {
    private static final Pattern ESCAPE =
            Pattern.compile("_x([Dd][89ABab]\\p{XDigit}{2})__x([Dd][C-Fc-f]\\p{XDigit}{2})_|_x(\\p{XDigit}{4})_");

    private CellText() {}

    /** Reads to the end of the element. Runs are joined, and phonetic readings are no part of the text. */
    static String rich(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("t")) {
                String run = xml.getElementText();
                text.append(phonetic ? "" : unescape(run));
                if (text.length() > Limits.VALUE_CHARS) {
                    throw new XMLStreamException("A text has more than " + Limits.VALUE_CHARS + " characters");
                }
            } else if (event == XMLStreamReader.START_ELEMENT || event == XMLStreamReader.END_ELEMENT) {
                boolean start = event == XMLStreamReader.START_ELEMENT;
                depth += start ? 1 : -1;
                phonetic = xml.getLocalName().equals("rPh") ? start : phonetic;
            }
        }
        return text.toString();
    }

    /** Undoes {@code _xHHHH_}. A character that XML cannot hold stays escaped, so that the record can be exported. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text).replaceAll(escape -> {
            if (escape.group(3) == null) {
                return "" + character(escape.group(1)) + character(escape.group(2));
            }
            char c = character(escape.group(3));
            boolean legal = c < ' ' ? "\t\n\r".indexOf(c) >= 0 : !Character.isSurrogate(c) && c < 0xfffe;
            return Matcher.quoteReplacement(legal ? String.valueOf(c) : escape.group());
        });
    }

    private static char character(String hex) {
        return (char) Integer.parseInt(hex, 16);
    }
}
