package dev.stemma.cli;

import dev.stemma.api.Language;
import dev.stemma.api.RefusedException;
import dev.stemma.service.FailureKind;
import dev.stemma.text.Version;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command, and turns whatever happens into a message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] received) {
        String[] arguments = WindowsArguments.of(received);
        EarlyOptions early = EarlyOptions.of(arguments);
        if (early.debug()) {
            System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "info");
            System.setProperty("org.slf4j.simpleLogger.log.dev.stemma", "debug");
        }
        Environment environment = Environment.ofProcess();
        Console console = new Console(environment, early);
        // Errors of the engine and the server follow the default locale.
        Locale.setDefault(Locale.forLanguageTag(console.language().tag()));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Failures.report(failure, console));
        System.exit(run(console, arguments));
    }

    static int run(Environment environment, String... arguments) {
        return run(new Console(environment, EarlyOptions.of(arguments)), arguments);
    }

    private static int run(Console console, String... arguments) {
        try {
            refuseUndecoded(console, List.of(arguments));
            ParseResult parsed = commandLine(console.language()).parseArgs(arguments);
            List<CommandLine> commands = parsed.asCommandLineList();
            CommandLine last = commands.get(commands.size() - 1);
            if (commands.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
                console.print(out -> out.write("Stemma " + Version.NUMBER + "\n"));
                return Exit.YES;
            }
            if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
                console.print(out -> out.write(usage(last)));
                return Exit.YES;
            }
            if (last.getCommand() instanceof Subcommand command) {
                return command.run(console);
            }
            console.say(usage(last).stripTrailing());
        } catch (ParameterException wrongCall) {
            WrongCalls.report(wrongCall, console);
        } catch (RuntimeException | Error failure) {
            Failures.report(failure, console);
            return FailureKind.of(failure).exitCode();
        } finally {
            console.progress().clear();
        }
        return Exit.TROUBLE;
    }

    static CommandLine commandLine(Language language) {
        CommandLine line = new CommandLine(new StemmaCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                // A file whose name starts with an at sign is a file like any other.
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24);
        line.setResourceBundle(HelpTexts.in(language));
        return line;
    }

    private static String usage(CommandLine command) {
        StringWriter text = new StringWriter();
        command.usage(new PrintWriter(text), Ansi.OFF);
        return text.toString().replace(System.lineSeparator(), "\n");
    }

    // In an ASCII locale Java turns other characters into U+FFFD, and a query would then match nothing in silence.
    private static void refuseUndecoded(Console console, List<String> arguments) {
        if (!"UTF-8".equals(System.getProperty("sun.jnu.encoding"))
                && arguments.stream().anyMatch(argument -> argument.indexOf(0xFFFD) >= 0)) {
            throw new RefusedException(console.text("undecoded"));
        }
    }
}
