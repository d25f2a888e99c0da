package eu.sdep.query.readmodel;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Conditions;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pages through rows by whole numbers, from the highest down. Together the columns must tell any two rows apart. */
public record KeyOrder(List<String> columns) {
    private static final String SEPARATOR = "_";

    public String sql(int limit) {
        return " order by " + String.join(" desc, ", columns) + " desc limit " + limit;
    }

    public String cursor(ResultSet row) throws SQLException {
        var cursor = new StringJoiner(SEPARATOR);
        for (String column : columns) {
            cursor.add(row.getString(column));
        }
        return cursor.toString();
    }

    /** @param cursor null for the first page */
    public Conditions after(@Nullable String cursor) {
        if (cursor == null) {
            return new Conditions();
        }
        try {
            Object[] values =
                    Stream.of(cursor.split(SEPARATOR, -1)).map(Long::valueOf).toArray();
            if (values.length == columns.size()) {
                return new Conditions()
                        .and(
                                "(" + String.join(", ", columns) + ") < ("
                                        + String.join(", ", Collections.nCopies(values.length, "?")) + ")",
                                values);
            }
        } catch (NumberFormatException notOurs) {
            // It is refused like one of another list.
        }
        throw Refused.query(
                FieldError.at("cursor", "value_error", "must be the 'next' of an earlier page in the same order"));
    }
}
