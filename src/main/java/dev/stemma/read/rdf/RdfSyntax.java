package dev.stemma.read.rdf;

import dev.stemma.files.FileEntry;
import dev.stemma.read.StrictReader;
import dev.stemma.read.Unreadable;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The syntaxes of RDF, told from the start of a document. TriG includes Turtle, and N-Quads includes N-Triples. */
public enum RdfSyntax {
    TRIG,
    /** Also Turtle that begins with a full IRI. */
    NQUADS,
    JSON_LD,
    RDF_XML;

    static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    private static final int START = 1 << 15;
    private static final String IRI = "<[^<>\\s]*+>";
    // No well-formed XML starts like this, so XML is never mistaken for Turtle.
    private static final Pattern TRIPLE = Pattern.compile("<\\p{Alpha}[\\w+.-]*+://[^<>\\s]*+>|(" + IRI
            + "|_:\\S++)\\s*+(\\{\\s*+" + IRI + "\\s*+)?(a\\s*+)?<\\p{Alpha}++://");
    private static final Pattern TURTLE = Pattern.compile("(?i)@prefix\\s|@base\\s*+<|@?version\\s++[\"']1\\."
            + "|prefix\\s++[^\\s:]*+:\\s*+<|base\\s*+<|graph\\s*+<|[\\[{]\\s*+(]\\s*+)?(a\\s*+)?<"
            + "|[\\w-]*+:[\\w.-]++\\s++a\\s++[\\w-]*+:\\w");
    private static final Pattern JSON = Pattern.compile("(\\[\\s*+)?\\{\\s*+\"");
    private static final Pattern KEYWORD = Pattern.compile("\"@(context|id|graph|type)\"");
    private static final Pattern PROLOG = Pattern.compile("(?s)<!--.*?(-->|\\z)");
    private static final Pattern ROOT = Pattern.compile("<\\p{L}[^>]*+");
    private static final Pattern RDF_ROOT = Pattern.compile("^<([^\\s:]++:)?RDF\\s|\\srdf:(about|nodeID|ID)\\s*+=");
    private static final Pattern OURS =
            Pattern.compile("(?i)premis(?!e)|w3id\\.org\\\\?/stemma|vocabulary\\\\?/preservation");

    /** The first characters of a document, as far as they can be decoded. */
    public static String start(FileEntry file) throws IOException {
        try (StrictReader reader = StrictReader.open(file)) {
            char[] start = new char[Math.min(START, reader.decoded())];
            return new String(start, 0, Math.max(0, reader.read(start)));
        } catch (Unreadable e) {
            return "";
        }
    }

    public static @Nullable RdfSyntax of(String start) {
        String text = start.substring(afterComments(start));
        if (TRIPLE.matcher(text).lookingAt()) {
            return NQUADS;
        }
        if (TURTLE.matcher(text).lookingAt() || (text.isEmpty() && start.length() > START / 4 && namesOurs(start))) {
            return TRIG;
        }
        if (JSON.matcher(start).lookingAt() && KEYWORD.matcher(start).find()) {
            return JSON_LD;
        }
        if (!start.startsWith("<") || !start.contains(RDF)) {
            return null;
        }
        var root = ROOT.matcher(PROLOG.matcher(start).replaceAll(""));
        return root.find() && RDF_ROOT.matcher(root.group()).find() ? RDF_XML : null;
    }

    private static int afterComments(String text) {
        boolean comment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            comment = c == '#' || (comment && c != '\n' && c != '\r');
            if (!comment && !Character.isWhitespace(c)) {
                return i;
            }
        }
        return text.length();
    }

    /** True for text that names PREMIS, the preservation vocabularies or Stemma's own. */
    public static boolean namesOurs(String text) {
        return OURS.matcher(text).find();
    }
}
