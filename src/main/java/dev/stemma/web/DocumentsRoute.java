package dev.stemma.web;

import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Options;
import dev.stemma.api.ScopePer;
import dev.stemma.check.Profiles;
import dev.stemma.render.DocumentFormat;
import dev.stemma.render.ImportJson;
import dev.stemma.store.LocalStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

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
            source(exchange, exchange.path().substring(PATH.length() + 1).toLowerCase(Locale.ROOT));
            return;
        }
        exchange.allowMethods("GET", "HEAD", "POST");
        if (exchange.isPost()) {
            Options options = options(exchange);
            uploads.run(() -> receive(exchange, options));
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
                .withProfile(parameters.choice("profile", Profiles.names()).orElse(null))
                .withScope(parameters.line("scope").orElse(null))
                .withScopePer(parameters
                        .choice("scope-per", List.of("file", "package"))
                        .map(unit -> ScopePer.valueOf(unit.toUpperCase(Locale.ROOT)))
                        .orElse(null))
                .withStrict(parameters.flag("strict"))
                .withReplace(parameters.flag("replace"))
                .withLanguage(exchange.language());
    }

    private void receive(Exchange exchange, Options options) throws IOException {
        ImportResult result;
        try (Upload upload = Upload.receive(exchange, store.folder(), DOCUMENT_MIB)) {
            result = store.importInputs(List.of(upload.input()), options);
        }
        int status = result.count(Status.IMPORTED) > 0 ? 201 : result.count(Status.UNCHANGED) > 0 ? 200 : 422;
        if (status == 201) {
            exchange.response()
                    .setHeader(
                            "Location",
                            BasePath.of(store.base()) + "documents/"
                                    + result.files().get(0).sha256());
        }
        try (Spool spool = new Spool(store.folder().temporary(), Spool.UNLIMITED)) {
            try (Writer out = spool.writer()) {
                ImportJson.write(result, out);
            }
            spool.send(exchange, status, "application/json");
        }
    }

    private void list(Exchange exchange) throws IOException {
        try (Spool spool = new Spool(store.folder().temporary(), Spool.UNLIMITED)) {
            try (Writer out = spool.writer()) {
                DocumentFormat.JSON.write(store.documents(), exchange.language(), out);
            }
            spool.send(exchange, 200, "application/json");
        }
    }

    private void source(Exchange exchange, String sha256) throws IOException {
        if (store.document(sha256).isEmpty()) {
            throw new Refusal(404, "no-document");
        }
        Path file = store.folder().source(sha256);
        // As XML, a document could run script in a browser.
        exchange.response().setHeader("Content-Disposition", "attachment");
        try (InputStream in = Files.newInputStream(file)) {
            exchange.send(200, "application/octet-stream", Files.size(file), in);
        }
    }
}
