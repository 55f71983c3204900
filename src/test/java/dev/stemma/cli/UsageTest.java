package dev.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.cli.Cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            valdate                          | There is no command "valdate". Did you mean validate?
            import --strcit examples         | no option "--strcit". Did you mean --strict?
            import                           | PATH is missing.
            import examples --scope          | --scope needs a value.
            import examples --scope=         | --scope needs a value.
            import examples --store=         | --store needs a value.
            import examples absent.xml       | No such file or folder: absent.xml
            import @pom.xml                  | No such file or folder: '@pom.xml'
            import examples --profile 3      | premis-3.0
            import examples --shapes no.ttl  | No such file or folder: no.ttl
            validate examples --format xml   | Choose from: text, json, csv, html, turtle.
            validate examples --lang fr      | Choose from: en, zh, ja.
            validate examples --store x      | not both
            validate examples --bom          | only with --format csv
            validate --store x --scope a     | keep the scope of their import
            documents archive                | one argument too many
            documents --store a --store b    | --store can be given only once.
            documents                        | There is no store at
            query ASK{}                      | There is no store at
            rebuild                          | There is no store at
            serve --port http                | --port cannot be "http".
            serve --port 70000               | from 0 to 65535
            serve --timeout 0                | --timeout cannot be 0.
            """)
    void aWrongCallExitsWithTwoAndChangesNothing(String call, String complaint) {
        Cli cli = new Cli(folder);
        Run run = cli.run((Object[]) call.split(" ", -1));
        assertThat(run.err()).contains(complaint).doesNotContain("Exception", "\tat ");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(cli.store).doesNotExist();
    }

    @Test
    void debugAddsTheStackTrace() {
        assertThat(new Cli(folder).run("documents", "--debug").err()).contains("\tat dev.stemma.cli.");
    }

    @Test
    void helpIsAResultOnlyWhenItIsAskedFor() {
        Cli cli = new Cli(folder);
        Run asked = cli.run("--help");
        assertThat(asked.exit()).isZero();
        assertThat(cli.run()).isEqualTo(new Run(2, "", asked.out()));
        assertThat(cli.run("--version").out()).startsWith("Stemma ");
        assertThat(cli.run("withdraw", "--help", "--lang", "zh").out()).contains("用法：stemma withdraw");
    }

    @ParameterizedTest
    @EnumSource
    void everyCommandAndOptionIsInTheHelpAndTheManual(Language language) throws IOException {
        String manual = Files.readString(Path.of("docs/commands.md"));
        CommandLine root = Main.commandLine(language);
        assertThat(root.getSubcommands()).isNotEmpty().allSatisfy((name, command) -> {
            assertThat(manual).contains("## " + name);
            assertThat(command.getUsageMessage()).contains("  stemma " + name);
            assertThat(command.getCommandSpec().args())
                    .allSatisfy(argument -> assertThat(argument.description()).isNotEmpty());
            assertThat(command.getCommandSpec().options())
                    .allSatisfy(option -> assertThat(manual).contains("`" + option.longestName()));
        });
    }
}
