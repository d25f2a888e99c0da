package eu.sdep.infra.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.logging.LogFactory;
import org.flywaydb.core.api.logging.LogLevel;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Runs Flyway on connections of its own, because it changes their search path. */
final class Migrations {
    // Flyway locks per history table, so two modules could race to create the schema they share.
    private static final String ONE_AT_A_TIME = "select pg_advisory_lock(hashtextextended('sdep migrations', 0))";

    // The first migration of the read models would create it in "public", which a database need not have.
    private static final String CREATE_EXTENSION = """
            do $$ declare home text := %s; begin
                if exists (select from pg_extension where extname = 'pg_trgm') then return; end if;
                if to_regnamespace(home) is null then execute 'create schema ' || home; end if;
                execute 'create extension pg_trgm schema ' || home;
            exception when others then
                raise 'an administrator must create the extension pg_trgm: %%', sqlerrm;
            end $$""".formatted(Sessions.EXTENSION_SCHEMA);

    private Migrations() {}

    /** Starting Flyway takes much longer than comparing its history with the scripts. */
    static boolean areApplied(Db db, String schema, String module) {
        String history = "%s.\"flyway_%s\"".formatted(schema, module);
        if (!db.sql("select exists (select from pg_tables where schemaname = ? and tablename = ?)")
                .params(schema, "flyway_" + module)
                .query(Boolean.class)
                .single()) {
            return false;
        }
        Set<String> scripts = new HashSet<>();
        try {
            for (Resource script :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:db/" + module + "/*.sql")) {
                // As Flyway computes it. Any difference only leaves the decision to Flyway.
                var checksum = new CRC32();
                script.getContentAsString(UTF_8).lines().forEach(line -> checksum.update(line.getBytes(UTF_8)));
                scripts.add(script.getFilename() + " " + (int) checksum.getValue());
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return scripts.equals(
                db.sql("select script || ' ' || checksum from " + history + " where type = 'SQL' and success")
                        .query(String.class)
                        .set());
    }

    /**
     * @param version where to stop; null for the newest
     * @return false, with nothing done, if this release has no such version
     */
    static boolean apply(DatabaseLocation.External address, String schema, String module, @Nullable String version) {
        ServerCheck.requireWritable(address);
        Sessions sessions = new Sessions(address);
        LogFactory.setLogLevel(LogLevel.WARN);
        try (Connection lock = sessions.getConnection();
                Statement statement = lock.createStatement()) {
            statement.execute(ONE_AT_A_TIME);
            statement.execute(CREATE_EXTENSION);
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
