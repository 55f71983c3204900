package dev.stemma.vocab;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sys.JenaSystem;

/** The terms of {@code ontology/core.ttl} that the engine writes or reads in data. */
public final class St {
    static {
        JenaSystem.init();
    }

    public static final String NS = "https://w3id.org/stemma/core#";

    /** The namespace of the profiles. */
    public static final String PROFILES = "https://w3id.org/stemma/shapes/";

    public static final Node PATH = term("path");
    public static final Node DOCUMENT_CLASS = term("Document");
    public static final Node OTHER_IDENTIFIER = term("otherIdentifier");
    public static final Node ALIAS = term("alias");
    public static final Node LOCATION = term("location");
    public static final Node PROFILE = term("profile");
    public static final Node SHEET = term("sheet");
    public static final Node COLUMN = term("column");
    public static final Node LINE = term("line");
    public static final Node TARGET = term("target");
    public static final Node TARGET_KIND = term("targetKind");
    public static final Node OPEN_ENDED = term("openEnded");
    public static final Node UNREADABLE_DATE = term("unreadableDate");
    public static final Node INFORMAL_DATE = term("informalDate");
    public static final Node EMPTY = term("empty");
    public static final Node UNKNOWN = term("unknown");
    public static final Node COMMENTED_EXTENSION = Terms.iri("https://w3id.org/stemma/premis#commentedExtension");
    public static final Node DOUBTFUL_LINK = Terms.iri("https://w3id.org/stemma/premis#doubtfulLink");
    public static final Node SUPERSEDED = term("superseded");
    public static final Node ANNOTATION = term("annotation");
    public static final Node UNIT = term("unit");
    public static final Node OTHER_ATTRIBUTE = term("otherAttribute");
    public static final Node WITHHELD = term("Withheld");

    public static final Node PROBLEM = term("problem");
    public static final Node POSSIBLE_PROBLEM = term("possibleProblem");
    public static final Node AWAITS = term("awaits");
    public static final Node NEEDS = term("needs");
    public static final Node MISSING = term("missing");
    public static final Node DOCUMENT = term("document");
    public static final Node OTHER_DOCUMENT = term("otherDocument");
    public static final Node OTHER_LINE = term("otherLine");
    public static final Node ENTITY = term("entity");
    public static final Node VALUE = term("value");
    public static final Node ABOUT = term("about");
    public static final Node RULE = term("rule");
    public static final Node SEVERITY = term("severity");
    public static final Node UNIT_NAME = term("unitName");
    public static final Node SECTION = term("section");
    public static final Node MESSAGE = term("message");

    private St() {}

    public static Node term(String name) {
        return NodeFactory.createURI(NS + name);
    }
}
