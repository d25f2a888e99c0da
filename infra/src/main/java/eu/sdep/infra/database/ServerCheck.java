package eu.sdep.infra.database;

import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Finds out at start, and says plainly, why a server cannot hold our data. */
final class ServerCheck {
    private static final int OLDEST_VERSION = 15;
    private static final int TIMEOUT_SECONDS = 30;

    private static final String WHY_NOT_WRITABLE = """
            select case
                when current_setting('transaction_read_only')::boolean then 'is read-only, as a standby is; connect to the primary'
                when not has_database_privilege(current_database(), 'create') then format(
                    'does not let its user create schemas, which upgrades and rebuilds need; run: grant create on database %I to %I',
                    current_database(), current_user)
                else (select format('has a schema that its user does not own; run: alter schema %I owner to %I', nspname, current_user)
                      from pg_namespace where nspname = 'sdep_read' and not pg_has_role(nspowner, 'usage')
                          or nspname = 'sdep' and not has_schema_privilege(oid, 'create')
                      union all
                      select format('has pg_trgm in a schema that its user may not use; run: grant usage on schema %s to %I',
                          extnamespace::regnamespace, current_user)
                      from pg_extension where extname = 'pg_trgm' and not has_schema_privilege(extnamespace, 'usage') limit 1)
                end""";

    private ServerCheck() {}

    static void requireUsable(DatabaseLocation.External address) {
        try (Connection first = connect(address);
                Connection second = connect(address)) {
            requireSupported(
                    address,
                    first.getMetaData().getDatabaseMajorVersion(),
                    String.valueOf(Sessions.ask(first, "show server_encoding")));
            // A pooler that shares its sessions gives two clients the same one, or one client another each time.
            int pid = Sessions.pid(first);
            if (pid != Sessions.pid(first) || pid == Sessions.pid(second) || pid != Sessions.pid(first)) {
                throw failure(
                        address,
                        "is behind a pooler in transaction mode, which loses settings and locks; connect directly, or use session mode",
                        null);
            }
        } catch (SQLException e) {
            throw failure(address, explain(e), e);
        }
    }

    /** Not for every command: a backup needs no more than a standby and the right to read. */
    static void requireWritable(DatabaseLocation.External address) {
        try (Connection connection = connect(address)) {
            String reason = Sessions.ask(connection, WHY_NOT_WRITABLE);
            if (reason != null) throw failure(address, reason, null);
        } catch (SQLException e) {
            throw failure(address, explain(e), e);
        }
    }

    private static Connection connect(DatabaseLocation.External address) throws SQLException {
        Sessions sessions = new Sessions(address);
        sessions.setSocketTimeout(TIMEOUT_SECONDS);
        return sessions.getConnection();
    }

    private static StartupFailure failure(DatabaseLocation.External address, String reason, @Nullable Throwable cause) {
        return new StartupFailure("The database at " + address + " " + reason + ".", cause);
    }

    static void requireSupported(DatabaseLocation.External address, int version, String encoding) {
        if (version < OLDEST_VERSION) {
            throw failure(
                    address, "is PostgreSQL " + version + ", and SDEP needs " + OLDEST_VERSION + " or later", null);
        }
        if (!encoding.equals("UTF8")) {
            throw failure(address, "has the encoding " + encoding + ", and SDEP needs UTF8", null);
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
