package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import eu.sdep.app.backup.Backup;
import eu.sdep.app.backup.Backup.LogRoot;
import eu.sdep.app.backup.Restore;
import eu.sdep.infra.settings.Settings;
import eu.sdep.verifier.cli.JarVersion;
import java.lang.reflect.Method;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code sdep} itself, with the commands that copy or rebuild an installation. */
@Command(
        name = "sdep",
        description = "A Single Digital Entry Point for short-term rental data (Regulation (EU) 2024/1028).",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = JarVersion.class,
        addMethodSubcommands = false,
        sortOptions = false,
        scope = ScopeType.INHERIT)
record RootCommand(Shell shell) {
    /** {@link Main} adds them by name, because picocli would list them before all others in the help. */
    static Method subcommand(String name) {
        return CommandLine.getCommandMethods(RootCommand.class, name).get(0);
    }

    @Command(description = "Replays the log into fresh read models.")
    void rebuild(@Mixin DataOption data) {
        try (Installation installation = data.open(shell)) {
            long position;
            try (var display = shell.progress("Replaying")) {
                position = installation.rebuild().run(progress -> display.show(progress.done(), progress.total()));
            }
            shell.out().println("Rebuilt the read models up to position " + position + ".");
        }
    }

    @Command(description = "Writes everything that replay cannot rebuild to one file, also while a server runs.")
    void backup(
            @Parameters(paramLabel = "FILE", description = "The file to make. It will hold keys and personal data.")
                    Path file,
            @Mixin DataOption data) {
        Settings settings = data.settings(shell);
        LogRoot log;
        try (var display = new StepDisplay(shell)) {
            log = Backup.take(settings.database(), file, display);
        }
        shell.out().println("Backed up " + log.size() + " events with the root " + log.root() + " to " + file + ".");
        Path keyFile = settings.checkpoints().keyFile();
        if (keyFile != null) {
            shell.err().println("The backup does not hold " + keyFile + "; keep a copy of that key too.");
        }
    }

    @Command(description = "Verifies a backup and loads it into an empty database.")
    void restore(
            @Parameters(
                            paramLabel = "FILE",
                            description = "A file that 'sdep backup' of this or an earlier release made.")
                    Path file,
            @Mixin DataOption data) {
        Settings settings = data.settings(shell);
        LogRoot log;
        try (var display = new StepDisplay(shell)) {
            log = Restore.run(file, settings.database(), Installation.MODULES, display);
            try (Installation installation = Installation.open(settings)) {
                installation.rebuild().run(progress -> display.report("Replaying", progress.done(), progress.total()));
            }
        }
        shell.out().println("Restored and verified " + log.size() + " events with the root " + log.root() + ".");
    }
}
