package dev.stemma.web;

import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** {@code /assets/NAME}: the styles and scripts of the pages, from the jar. */
final class AssetRoute implements Route {
    static final String PATH = "/assets/";

    private static final Pattern NAME = Pattern.compile("[a-z][a-z-]*(?:\\.min)?\\.(css|js|svg)");
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final List<String> FOLDERS =
            List.of("/dev/stemma/assets/", "/META-INF/resources/webjars/zazuko__yasgui/4.5.0/build/");

    private record Asset(String tag, ByteBuffer bytes) {}

    private final Map<String, Asset> assets = new ConcurrentHashMap<>();

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        Matcher name = NAME.matcher(exchange.path().substring(PATH.length()));
        if (!name.matches()) {
            throw new Refusal(404, "no-route");
        }
        Asset asset = assets.computeIfAbsent(name.group(), AssetRoute::read);
        exchange.response().setHeader("Cache-Control", "max-age=600");
        exchange.sendTagged(
                asset.tag(),
                Objects.requireNonNull(TYPES.get(name.group(1))),
                asset.bytes().array());
    }

    private static Asset read(String name) {
        for (String folder : FOLDERS) {
            try (InputStream in = AssetRoute.class.getResourceAsStream(folder + name)) {
                if (in != null) {
                    byte[] bytes = in.readAllBytes();
                    return new Asset(
                            "\"" + DigestUtils.sha256Hex(bytes).substring(0, 32) + "\"", ByteBuffer.wrap(bytes));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        throw new Refusal(404, "no-route");
    }
}
