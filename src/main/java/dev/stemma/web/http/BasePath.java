package dev.stemma.web.http;

import java.net.URI;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Takes the base URL's path off a request, where a proxy in front has left it on. */
public final class BasePath extends Handler.Wrapper {
    private final String prefix;

    public BasePath(String base) {
        this.prefix = URI.create(base).getPath();
    }

    /** The path, fit for a header. A link that starts with it works through a proxy and without one. */
    public static String of(String base) {
        return URI.create(URI.create(base).toASCIIString()).getRawPath();
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String path = request.getHttpURI().getDecodedPath();
        // The routes under /$/ are for this machine, and are not offered to the proxy.
        if (prefix.equals("/") || path == null || !path.startsWith(prefix) || path.startsWith(prefix + "$/")) {
            return super.handle(request, response, callback);
        }
        HttpURI inner = HttpURI.build(request.getHttpURI()).decodedPath(path.substring(prefix.length() - 1));
        return super.handle(Request.serveAs(request, inner.asImmutable()), response, callback);
    }
}
