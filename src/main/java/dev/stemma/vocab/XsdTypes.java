package dev.stemma.vocab;

import java.math.BigInteger;
import java.time.Month;
import java.time.Year;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;

/** The lexical forms of XML Schema 1.0's datatypes. Jena's own check throws on a time with many decimal places. */
final class XsdTypes {
    private static final String DAY = "-?(?!0000)(?:[1-9]\\d*)?(\\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])";
    private static final String TIME = "T(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)";
    private static final String ZONE = "(?:Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?";
    private static final Pattern DATE = Pattern.compile(DAY + ZONE);
    private static final Pattern DATE_TIME = Pattern.compile(DAY + TIME + ZONE);
    private static final Pattern LONG = Pattern.compile("([+-]?)0*(\\d{1,19})");
    private static final Pattern NON_NEGATIVE = Pattern.compile("\\+?\\d+|-0+");

    private XsdTypes() {}

    /** XML's white space around the text does not count. */
    static Predicate<String> of(Node datatype) {
        return switch (Terms.localName(datatype)) {
            case "date" -> text -> isDay(DATE.matcher(text.trim()));
            case "dateTime" -> text -> isDay(DATE_TIME.matcher(text.trim()));
            case "long" -> text -> isLong(LONG.matcher(text.trim()));
            case "nonNegativeInteger" ->
                text -> NON_NEGATIVE.matcher(text.trim()).matches();
            default -> throw new IllegalArgumentException("No check for " + datatype);
        };
    }

    private static boolean isDay(Matcher date) {
        return date.matches()
                && Integer.parseInt(date.group(3))
                        <= Month.of(Integer.parseInt(date.group(2)))
                                .length(Year.isLeap(Integer.parseInt(date.group(1))));
    }

    private static boolean isLong(Matcher number) {
        return number.matches() && new BigInteger(number.group(1) + number.group(2)).bitLength() < Long.SIZE;
    }
}
