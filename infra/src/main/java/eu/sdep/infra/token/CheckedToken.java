package eu.sdep.infra.token;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.caller.Identity;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * The result of checking a request's bearer token. A refusal waits until the route is known: an open route ignores a stale
 * token, and the request log names the action that was refused.
 */
public final class CheckedToken extends AbstractAuthenticationToken {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<Identity> check;
    private transient @Nullable Identity identity;
    private transient RuntimeException refusal = missing();

    CheckedToken(Supplier<Identity> check) {
        super(List.of());
        this.check = check;
        try {
            identity = check.get();
        } catch (Refused | DataAccessException refused) {
            refusal = refused;
        }
        setAuthenticated(identity != null);
    }

    /** The identity behind this thread's request; refuses the request if there is none. */
    public static Identity requireIdentity() {
        CheckedToken token = current();
        if (token.identity == null) {
            throw token.refusal;
        }
        return token.identity;
    }

    /** For an answer that outlasts this thread's request: refuses once the token has expired or its client is removed. */
    public static Runnable recheck() {
        Supplier<Identity> check = current().check;
        return () -> requireNonNull(check.get());
    }

    private static CheckedToken current() {
        if (SecurityContextHolder.getContext().getAuthentication() instanceof CheckedToken token) {
            return token;
        }
        throw missing();
    }

    private static Refused missing() {
        return new Refused(Cause.UNAUTHENTICATED, "Not authenticated: send an access token as 'Authorization: Bearer'");
    }

    @Override
    public @Nullable Object getCredentials() {
        return null;
    }

    @Override
    public @Nullable Object getPrincipal() {
        return identity == null ? null : identity.clientId();
    }
}
