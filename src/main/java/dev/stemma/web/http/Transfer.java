package dev.stemma.web.http;

import dev.stemma.web.Server;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.jetty.ee10.servlet.ServletChannel;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Moves the bodies of one request and its response. No thread waits for the client meanwhile. */
final class Transfer {
    private static final int BUFFER = 16 << 10;
    private static final int MOST_SKIPPED = 4 << 20;

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private @Nullable AsyncContext async;
    private volatile boolean reading;
    private volatile boolean read;

    Transfer(HttpServletRequest request, HttpServletResponse response) {
        this.request = request;
        this.response = response;
    }

    private AsyncContext async() {
        if (async == null) {
            async = request.startAsync();
            // SlowClients and Capacity set the limits.
            async.setTimeout(0);
        }
        return async;
    }

    /** Copies the request's body. Then calls back once, on a thread that may block, with the failure if any. */
    void receive(OutputStream to, Consumer<Optional<Throwable>> then) {
        AsyncContext context = async();
        read(to, failure -> context.start(() -> then.accept(failure)));
    }

    private void read(OutputStream to, Consumer<Optional<Throwable>> then) {
        reading = true;
        Reader reader = new Reader(to, then);
        try {
            request.getInputStream().setReadListener(reader);
        } catch (IOException e) {
            reader.onError(e);
        }
    }

    /** Sends the body, if there is one, closes it and ends the response. */
    void finish(@Nullable InputStream body) {
        if (body == null) {
            if (async != null) {
                async.complete();
            }
            return;
        }
        try {
            boolean unread =
                    !read && (request.getContentLengthLong() > 0 || request.getHeader("Transfer-Encoding") != null);
            if (unread) {
                response.setHeader("Connection", "close");
            }
            boolean skip = unread && !reading && request.getHeader("Expect") == null;
            AsyncContext context = async();
            ServletOutputStream out = response.getOutputStream();
            out.setWriteListener(new Sender(body, out, context, skip));
        } catch (IOException | RuntimeException | Error e) {
            close(body);
            abort(e);
        }
    }

    /** Breaks the connection, so that an answer that has begun cannot pass for a whole one. */
    void abort(Throwable cause) {
        ServletChannel channel =
                ServletContextRequest.getServletContextRequest(request).getServletChannel();
        channel.abort(cause);
    }

    static void close(InputStream body) {
        try {
            body.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(Server.class).warn("An answer's file could not be closed: {}", e.toString());
        }
    }

    /** A client that is still sending when the connection closes sees a broken pipe, and not the refusal. */
    private void skipBody(AsyncContext context) {
        OutputStream nowhere = new OutputStream() {
            private long skipped;

            @Override
            public void write(int value) throws IOException {
                write(new byte[1], 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                skipped += length;
                if (skipped > MOST_SKIPPED) {
                    throw new IOException("The body is too long to skip");
                }
            }
        };
        read(nowhere, ignored -> context.complete());
    }

    private final class Reader implements ReadListener {
        private final OutputStream to;
        private final Consumer<Optional<Throwable>> then;
        private final AtomicBoolean ended = new AtomicBoolean();

        Reader(OutputStream to, Consumer<Optional<Throwable>> then) {
            this.to = to;
            this.then = then;
        }

        // A failure to read is the client's, and goes to onError. A failure to write is ours.
        @Override
        public void onDataAvailable() throws IOException {
            ServletInputStream in = request.getInputStream();
            byte[] buffer = new byte[BUFFER];
            while (!ended.get() && in.isReady()) {
                int count = in.read(buffer);
                if (count < 0) {
                    return;
                }
                try {
                    to.write(buffer, 0, count);
                } catch (IOException | RuntimeException | Error e) {
                    end(Optional.of(e));
                }
            }
        }

        @Override
        public void onAllDataRead() {
            read = !ended.get();
            end(Optional.empty());
        }

        @Override
        public void onError(Throwable failure) {
            end(Optional.of(failure instanceof Error ? failure : new Refusal(400, "cut-body")));
        }

        private void end(Optional<Throwable> failure) {
            if (!ended.getAndSet(true)) {
                then.accept(failure);
            }
        }
    }

    private final class Sender implements WriteListener {
        private final InputStream body;
        private final ServletOutputStream out;
        private final AsyncContext context;
        private final boolean skip;
        private final byte[] buffer = new byte[BUFFER];
        private final AtomicBoolean ended = new AtomicBoolean();

        Sender(InputStream body, ServletOutputStream out, AsyncContext context, boolean skip) {
            this.body = body;
            this.out = out;
            this.context = context;
            this.skip = skip;
        }

        @Override
        public void onWritePossible() throws IOException {
            while (!ended.get() && out.isReady()) {
                int count = next();
                if (count >= 0) {
                    out.write(buffer, 0, count);
                } else if (!ended.getAndSet(true)) {
                    close(body);
                    if (skip) {
                        skipBody(context);
                    } else {
                        context.complete();
                    }
                }
            }
        }

        private int next() throws IOException {
            try {
                return body.read(buffer);
            } catch (IOException e) {
                Refusal.log("An answer was cut short", e);
                throw e;
            }
        }

        @Override
        public void onError(Throwable failure) {
            if (!ended.getAndSet(true)) {
                close(body);
                abort(failure);
                context.complete();
            }
        }
    }
}
