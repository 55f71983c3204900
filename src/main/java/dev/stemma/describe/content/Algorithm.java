package dev.stemma.describe.content;

import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.commons.codec.binary.Base32;
import org.apache.jena.graph.Node;

/** The digests and checksums that Stemma can compute, weakest first. */
public enum Algorithm {
    ADLER32("Adler-32"),
    CRC32("CRC32"),
    MD2("MD2"),
    MD5("MD5"),
    SHA_1("SHA-1"),
    SHA_224("SHA-224"),
    SHA_256("SHA-256"),
    SHA_384("SHA-384"),
    SHA_512("SHA-512");

    private static final Node SCHEME =
            Terms.iri("http://id.loc.gov/vocabulary/preservation/cryptographicHashFunctions");

    private final String label;

    Algorithm(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Reads a wording as an import does, so {@code sha256} and the concept's IRI count. */
    public static Optional<Algorithm> named(String wording) {
        Wordings wordings = Vocabulary.get().wordings();
        Node concept = wordings.concept(SCHEME, wording);
        return Arrays.stream(values())
                .filter(each -> concept == null
                        ? Wordings.key(each.label).equals(Wordings.key(wording))
                        : concept.equals(wordings.concept(SCHEME, each.label)))
                .findFirst();
    }

    /** True if a digest, written in hexadecimal, Base64 or Base32 and perhaps after a label, is the computed one. */
    public boolean matches(String written, String hex) {
        String value = written.substring(written.lastIndexOf(':') + 1).replaceAll("\\s", "");
        if (value.equalsIgnoreCase(hex)) {
            return true;
        }
        byte[] bytes = HexFormat.of().parseHex(hex);
        String bare = value.replace("=", "");
        return bare.replace('-', '+')
                        .replace('_', '/')
                        .equals(Base64.getEncoder().withoutPadding().encodeToString(bytes))
                || bare.equalsIgnoreCase(new Base32().encodeToString(bytes).replace("=", ""))
                || (isChecksum() && isNumber(value, Long.parseLong(hex, 16)));
    }

    boolean isChecksum() {
        return this == ADLER32 || this == CRC32;
    }

    // Checksums are also written in decimal, or without their leading zeros.
    private static boolean isNumber(String value, long number) {
        return value.equals(Long.toString(number))
                || value.replaceFirst("(?i)^(0x)?0*(?=.)", "").equalsIgnoreCase(Long.toHexString(number));
    }
}
