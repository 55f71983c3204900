package dev.stemma.cli;

import dev.stemma.api.StemmaException;
import dev.stemma.service.FileService;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "template")
final class TemplateCommand implements Subcommand {
    @Parameters(paramLabel = "PROFILE", descriptionKey = "template.profile")
    private String profile = "";

    @Option(names = "--to", paramLabel = "FILE", descriptionKey = "template.to")
    private @Nullable Path to;

    @Override
    public int run(Console console) {
        Path file = to == null ? Path.of(profile + ".xlsx") : to;
        try {
            Files.write(file, FileService.template(profile, console.language()), StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new StemmaException(console.text("template-exists", file), e);
        } catch (IOException e) {
            throw new StemmaException(console.text("cannot-write", file), e);
        }
        console.printLine(file.toString());
        return Exit.YES;
    }
}
