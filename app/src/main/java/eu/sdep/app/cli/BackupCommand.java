package eu.sdep.app.cli;

import static java.util.Objects.requireNonNull;

import eu.sdep.app.backup.Backup;
import eu.sdep.app.backup.LogRoot;
import eu.sdep.infra.settings.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes everything that replay cannot rebuild to one file, also while a server runs.")
final class BackupCommand implements Runnable {
    private final Shell shell;

    @Parameters(paramLabel = "FILE", description = "The file to make. It will hold keys and personal data.")
    private @Nullable Path file;

    @Mixin
    private DataOption data = new DataOption();

    BackupCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        Settings settings = data.settings(shell);
        LogRoot log;
        try (var display = new StepDisplay(shell)) {
            log = Backup.take(settings.database(), requireNonNull(file), display);
        }
        shell.out().println("Backed up " + log.size() + " events with the root " + log.root() + " to " + file + ".");
        if (settings.checkpoints().keyFile() != null) {
            shell.err()
                    .println("The backup does not hold "
                            + settings.checkpoints().keyFile() + "; keep a copy of that key too.");
        }
    }
}
