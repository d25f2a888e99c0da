package eu.sdep.infra.token;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.caller.Identity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;

/** Checks access tokens: RS256, issuer, audience and expiry. A signature is checked once, not for every request. */
@Component
final class TokenVerifier {
    private final NimbusJwtDecoder decoder;
    private final Cache<String, Verified> verified = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(TokenIssuer.LIFETIME)
            .build();

    private record Verified(Identity identity, Instant expiry) {}

    TokenVerifier(SigningKeys keys) {
        decoder = NimbusJwtDecoder.withJwkSource(
                        new ImmutableJWKSet<>(new JWKSet(keys.current().toPublicJWK())))
                .build();
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                new JwtIssuerValidator(TokenIssuer.ISSUER), new JwtAudienceValidator(TokenIssuer.AUDIENCE)));
    }

    Identity verify(String token) {
        Verified known = verified.get(token, this::decode);
        if (!known.expiry().isAfter(Instant.now())) {
            throw new Refused(Cause.UNAUTHENTICATED, "Invalid token: it has expired");
        }
        return known.identity();
    }

    private Verified decode(String token) {
        try {
            Jwt jwt = decoder.decode(token);
            var identity = new Identity(text(jwt, "client_id"), text(jwt, "client_name"), roles(jwt));
            return new Verified(identity, requireNonNullElse(jwt.getExpiresAt(), Instant.MIN));
        } catch (JwtException refused) {
            throw new Refused(Cause.UNAUTHENTICATED, "Invalid token: its form, signature, issuer or audience is wrong");
        }
    }

    private static @Nullable String text(Jwt jwt, String claim) {
        return jwt.getClaims().get(claim) instanceof String text ? text : null;
    }

    private static List<String> roles(Jwt jwt) {
        if (jwt.getClaims().get("realm_access") instanceof Map<?, ?> access
                && access.get("roles") instanceof List<?> roles) {
            return roles.stream()
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .toList();
        }
        return List.of();
    }
}
