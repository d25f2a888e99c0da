package eu.sdep.infra.database;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A where clause under construction. Values only ever travel as parameters. */
public final class Conditions {
    private final StringJoiner sql = new StringJoiner(" and ").setEmptyValue("true");
    private final List<Object> values = new ArrayList<>();

    public Conditions and(String condition, Object... parameters) {
        sql.add("(" + condition + ")");
        values.addAll(Arrays.asList(parameters));
        return this;
    }

    public Conditions andIfGiven(String condition, @Nullable Object parameter) {
        if (parameter == null) {
            return this;
        }
        return and(condition, parameter instanceof Instant time ? Db.timestamp(time) : parameter);
    }

    public Conditions and(Conditions other) {
        return and(other.sql(), other.values.toArray());
    }

    /** True when any of the alternatives is; false when there is none. */
    public static Conditions anyOf(List<Conditions> alternatives) {
        String either = alternatives.stream().map(Conditions::sql).collect(Collectors.joining(" or "));
        Object[] parameters =
                alternatives.stream().flatMap(each -> each.values.stream()).toArray();
        return new Conditions().and(either.isEmpty() ? "false" : either, parameters);
    }

    public String sql() {
        return sql.toString();
    }

    public List<Object> values() {
        return Collections.unmodifiableList(values);
    }
}
