package eu.sdep.app.cli;

import static java.util.Objects.requireNonNull;

import eu.sdep.app.Installation;
import eu.sdep.app.backup.LogRoot;
import eu.sdep.app.backup.Restore;
import eu.sdep.infra.settings.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Verifies a backup and loads it into an empty database.")
final class RestoreCommand implements Runnable {
    private final Shell shell;

    @Parameters(paramLabel = "FILE", description = "A file that 'sdep backup' of this or an earlier release made.")
    private @Nullable Path file;

    @Mixin
    private DataOption data = new DataOption();

    RestoreCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        Settings settings = data.settings(shell);
        LogRoot log;
        try (var display = new StepDisplay(shell)) {
            log = Restore.run(requireNonNull(file), settings.database(), Installation.MODULES, display);
            try (Installation installation = Installation.open(settings)) {
                installation.rebuild().run(progress -> display.report("Replaying", progress.done(), progress.total()));
            }
        }
        shell.out().println("Restored and verified " + log.size() + " events with the root " + log.root() + ".");
    }
}
