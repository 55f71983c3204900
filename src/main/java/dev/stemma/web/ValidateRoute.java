package dev.stemma.web;

import dev.stemma.api.Options;
import dev.stemma.check.Profiles;
import dev.stemma.check.Validator;
import dev.stemma.render.FindingFormat;
import dev.stemma.store.StoreFolder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** {@code POST /validate}: checks the body on its own, and keeps nothing. */
record ValidateRoute(StoreFolder folder, Capacity capacity) implements Route {
    private static final int DOCUMENT_MIB = 64;
    private static final List<Offer<FindingFormat>> OFFERS = Stream.concat(
                    Stream.of(FindingFormat.JSON), Stream.of(FindingFormat.values()))
            .distinct()
            .map(format -> Offer.of(
                    format,
                    format.name().toLowerCase(Locale.ROOT),
                    format.mediaType().split(";", 2)[0]))
            .toList();

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("POST");
        exchange.parameters().allowOnly("name", "profile", "format", "lang");
        Options options = Options.defaults()
                .withProfile(exchange.parameters()
                        .choice("profile", Profiles.names())
                        .orElse(null))
                .withLanguage(exchange.language());
        Offer<FindingFormat> offer = Offer.choose(exchange, OFFERS);
        // The body is received inside the cap, which so bounds the disk that strangers can fill.
        capacity.answer(exchange, offer.mediaType(), Spool.UNLIMITED, null, (spool, stop) -> {
            try (Upload upload = Upload.receive(exchange, folder, DOCUMENT_MIB);
                    Writer out = spool.writer()) {
                offer.format().write(Validator.validate(List.of(upload.input()), options), options.language(), out);
            }
        });
    }
}
