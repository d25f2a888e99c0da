package eu.sdep.query.history;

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
    public Window page(QueryString query) {
        return Window.byCursor(query).at(position);
    }
}
