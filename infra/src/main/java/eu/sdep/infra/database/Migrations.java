package eu.sdep.infra.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.logging.LogFactory;
import org.flywaydb.core.api.logging.LogLevel;
import org.jspecify.annotations.Nullable;

/** Runs Flyway on connections of its own, because it changes their search path. */
final class Migrations {
    // Flyway locks per history table, so two modules could race to create the schema they share.
    private static final String ONE_AT_A_TIME = "select pg_advisory_lock(hashtextextended('sdep migrations', 0))";

    private Migrations() {}

    /**
     * @param version where to stop; null for the newest
     * @return false, with nothing done, if this release has no such version
     */
    static boolean apply(DatabaseLocation.External address, String schema, String module, @Nullable String version) {
        Sessions sessions = new Sessions(address);
        LogFactory.setLogLevel(LogLevel.WARN);
        try (Connection lock = sessions.getConnection();
                Statement statement = lock.createStatement()) {
            statement.execute(ONE_AT_A_TIME);
            FluentConfiguration flyway = Flyway.configure(Migrations.class.getClassLoader())
                    .dataSource(sessions)
                    .schemas(schema)
                    .table("flyway_" + module)
                    .locations("classpath:db/" + module)
                    .failOnMissingLocations(true)
                    .validateMigrationNaming(true)
                    // Another module's tables may be there already. Version 0 skips none of this module's.
                    .baselineOnMigrate(true)
                    .baselineVersion("0");
            if (version != null) {
                if (Stream.of(flyway.load().info().all())
                        .noneMatch(known -> version.equals(String.valueOf(known.getVersion())))) {
                    return false;
                }
                flyway.target(version);
            }
            flyway.load().migrate();
            return true;
        } catch (SQLException | FlywayException e) {
            throw new StartupFailure(
                    "The tables of %s could not be brought up to date (%s).".formatted(module, reason(e)), e);
        }
    }

    private static String reason(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException) return ServerCheck.firstLine(cause);
        }
        return ServerCheck.firstLine(failure);
    }
}
