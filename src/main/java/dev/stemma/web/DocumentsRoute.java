package dev.stemma.web;

import dev.stemma.api.Attribution;
import dev.stemma.api.Document;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Options;
import dev.stemma.api.ScopePer;
import dev.stemma.files.Input;
import dev.stemma.render.DocumentFormat;
import dev.stemma.render.ImportJson;
import dev.stemma.service.Host;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.web.api.ApiRoute;
import dev.stemma.web.http.BasePath;
import dev.stemma.web.http.Capacity;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.http.Spool;
import dev.stemma.web.http.Upload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** {@code /documents}: imports, the catalogue and the source bytes. All need the token. */
record DocumentsRoute(Host host, Capacity uploads) implements Route {
    static final String PATH = "/documents";
    private static final int DOCUMENT_MIB = 4096;

    @Override
    public void answer(Exchange exchange) throws IOException {
        if (exchange.isPost()) {
            exchange.requireBearer(host.token());
        } else {
            exchange.requireToken(host.token());
        }
        if (!exchange.path().equals(PATH)) {
            exchange.allowMethods("GET", "HEAD");
            exchange.parameters().allowOnly("lang");
            source(exchange, exchange.path().substring(PATH.length() + 1).toLowerCase(Locale.ROOT));
            return;
        }
        exchange.allowMethods("GET", "HEAD", "POST");
        if (exchange.isPost()) {
            receive(exchange);
        } else {
            list(exchange);
        }
    }

    /** For a client that may write. */
    void receive(Exchange exchange) {
        Options options = options(exchange);
        Attribution by =
                ApiRoute.BY_TOKEN.because(exchange.parameters().line("reason").orElse(null));
        Upload.receive(
                exchange,
                exchange.spaces().imports(),
                DOCUMENT_MIB,
                document -> uploads.run(() -> add(exchange, document, options, by)));
    }

    private static Options options(Exchange exchange) {
        Parameters parameters = exchange.parameters();
        parameters.allowOnly("name", "profile", "scope", "scope-per", "strict", "replace", "reason", "lang");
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

    private void add(Exchange exchange, Input document, Options options, Attribution by) throws IOException {
        ImportResult result = host.service().importInputs(List.of(document), options, by);
        int status = result.count(Status.IMPORTED) > 0 ? 201 : result.count(Status.UNCHANGED) > 0 ? 200 : 422;
        if (status == 201) {
            exchange.response()
                    .setHeader(
                            "Location",
                            BasePath.of(host.base()) + "documents/"
                                    + result.files().get(0).sha256());
        }
        Spool.sendJson(exchange, status, out -> ImportJson.write(result, out));
    }

    private void list(Exchange exchange) throws IOException {
        exchange.parameters().allowOnly("since", "format", "lang");
        var unused = exchange.parameters().choice("format", List.of("json"));
        Instant since = exchange.parameters().time("since").orElse(Instant.MIN);
        List<Document> documents = host.service().documents().stream()
                .filter(document -> !Objects.requireNonNullElse(document.withdrawn(), document.imported())
                        .isBefore(since))
                .toList();
        Spool.sendJson(exchange, 200, out -> DocumentFormat.JSON.write(documents, exchange.language(), out));
    }

    private void source(Exchange exchange, String sha256) throws IOException {
        Path file = host.source(sha256).orElseThrow(() -> new Refusal(404, "no-document"));
        // As XML, a document could run script in a browser.
        exchange.response().setHeader("Content-Disposition", "attachment");
        exchange.send(200, "application/octet-stream", Files.size(file), Files.newInputStream(file));
    }
}
