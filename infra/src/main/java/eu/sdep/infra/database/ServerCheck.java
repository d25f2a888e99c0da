package eu.sdep.infra.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Finds out at start, and says plainly, why a server cannot hold our data. */
final class ServerCheck {
    private static final int OLDEST_VERSION = 15;
    private static final int PATIENCE_SECONDS = 15;

    private ServerCheck() {}

    static void requireUsable(DatabaseLocation.External address) {
        Sessions sessions = new Sessions(address);
        sessions.setSocketTimeout(PATIENCE_SECONDS);
        try (Connection connection = sessions.getConnection();
                Statement statement = connection.createStatement();
                ResultSet encoding = statement.executeQuery("show server_encoding")) {
            encoding.next();
            requireSupported(address, connection.getMetaData().getDatabaseMajorVersion(), encoding.getString(1));
        } catch (SQLException e) {
            throw new StartupFailure("The database at " + address + " " + explain(e) + ".", e);
        }
    }

    static void requireSupported(DatabaseLocation.External address, int version, String encoding) {
        if (version < OLDEST_VERSION) {
            throw new StartupFailure("The database at %s is PostgreSQL %s, and SDEP needs %s or later."
                    .formatted(address, version, OLDEST_VERSION));
        }
        if (!encoding.equals("UTF8")) {
            throw new StartupFailure(
                    "The database at %s has the encoding %s, and SDEP needs UTF8.".formatted(address, encoding));
        }
    }

    private static String explain(SQLException e) {
        return switch (String.valueOf(e.getSQLState())) {
            case "28P01" -> "refused the user name or password";
            case "3D000" -> "does not exist; create it first";
            case "08001" -> "cannot be reached (" + firstLine(e.getCause() == null ? e : e.getCause()) + ")";
            default -> "refused the connection (" + firstLine(e) + ")";
        };
    }

    static String firstLine(Throwable e) {
        return String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceFirst("\\.$", "");
    }
}
