package eu.sdep.infra.database;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the database is. */
public sealed interface DatabaseLocation {
    /** A server of our own, kept in the data folder and shared by every process that opens that folder. */
    record Embedded(Path dataFolder) implements DatabaseLocation {}

    /** A server reached by its JDBC URL. */
    record External(
            String url, @Nullable String user, @Nullable String password) implements DatabaseLocation {
        /** Leaves out both places where a URL can hold a password: its parameters, and before an {@code @}. */
        @Override
        public String toString() {
            return url.replaceFirst("(?s)[?;].*", "").replaceFirst("(?s)//.*@", "//");
        }
    }
}
