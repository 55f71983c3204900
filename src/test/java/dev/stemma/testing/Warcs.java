package dev.stemma.testing;

import java.nio.charset.StandardCharsets;

/** Small WARC records. */
public final class Warcs {
    private Warcs() {}

    public static String record(String type, String block, String... headers) {
        StringBuilder text = new StringBuilder("WARC/1.1\r\nWARC-Type: " + type + "\r\n");
        for (String header : headers) {
            text.append(header).append("\r\n");
        }
        int length = block.getBytes(StandardCharsets.UTF_8).length;
        return text + "Content-Length: " + length + "\r\n\r\n" + block + "\r\n\r\n";
    }

    public static String warcinfo(String software) {
        return record(
                "warcinfo",
                "operator: night-shift\r\nsoftware: " + software + "\r\narguments: --password=sesame\r\n",
                "WARC-Date: 2030-01-01T00:00:00Z");
    }

    public static String capture(String type, String url, String date, String address) {
        return record(type, "body", "WARC-Target-URI: " + url, "WARC-Date: " + date, "WARC-IP-Address: " + address);
    }

    public static String response(String url, String date, String address) {
        return capture("response", url, date, address);
    }
}
