package eu.sdep.query.readmodel;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.Page;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.web.QueryString;
import java.util.List;
import java.util.function.Function;

/** Which part of one record's history, oldest first, is wanted. */
public record VersionWindow(long afterVersion, int limit) {
    public static VersionWindow of(QueryString query) {
        return new VersionWindow(requireNonNullElse(Window.cursor(query), 0L), Window.limit(query));
    }

    public Conditions conditions(long now) {
        return new Conditions().and("version > ?", afterVersion).and("position <= ?", now);
    }

    public String sql() {
        return " order by version limit " + (limit + 1);
    }

    /** A record without a version in the caller's scope does not exist for the caller. */
    public <T, W> Page<W> page(String what, List<T> rows, Function<T, Version> version, Function<T, W> face) {
        if (rows.isEmpty() && afterVersion <= 0) {
            throw Refused.notFound(what);
        }
        return Page.of(rows, limit, row -> version.apply(row).number(), face);
    }
}
