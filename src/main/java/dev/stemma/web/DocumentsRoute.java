package dev.stemma.web;

import dev.stemma.api.Document;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Options;
import dev.stemma.api.ScopePer;
import dev.stemma.files.Input;
import dev.stemma.render.DocumentFormat;
import dev.stemma.render.ImportJson;
import dev.stemma.store.LocalStore;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.web.http.BasePath;
import dev.stemma.web.http.Capacity;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.http.Spool;
import dev.stemma.web.http.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOConsumer;

/** {@code /documents}: imports, the catalogue and the source bytes. All need the token. */
record DocumentsRoute(LocalStore store, Capacity uploads) implements Route {
    static final String PATH = "/documents";
    private static final int DOCUMENT_MIB = 4096;

    @Override
    public void answer(Exchange exchange) throws IOException {
        if (exchange.isPost()) {
            exchange.requireBearer(store.folder().token());
        } else {
            exchange.requireToken(store.folder().token());
        }
        if (!exchange.path().equals(PATH)) {
            exchange.allowMethods("GET", "HEAD");
            exchange.parameters().allowOnly("lang");
            source(exchange, exchange.path().substring(PATH.length() + 1).toLowerCase(Locale.ROOT));
            return;
        }
        exchange.allowMethods("GET", "HEAD", "POST");
        if (exchange.isPost()) {
            Options options = options(exchange);
            Upload.receive(
                    exchange,
                    exchange.spaces().imports(),
                    DOCUMENT_MIB,
                    document -> uploads.run(() -> add(exchange, document, options)));
        } else {
            list(exchange);
        }
    }

    private static Options options(Exchange exchange) {
        Parameters parameters = exchange.parameters();
        parameters.allowOnly("name", "profile", "scope", "scope-per", "strict", "replace", "lang");
        if (parameters.flag("replace") && parameters.line("name").isEmpty()) {
            throw new Refusal(400, "replace-needs-name");
        }
        return Options.defaults()
                .withProfile(
                        parameters.choice("profile", ApplicationProfile.names()).orElse(null))
                .withScope(parameters.line("scope").orElse(null))
                .withScopePer(parameters
                        .choice("scope-per", List.of("file", "package"))
                        .map(unit -> ScopePer.valueOf(unit.toUpperCase(Locale.ROOT)))
                        .orElse(null))
                .withStrict(parameters.flag("strict"))
                .withReplace(parameters.flag("replace"))
                .withLanguage(exchange.language());
    }

    private void add(Exchange exchange, Input document, Options options) throws IOException {
        ImportResult result = store.importInputs(List.of(document), options);
        int status = result.count(Status.IMPORTED) > 0 ? 201 : result.count(Status.UNCHANGED) > 0 ? 200 : 422;
        if (status == 201) {
            exchange.response()
                    .setHeader(
                            "Location",
                            BasePath.of(store.base()) + "documents/"
                                    + result.files().get(0).sha256());
        }
        sendJson(exchange, status, out -> ImportJson.write(result, out));
    }

    private void list(Exchange exchange) throws IOException {
        exchange.parameters().allowOnly("since", "format", "lang");
        var unused = exchange.parameters().choice("format", List.of("json"));
        Instant since = exchange.parameters().time("since").orElse(Instant.MIN);
        List<Document> documents = store.documents().stream()
                .filter(document -> !Objects.requireNonNullElse(document.withdrawn(), document.imported())
                        .isBefore(since))
                .toList();
        sendJson(exchange, 200, out -> DocumentFormat.JSON.write(documents, exchange.language(), out));
    }

    private static void sendJson(Exchange exchange, int status, IOConsumer<Writer> json) throws IOException {
        // An import that is done must not be refused for the room that others' answers take.
        Spool spool = Spool.forRequest(exchange.spaces().imports(), Spool.UNLIMITED);
        spool.fill(() -> {
            try (Writer out = spool.writer()) {
                json.accept(out);
            }
        });
        spool.send(exchange, status, "application/json");
    }

    private void source(Exchange exchange, String sha256) throws IOException {
        if (store.document(sha256).isEmpty()) {
            throw new Refusal(404, "no-document");
        }
        Path file = store.folder().source(sha256);
        try (InputStream in = Files.newInputStream(file)) {
            if (!DigestUtils.sha256Hex(in).equals(sha256)) {
                throw new IOException(file + " is damaged: its bytes no longer have that digest");
            }
        }
        // As XML, a document could run script in a browser.
        exchange.response().setHeader("Content-Disposition", "attachment");
        exchange.send(200, "application/octet-stream", Files.size(file), Files.newInputStream(file));
    }
}
