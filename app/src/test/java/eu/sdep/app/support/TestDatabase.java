package eu.sdep.app.support;

import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One PostgreSQL for all tests: embedded, or in a container with {@code -Dsdep.test.database=container}. */
public final class TestDatabase {
    private static final DatabaseLocation.External SERVER = start();
    private static final AtomicInteger CREATED = new AtomicInteger();

    private TestDatabase() {}

    /** A new, empty database. */
    public static DatabaseLocation.External fresh() {
        String name = "test_" + CREATED.incrementAndGet();
        try (Connection connection = DriverManager.getConnection(SERVER.url(), SERVER.user(), SERVER.password());
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException("Could not create a test database", e);
        }
        String url = SERVER.url().replaceFirst("(//[^/]+/)[^?]*", "$1" + name);
        return new DatabaseLocation.External(url, SERVER.user(), SERVER.password());
    }

    /** The settings that point a server at a new, empty database. */
    public static Map<String, String> freshSettings() {
        DatabaseLocation.External database = fresh();
        return Map.of(
                "SDEP_DATABASE_URL",
                database.url(),
                "SDEP_DATABASE_USER",
                database.user(),
                "SDEP_DATABASE_PASSWORD",
                database.password());
    }

    private static DatabaseLocation.External start() {
        if ("container".equals(System.getProperty("sdep.test.database"))) {
            PostgreSQLContainer container = AtExit.close(new PostgreSQLContainer("postgres:18"));
            container.start();
            return new DatabaseLocation.External(
                    container.getJdbcUrl(), container.getUsername(), container.getPassword());
        }
        return AtExit.close(Database.open(new DatabaseLocation.Embedded(AtExit.temporaryFolder()), 2))
                .address();
    }
}
