package dev.stemma.describe.content;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MimeTypes;

/** Names a format from the first bytes. The file's name is ignored, since it may be wrong. */
public final class Formats {
    public static final String UNKNOWN = "unknown";
    public static final String DETECTOR = "Apache Tika's core detector";
    static final String GZIP = "application/gzip";

    private static final MimeTypes TYPES = MimeTypes.getDefaultMimeTypes();
    static final int HEAD = TYPES.getMinLength();

    private Formats() {}

    static String of(byte[] head) throws IOException {
        // Empty metadata gives Tika no name to go by.
        MediaType type = head.length == 0
                ? MediaType.OCTET_STREAM
                : TYPES.detect(new ByteArrayInputStream(head), new Metadata());
        return type.equals(MediaType.OCTET_STREAM) ? UNKNOWN : type.toString();
    }
}
