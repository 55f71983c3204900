package dev.stemma.cli;

import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.api.ShaclEngine;
import dev.stemma.api.Validation;
import dev.stemma.files.Input;
import dev.stemma.render.FindingFormat;
import dev.stemma.service.FileService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate")
final class ValidateCommand implements Subcommand {
    @Parameters(paramLabel = "PATH", descriptionKey = "paths")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", order = 1)
    private FindingFormat format = FindingFormat.TEXT;

    @Option(names = "--all", order = 3)
    private boolean all;

    @Option(names = "--shacl", paramLabel = "ENGINE", order = 4)
    private ShaclEngine shacl = ShaclEngine.STEMMA;

    @Mixin
    private BomOption bom = new BomOption();

    @Mixin
    private StoreOption store = new StoreOption();

    @Mixin
    private CheckOptions checks = new CheckOptions();

    @Override
    public int run(Console console) {
        if (store.isGiven() && !paths.isEmpty()) {
            throw new RefusedException(console.text("validate.both"));
        }
        String mark = bom.mark(format == FindingFormat.CSV, console);
        Options options = checks.forPaths(paths, console).withShacl(shacl);
        Validation validation = paths.isEmpty()
                ? validateStore(options, console)
                : FileService.validate(paths.stream().map(Input::of).toList(), options);
        console.print(out -> format.write(validation, console.language(), all, out.append(mark)));
        return validation.conforms() ? Exit.YES : Exit.NO;
    }

    private Validation validateStore(Options options, Console console) {
        if (!store.isGiven() && Files.notExists(store.folder(console))) {
            throw new RefusedException(console.text("validate.neither"));
        }
        if (checks.isScoped()) {
            throw new RefusedException(console.text("validate.scoped-store"));
        }
        Path folder = store.existing(console);
        if (!store.isGiven()) {
            console.say(console.text("validate.default-store", folder));
        }
        return store.service(console).validate(options);
    }
}
