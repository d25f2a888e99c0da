package eu.sdep.query.versions;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.infra.web.QueryString;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import org.jspecify.annotations.Nullable;

/**
 * When the register is to be read, and what the caller may see of it then.
 *
 * @param position null for now
 */
public record Moment(Scope scope, @Nullable Long position) {
    public static Moment now(Scope scope) {
        return new Moment(scope, null);
    }

    public long or(long now) {
        return requireNonNullElse(position, now);
    }

    public Window page(QueryString query) {
        return Window.byCursor(query).at(position);
    }
}
