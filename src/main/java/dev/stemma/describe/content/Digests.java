package dev.stemma.describe.content;

import dev.stemma.api.StemmaException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Several digests of one run of bytes, and its length. */
public final class Digests {
    private final Map<Algorithm, MessageDigest> digests = new EnumMap<>(Algorithm.class);
    private final Map<Algorithm, Checksum> checksums = new EnumMap<>(Algorithm.class);
    private long size;

    public Digests(Set<Algorithm> algorithms) {
        for (Algorithm each : algorithms) {
            if (each.isChecksum()) {
                checksums.put(each, each == Algorithm.CRC32 ? new CRC32() : new Adler32());
            } else {
                digests.put(each, digest(each));
            }
        }
    }

    private static MessageDigest digest(Algorithm algorithm) {
        try {
            return MessageDigest.getInstance(algorithm.label());
        } catch (NoSuchAlgorithmException e) {
            throw new StemmaException("This Java cannot compute " + algorithm.label(), e);
        }
    }

    public void update(byte[] bytes, int offset, int length) {
        for (MessageDigest each : digests.values()) {
            each.update(bytes, offset, length);
        }
        for (Checksum each : checksums.values()) {
            each.update(bytes, offset, length);
        }
        size += length;
    }

    public long size() {
        return size;
    }

    /** Ends the run: call it once. */
    public Map<Algorithm, String> hex() {
        Map<Algorithm, String> hex = new EnumMap<>(Algorithm.class);
        digests.forEach((algorithm, digest) -> hex.put(algorithm, HexFormat.of().formatHex(digest.digest())));
        checksums.forEach((algorithm, sum) -> hex.put(algorithm, HexFormat.of().toHexDigits((int) sum.getValue())));
        return hex;
    }
}
