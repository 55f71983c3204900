package dev.stemma.cli;

import dev.stemma.text.Nearest;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The parser's complaints, in the user's language and with no Java in them. */
final class WrongCalls {
    private static final int CLOSE_ENOUGH = 3;

    private WrongCalls() {}

    static void report(ParameterException wrong, Console console) {
        CommandSpec command = wrong.getCommandLine().getCommandSpec();
        console.say("stemma: " + explain(wrong, command, console));
        console.say(console.text("see-help", command.qualifiedName()));
    }

    private static String explain(ParameterException wrong, CommandSpec command, Console console) {
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                return unknown("unknown-option", word, command.optionsMap().keySet(), console);
            }
            return command.subcommands().isEmpty()
                    ? console.text("extra-argument", word)
                    : unknown("unknown-command", word, command.subcommands().keySet(), console);
        }
        if (wrong instanceof MissingParameterException missing
                && !missing.getMissing().isEmpty()) {
            ArgSpec first = missing.getMissing().get(0);
            return console.text(first.isOption() ? "missing-value" : "missing-argument", name(first));
        }
        if (wrong instanceof OverwrittenOptionException twice) {
            return console.text("repeated-option", name(twice.getOverwritten()));
        }
        ArgSpec argument = wrong.getArgSpec();
        if (argument == null || wrong.getValue() == null) {
            return String.valueOf(wrong.getMessage());
        }
        if (argument.type().isEnum()) {
            String choices = Arrays.stream(argument.type().getEnumConstants())
                    .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", "));
            return console.text("not-a-choice", name(argument), wrong.getValue(), choices);
        }
        return console.text("bad-value", name(argument), wrong.getValue());
    }

    private static String unknown(String key, String word, Collection<String> known, Console console) {
        String complaint = console.text(key, word);
        return Nearest.among(known, word)
                .filter(nearest -> Nearest.distance(nearest, word) <= Math.min(CLOSE_ENOUGH, word.length() / 3))
                .map(nearest -> console.text("did-you-mean", complaint, nearest))
                .orElse(complaint);
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
