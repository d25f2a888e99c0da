package eu.sdep.infra.token;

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
 * The verdict on a request's bearer token. A refusal waits until the route is known: an open route ignores a stale
 * token, and the request log names the action that was refused.
 */
public final class CheckedToken extends AbstractAuthenticationToken {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<Identity> verdict;
    private final transient Runnable recheck;

    private CheckedToken(Supplier<Identity> verdict, Runnable recheck, boolean accepted) {
        super(List.of());
        this.verdict = verdict;
        this.recheck = recheck;
        setAuthenticated(accepted);
    }

    static CheckedToken of(String token, TokenVerifier verifier) {
        Runnable recheck = () -> verifier.verify(token);
        try {
            Identity identity = verifier.verify(token).identity();
            return new CheckedToken(() -> identity, recheck, true);
        } catch (Refused | DataAccessException refusal) {
            return new CheckedToken(
                    () -> {
                        throw refusal;
                    },
                    recheck,
                    false);
        }
    }

    /** The identity behind this thread's request; refuses the request if there is none. */
    public static Identity requireIdentity() {
        return current().verdict.get();
    }

    /** For an answer that outlasts this thread's request: refuses once the token has expired or its client is removed. */
    public static Runnable recheck() {
        return current().recheck;
    }

    private static CheckedToken current() {
        if (SecurityContextHolder.getContext().getAuthentication() instanceof CheckedToken token) {
            return token;
        }
        throw new Refused(Cause.UNAUTHENTICATED, "Not authenticated: send an access token as 'Authorization: Bearer'");
    }

    @Override
    public @Nullable Object getCredentials() {
        return null;
    }

    @Override
    public @Nullable Object getPrincipal() {
        return isAuthenticated() ? verdict.get().clientId() : null;
    }
}
