package dev.stemma.web;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small PREMIS 3 documents, and a large query. */
public final class Records {
    private Records() {}

    /** A conforming intellectual entity. */
    public static String object(String id, String name) {
        return """
                <premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
                  <object xsi:type="intellectualEntity">
                    <objectIdentifier>
                      <objectIdentifierType>local</objectIdentifierType>
                      <objectIdentifierValue>%s</objectIdentifierValue>
                    </objectIdentifier>
                    <originalName>%s</originalName>
                  </object>
                </premis>
                """.formatted(id, name);
    }

    /** An event that lacks its mandatory date. */
    public static String undatedEvent() {
        return """
                <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
                  <eventIdentifier>
                    <eventIdentifierType>local</eventIdentifierType>
                    <eventIdentifierValue>e1</eventIdentifierValue>
                  </eventIdentifier>
                  <eventType>ingestion</eventType>
                </event>
                """;
    }

    /** A query with ten to the given power of rows. They stream, where a join of VALUES would be built first. */
    public static String rows(int power) {
        return IntStream.range(0, power)
                .mapToObj(i -> "?v" + i + " <http://jena.apache.org/ARQ/property#strSplit> ('0 1 2 3 4 5 6 7 8 9' ' ')")
                .collect(Collectors.joining(" . ", "SELECT * { ", " }"));
    }
}
