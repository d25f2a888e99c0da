package eu.sdep.infra.token;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.settings.TokenSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;

/** Checks access tokens. The signature of a token is checked once; its expiry and its client, for every request. */
@Component
public final class TokenVerifier {
    /** How far another party's clock may be from ours. */
    static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(30);

    private static final String SCHEME = "Bearer ";

    private final TokenSettings.Format format;
    private final boolean builtIn;
    private final NimbusJwtDecoder decoder;
    private final Clients clients;
    private final Cache<String, VerifiedToken> verified = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(BuiltInIssuer.TOKEN_LIFETIME)
            .build();

    TokenVerifier(Issuer issuer, Clients clients) {
        this.format = issuer.format();
        this.builtIn = issuer instanceof BuiltInIssuer;
        this.clients = clients;
        this.decoder = NimbusJwtDecoder.withJwkSource((wanted, context) -> issuer.keys(wanted))
                .jwsAlgorithms(accepted -> accepted.addAll(format.algorithms()))
                .build();
        // Spring's default converter makes up an iat, one second before exp, for a token that has none.
        decoder.setClaimSetConverter(claims -> {
            Map<String, Object> converted = new HashMap<>(claims);
            converted.replaceAll((name, value) -> value instanceof Date time ? time.toInstant() : value);
            return converted;
        });
        // Spring's default validator refuses the type at+jwt of RFC 9068.
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                new JwtIssuerValidator(format.issuer()),
                new JwtAudienceValidator(format.audience()),
                new JwtTimestampValidator(CLOCK_TOLERANCE)));
    }

    /** The identity behind an {@code Authorization} header; refuses the request if there is none. */
    public Identity bearerOf(@Nullable String header) {
        String token = header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? header.substring(SCHEME.length()).strip()
                : "";
        if (token.isEmpty()) {
            throw new Refused(
                    Cause.UNAUTHENTICATED, "Not authenticated: send an access token as 'Authorization: Bearer'");
        }
        return verify(token).identity();
    }

    VerifiedToken verify(String token) {
        VerifiedToken known = verified.getIfPresent(token);
        // Outside the cache's locks, where waiting for a key would hold up other tokens.
        if (known == null) {
            known = read(decode(token));
            verified.put(token, known);
        }
        if (!known.expiry().isAfter(Instant.now())) {
            throw invalid("it has expired");
        }
        Identity current = clients.current(known.identity(), known.clientInstance())
                .orElseThrow(() -> invalid("its client was removed"));
        return new VerifiedToken(current, known.expiry(), known.clientInstance());
    }

    private Jwt decode(String token) {
        try {
            return decoder.decode(token);
        } catch (JwtValidationException refused) {
            throw invalid(requireNonNull(refused.getErrors().iterator().next().getDescription()));
        } catch (JwtException refused) {
            // The decoder wraps a failure to get the keys, which is not the token's fault.
            if (refused.getCause() instanceof Refused || refused.getCause() instanceof DataAccessException) {
                throw (RuntimeException) refused.getCause();
            }
            throw invalid("it must be a JWT that a key of the issuer has signed with one of " + format.algorithms());
        }
    }

    private VerifiedToken read(Jwt token) {
        Instant issuedAt = token.getIssuedAt();
        if (issuedAt != null && issuedAt.isAfter(Instant.now().plus(CLOCK_TOLERANCE))) {
            throw invalid("it is not valid yet");
        }
        var identity = new Identity(
                first(token, format.idClaims()) instanceof String id ? id : null,
                first(token, format.nameClaims()) instanceof String name ? name : null,
                roles(first(token, format.roleClaims())),
                issuedAt);
        return new VerifiedToken(
                identity,
                requireNonNullElse(token.getExpiresAt(), Instant.EPOCH),
                builtIn ? clientInstance(token) : null);
    }

    private static UUID clientInstance(Jwt token) {
        try {
            return UUID.fromString(requireNonNullElse(token.getSubject(), ""));
        } catch (IllegalArgumentException malformed) {
            throw invalid("it names no client");
        }
    }

    /** Roles come as a list or, like {@code scope}, as one text with spaces between them. */
    private static List<String> roles(@Nullable Object claim) {
        if (claim instanceof List<?> roles) {
            return roles.stream()
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .toList();
        }
        return claim instanceof String text ? List.of(text.split(" +")) : List.of();
    }

    private static @Nullable Object first(Jwt token, List<String> paths) {
        return paths.stream()
                .flatMap(path -> find(token.getClaims(), path))
                .findFirst()
                .orElse(null);
    }

    /** A dot leads into an object. It can also be part of a name, as in {@code https://example.org/roles}. */
    private static Stream<?> find(Map<?, ?> claims, String path) {
        return claims.entrySet().stream().flatMap(claim -> {
            String prefix = claim.getKey() + ".";
            if (path.startsWith(prefix) && claim.getValue() instanceof Map<?, ?> inner) {
                return find(inner, path.substring(prefix.length()));
            }
            return Stream.ofNullable(path.equals(claim.getKey()) ? claim.getValue() : null);
        });
    }

    private static Refused invalid(String why) {
        return new Refused(Cause.UNAUTHENTICATED, "Invalid token: " + why);
    }
}
