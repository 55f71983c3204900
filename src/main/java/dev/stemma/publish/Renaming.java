package dev.stemma.publish;

import dev.stemma.vocab.Terms;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.jena.graph.Node;

/** Gives the published IRIs. One that tells something private, or could confirm a guess at it, gets a keyed hash. */
final class Renaming {
    private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{12,64}");
    private static final int LENGTH = 32;

    private final String from;
    private final String to;
    private final Mac mac;
    private final Set<Node> persons;
    private final NavigableSet<String> documents;
    private final Texts texts;

    Renaming(String from, String to, String secret, Set<Node> persons, NavigableSet<String> documents, Texts texts) {
        this.from = from;
        this.to = to;
        this.persons = persons;
        this.documents = documents;
        this.texts = texts;
        try {
            mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has HMAC-SHA256", e);
        }
    }

    Node of(Node node) {
        if (!node.isURI() || Terms.isVocabulary(node.getURI())) {
            return node;
        }
        return node.getURI().startsWith(from) ? Terms.iri(to + path(node)) : foreign(node);
    }

    /** An IRI that came with an RDF document stays, unless it is a person's or tells something private. */
    private Node foreign(Node node) {
        String iri = node.getURI();
        if (persons.contains(node)) {
            return Terms.iri(to + "agent/person/" + hash(iri, LENGTH));
        }
        boolean telling =
                texts.isPrivate(iri) || Stream.of(iri.split("[/#?&=]", -1)).anyMatch(texts::isPrivate);
        return telling ? Terms.iri(to + "entity/withheld/" + hash(iri, LENGTH)) : node;
    }

    private String path(Node node) {
        String path = node.getURI().substring(from.length());
        List<String> segments = List.of(path.split("/", -1));
        String kind = segments.get(0);
        if (kind.equals("node")) {
            return "node/" + hash(path, LENGTH);
        }
        if (persons.contains(node)) {
            return "agent/person/" + hash(path, LENGTH);
        }
        // A segment with two tildes was cut short, and ends in a plain hash of the rest.
        if (segments.stream().skip(1).anyMatch(each -> each.contains("~~") || texts.isPrivate(each))) {
            return (kind.equals("document") ? "entity" : kind) + "/withheld/" + hash(path, LENGTH);
        }
        return DIGEST.matcher(path).replaceAll(found -> {
            String document = documents.ceiling(found.group());
            return document != null && document.startsWith(found.group())
                    ? hash(document, found.group().length())
                    : found.group();
        });
    }

    private String hash(String text, int length) {
        return HexFormat.of()
                .formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)))
                .substring(0, length);
    }
}
