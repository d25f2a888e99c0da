package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import eu.sdep.infra.settings.Settings;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --data} option of every command that uses the database. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder for the embedded database and the last checkpoint (default: ./data).")
    private Path folder = Path.of("data");

    Settings settings(Shell shell) {
        return Settings.from(shell.env(), folder);
    }

    Installation open(Shell shell) {
        return Installation.open(settings(shell));
    }
}
