package eu.sdep.infra.token;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.settings.TokenSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwtClaimsSet;
import org.springframework.security.oauth2.jwt.JwtEncoderParameters;
import org.springframework.security.oauth2.jwt.NimbusJwtEncoder;
import org.springframework.stereotype.Component;

/** Gives tokens to the clients of {@code sdep client add}, with the claims that the reference's Keycloak gives. */
@Component
public record BuiltInIssuer(Clients clients, Assertions assertions, SigningKeys keys) implements Issuer {
    public static final String NAME = "urn:sdep:issuer";
    public static final String AUDIENCE = "sdep";
    static final Duration TOKEN_LIFETIME = Duration.ofMinutes(5);

    @Override
    public TokenSettings.Format format() {
        return new TokenSettings.Format(
                NAME,
                AUDIENCE,
                List.of(SignatureAlgorithm.RS256),
                List.of("client_id"),
                List.of("client_name"),
                List.of("realm_access.roles"));
    }

    @Override
    public TokenResponse grantForSecret(String clientId, String secret) {
        return issue(clients.authenticate(clientId, secret)
                .orElseThrow(() -> new Refused(Cause.UNAUTHENTICATED, "The client id or secret is wrong")));
    }

    @Override
    public TokenResponse grantForAssertion(String clientId, String assertion) {
        return issue(assertions.redeem(clientId, assertion));
    }

    @Override
    public List<JWK> keys(JWKSelector wanted) {
        return wanted.select(keys.publicKeys());
    }

    public String sign(JwtClaimsSet claims) {
        return new NimbusJwtEncoder(new ImmutableJWKSet<>(new JWKSet(keys.current())))
                .encode(JwtEncoderParameters.from(claims))
                .getTokenValue();
    }

    private TokenResponse issue(Client client) {
        Instant now = Instant.now();
        String token = sign(JwtClaimsSet.builder()
                .issuer(NAME)
                .audience(List.of(AUDIENCE))
                .subject(client.instance().toString())
                .issuedAt(now)
                .expiresAt(now.plus(TOKEN_LIFETIME))
                .claim("client_id", client.id())
                .claim("client_name", client.name())
                .claim("realm_access", Map.of("roles", client.roleClaims()))
                .build());
        return TokenResponse.bearer(token, TOKEN_LIFETIME.toSeconds());
    }
}
