package eu.sdep.query.readmodel;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.web.QueryString;

/**
 * Which part of one record's history, oldest first, is wanted. The last version of the page before is read along, to
 * compare the first of this page with.
 */
public record VersionWindow(long afterVersion, int limit) {
    public static VersionWindow of(QueryString query) {
        return new VersionWindow(requireNonNullElse(query.cursor(), 0L), query.limit());
    }

    public Conditions conditions(long now) {
        return new Conditions().and("version >= ?", afterVersion).and("position <= ?", now);
    }

    public String sql() {
        return " order by version limit " + (limit + 2);
    }
}
