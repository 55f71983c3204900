package dev.stemma.cli;

import dev.stemma.api.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The list of commands, and the options that all of them take. {@link EarlyOptions} acts on two of those. */
@Command(
        name = "stemma",
        sortOptions = false,
        abbreviateSynopsis = true,
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        subcommands = {
            ValidateCommand.class,
            ImportCommand.class,
            TemplateCommand.class,
            DescribeCommand.class,
            RecordCommand.class,
            DocumentsCommand.class,
            WithdrawCommand.class,
            QueryCommand.class,
            SearchCommand.class,
            MayCommand.class,
            ReportCommand.class,
            ProvenanceCommand.class,
            ExportCommand.class,
            PublishCommand.class,
            ServeCommand.class,
            AuditCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            RebuildCommand.class
        })
final class StemmaCommand {
    @Option(names = "--lang", paramLabel = "en|zh|ja", scope = ScopeType.INHERIT, order = 101)
    @Nullable
    Language language;

    @Option(names = "--debug", scope = ScopeType.INHERIT, order = 102)
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 103)
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            order = 104)
    boolean version;
}
