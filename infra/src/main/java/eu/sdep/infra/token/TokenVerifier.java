package eu.sdep.infra.token;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.client.Clients;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Checks access tokens: RS256, issuer, audience and expiry. A signature is checked once, not for every request. */
@Component
final class TokenVerifier {
    private final Issuer issuer;
    private final Clients clients;
    private final Cache<String, VerifiedToken> verified = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(TokenIssuer.LIFETIME)
            .build();

    TokenVerifier(Issuer issuer, Clients clients) {
        this.issuer = issuer;
        this.clients = clients;
    }

    VerifiedToken verify(String token) {
        VerifiedToken known = verified.getIfPresent(token);
        // Outside the cache's locks, where waiting for a key would hold up other tokens.
        if (known == null) {
            known = decode(token);
            verified.put(token, known);
        }
        if (!known.expiry().isAfter(Instant.now())) {
            throw invalid("it has expired");
        }
        Identity current = clients.current(known.identity(), known.registration())
                .orElseThrow(() -> invalid("its client was removed"));
        return new VerifiedToken(current, known.expiry(), known.registration());
    }

    private VerifiedToken decode(String text) {
        SignedClaims token = SignedClaims.parse(text).orElseThrow(() -> invalid("it is not a JWT signed with RS256"));
        // Before the signature, so that a token meant for someone else causes no search for its key.
        if (!issuer.name().equals(token.text("iss"))
                || !token.claims().getAudience().contains(issuer.audience())) {
            throw invalid("its issuer or audience is wrong");
        }
        if (token.kid().flatMap(issuer::key).filter(token::isSignedBy).isEmpty()) {
            throw invalid("its key is unknown or its signature is wrong");
        }
        if (token.isPremature(Instant.now())) {
            throw invalid("it is not valid yet");
        }
        return new VerifiedToken(
                new Identity(
                        token.text("client_id"),
                        token.text("client_name"),
                        roles(token),
                        token.claims().getIssueTime() == null
                                ? null
                                : token.claims().getIssueTime().toInstant()),
                token.expiry(),
                issuer.registration(token.text("sub")).orElse(null));
    }

    private static List<String> roles(SignedClaims token) {
        if (token.claims().getClaim("realm_access") instanceof Map<?, ?> access
                && access.get("roles") instanceof List<?> roles) {
            return roles.stream()
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .toList();
        }
        return List.of();
    }

    private static Refused invalid(String why) {
        return new Refused(Cause.UNAUTHENTICATED, "Invalid token: " + why);
    }
}
