package eu.sdep.infra.settings;

import eu.sdep.infra.database.StartupFailure;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How checkpoints are signed.
 *
 * @param origin the log's name; null keeps the one that its key has
 * @param keyFile null keeps the key in the database
 * @param dataFolder keeps the last checkpoint outside the database, also when the database is an external one
 */
public record CheckpointSettings(
        @Nullable String origin, @Nullable Path keyFile, Path dataFolder) {
    private static final Pattern ORIGIN = Pattern.compile("[!-~&&[^+]]{1,200}");

    static CheckpointSettings from(Environment environment, Path dataFolder) {
        String origin = environment.text("SDEP_LOG_ORIGIN");
        if (origin != null && !ORIGIN.matcher(origin).matches()) {
            throw new StartupFailure("SDEP_LOG_ORIGIN must be a name such as sdep.example/log: at most 200 ASCII"
                    + " characters, without a space or a plus.");
        }
        String keyFile = environment.text("SDEP_CHECKPOINT_KEY_FILE");
        return new CheckpointSettings(origin, keyFile == null ? null : Path.of(keyFile), dataFolder);
    }
}
