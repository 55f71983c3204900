package dev.stemma.store;

import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.api.Validation;
import dev.stemma.check.Profiles;
import dev.stemma.check.Validator;
import dev.stemma.graph.InOrder;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Unreadable;
import dev.stemma.store.log.Catalogue;
import dev.stemma.store.log.DocumentState;
import dev.stemma.store.log.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Checks a store's documents together, from their sources. It needs no lock, so it works beside any other command. */
public final class StoreValidator {
    private final StoreFolder folder;
    private final Sources sources;
    private final Options options;
    private final List<Profiles.House> house;
    private final Map<Settings, Profiles> profiles = new ConcurrentHashMap<>();

    private StoreValidator(StoreFolder folder, Options options) {
        folder.refuseIfPublished();
        this.folder = folder;
        this.options = options;
        sources = new Sources(folder);
        house = options.shapes().stream().map(Profiles.House::read).toList();
        Profiles.check(options.profile(), house);
    }

    /** A profile in the options overrides that of each import, and shapes add to those of each. */
    public static Validation validate(Path dir, Options options) {
        if (options.scope() != null || options.scopePer() != null) {
            throw new RefusedException("A store is checked with the scopes of its imports, so none can be given");
        }
        StoreValidator reader = new StoreValidator(StoreFolder.open(dir), options);
        List<DocumentState> documents = new Catalogue(reader.folder.catalogue()).active();
        Validator validator = new Validator(options.language());
        long total = documents.stream()
                .mapToLong(document -> document.details().bytes())
                .sum();
        long[] done = {0};
        record Step(DocumentState document, Consumer<Validator> result) {}
        InOrder.map(
                documents,
                document -> document.details().bytes(),
                document -> new Step(document, reader.check(document)),
                step -> {
                    step.result().accept(validator);
                    done[0] += step.document().details().bytes();
                    options.progress().update(Progress.Stage.CHECKING, done[0], total);
                });
        return validator.finish();
    }

    private Consumer<Validator> check(DocumentState document) {
        Profiles chosen = profiles.computeIfAbsent(
                document.settings(),
                settings -> new Profiles(
                        options.profile() != null ? options.profile() : settings.profile(),
                        Stream.concat(sources.house(settings).stream(), house.stream())
                                .distinct()
                                .toList(),
                        options.shacl()));
        List<Consumer<Validator>> results = new ArrayList<>();
        try {
            for (Optional<String> unit : document.units()) {
                Validator.Checked checked = Validator.Checked.of(
                        new SurveyedDocument(
                                sources.read(document.sha256()),
                                document.settings().scoping().iris(folder.base(), unit.orElse(null)),
                                document.settings().profile()),
                        chosen);
                String name = document.origins().stream()
                        .filter(origin -> origin.unit().equals(unit))
                        .findFirst()
                        .orElseThrow()
                        .path();
                results.add(validator -> validator.add(name, checked));
            }
        } catch (IOException e) {
            String copy = folder.source(document.sha256()).toString();
            return validator -> validator.refuse(document.name(), new Unreadable(0, "damaged", copy).note());
        }
        return validator -> results.forEach(result -> result.accept(validator));
    }
}
