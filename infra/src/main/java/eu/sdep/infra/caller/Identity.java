package eu.sdep.infra.caller;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a verified token says. Its claims are unchecked: a route that needs one asks {@link Caller}. */
public record Identity(@Nullable String clientId, @Nullable String name, List<String> roles) {
    public Identity {
        roles = List.copyOf(roles);
    }
}
