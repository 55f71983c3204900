package dev.stemma.web;

import dev.stemma.api.Options;
import dev.stemma.api.Validation;
import dev.stemma.files.Input;
import dev.stemma.render.FindingFormat;
import dev.stemma.service.FileService;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Offer;
import dev.stemma.web.http.Route;
import dev.stemma.web.http.Spool;
import dev.stemma.web.http.Upload;
import dev.stemma.web.page.CheckedFile;
import dev.stemma.web.page.ValidatePage;
import dev.stemma.web.page.Visit;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/** {@code /validate}: checks the body on its own, and keeps nothing. A browser can get a form for it. */
record ValidateRoute(Site site) implements Route {
    private static final int DOCUMENT_MIB = 64;
    private static final List<Offer<FindingFormat>> OFFERS = Stream.concat(
                    Stream.of(FindingFormat.JSON), Stream.of(FindingFormat.values()))
            .distinct()
            .map(format -> Offer.of(
                    format,
                    format.name().toLowerCase(Locale.ROOT),
                    format.mediaType().split(";", 2)[0]))
            .toList();

    /** Checking takes many times a document's size, and cannot be stopped. So much may be checked at once. */
    private static final int KIB_AT_ONCE = (int) Math.min(Runtime.getRuntime().maxMemory() / 16 / 1024, 1 << 30);

    private static final Semaphore KIB = new Semaphore(KIB_AT_ONCE, true);

    private interface Form {
        void write(Validation validation, Input file, Writer out) throws IOException;
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        if (Site.isBrowser(exchange) && !exchange.isPost()) {
            exchange.allowMethods("GET", "HEAD", "POST");
            exchange.parameters().allowOnly("format", "lang");
            site.send(exchange, 200, new ValidatePage(site.visit(exchange), DOCUMENT_MIB));
            return;
        }
        exchange.allowMethods("POST");
        exchange.parameters().allowOnly("name", "profile", "format", "lang");
        Options options = options(exchange);
        if (exchange.parameters().all("format").contains("excerpts")) {
            Visit visit = site.visit(exchange);
            check(
                    exchange,
                    options,
                    "text/html",
                    (validation, file, out) -> out.write(CheckedFile.of(
                                    visit, file.name(), validation, shown -> FileService.excerpts(file, options, shown))
                            .html()));
        } else {
            Offer<FindingFormat> offer = Offer.choose(exchange, OFFERS);
            check(
                    exchange,
                    options,
                    offer.mediaType(),
                    (validation, file, out) -> offer.format().write(validation, options.language(), out));
        }
    }

    void json(Exchange exchange) throws IOException {
        exchange.parameters().allowOnly("name", "profile", "lang");
        Options options = options(exchange);
        check(
                exchange,
                options,
                "application/json",
                (validation, file, out) -> FindingFormat.JSON.write(validation, options.language(), out));
    }

    private static Options options(Exchange exchange) {
        return Options.defaults()
                .withProfile(exchange.parameters()
                        .choice("profile", ApplicationProfile.names())
                        .orElse(null))
                .withLanguage(exchange.language());
    }

    private void check(Exchange exchange, Options options, String mediaType, Form form) throws IOException {
        Upload.receive(
                exchange,
                exchange.spaces().bodies(),
                DOCUMENT_MIB,
                document -> site.capacity().answer(exchange, mediaType, Spool.UNLIMITED, null, (spool, stop) -> {
                    int size = (int) Math.min(Files.size(document.path()) >> 10, KIB_AT_ONCE);
                    KIB.acquireUninterruptibly(size);
                    try (Writer out = spool.writer()) {
                        form.write(FileService.validate(List.of(document), options), document, out);
                    } finally {
                        KIB.release(size);
                    }
                }));
    }
}
