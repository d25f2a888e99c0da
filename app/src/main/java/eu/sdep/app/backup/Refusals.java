package eu.sdep.app.backup;

import eu.sdep.infra.database.StartupFailure;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.springframework.core.NestedExceptionUtils;

/** The sentences with which a backup or a restore gives up. */
final class Refusals {
    private static final int QUOTED_CHARACTERS = 200;

    private Refusals() {}

    static StartupFailure damaged(String cause) {
        return new StartupFailure("The backup is damaged: " + cause + ".");
    }

    static StartupFailure newer(String cause) {
        return new StartupFailure(
                "The backup is from a newer release (" + cause + "); restore it with that release or a later one.");
    }

    /** The first line of what the database or the file system said. */
    static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return printable(String.valueOf(
                NestedExceptionUtils.getMostSpecificCause(failure).getMessage()));
    }

    /** Text from the file must not steer the terminal. */
    static String printable(String text) {
        String line =
                text.lines().findFirst().orElse("").replaceAll("\\p{C}", "?").replaceFirst("\\.$", "");
        return line.substring(0, Math.min(line.length(), QUOTED_CHARACTERS));
    }
}
