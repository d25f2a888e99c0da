package eu.sdep.query.readmodel;

import eu.sdep.infra.database.Db;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When a version ended, as far as was known at a moment. */
public final class Endings {
    private Endings() {}

    /** A column {@code ended_at} for a select from a version table that is named {@code v}. */
    public static String column(long moment) {
        return "(select recorded_at from event ending where ending.position = v.ended_position and v.ended_position <= "
                + moment + ") as ended_at";
    }

    public static @Nullable Instant read(ResultSet row) throws SQLException {
        return Db.instantOrNull(row, "ended_at");
    }
}
