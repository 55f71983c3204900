package dev.stemma.text;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** SHA-256 in hexadecimal. */
public final class Sha256 {
    private static final ThreadLocal<MessageDigest> REUSED = ThreadLocal.withInitial(Sha256::digest);

    private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.ISO_8859_1);

    private Sha256() {}

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    public static String of(byte[] bytes) {
        return hex(REUSED.get().digest(bytes), 32);
    }

    /** The first 128 bits, for naming a node after its content. */
    public static String brief(CharSequence text) {
        byte[] digest = REUSED.get().digest(text.toString().getBytes(StandardCharsets.UTF_8));
        return hex(digest, 16);
    }

    // Java 17's HexFormat appends one character at a time, which costs more than a short digest.
    private static String hex(byte[] digest, int length) {
        byte[] digits = new byte[length * 2];
        for (int i = 0; i < length; i++) {
            digits[2 * i] = DIGITS[(digest[i] >> 4) & 15];
            digits[2 * i + 1] = DIGITS[digest[i] & 15];
        }
        return new String(digits, StandardCharsets.ISO_8859_1);
    }
}
