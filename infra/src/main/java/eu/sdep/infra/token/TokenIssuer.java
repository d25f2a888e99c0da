package eu.sdep.infra.token;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import eu.sdep.infra.client.Client;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.security.oauth2.jwt.JwtClaimsSet;
import org.springframework.security.oauth2.jwt.JwtEncoder;
import org.springframework.security.oauth2.jwt.JwtEncoderParameters;
import org.springframework.security.oauth2.jwt.NimbusJwtEncoder;
import org.springframework.stereotype.Component;

/** Issues access tokens with the claims that the reference implementation's Keycloak gives. */
@Component
public final class TokenIssuer {
    public static final String ISSUER = "urn:sdep:issuer";
    public static final String AUDIENCE = "sdep";
    static final Duration LIFETIME = Duration.ofMinutes(5);

    private final SigningKeys keys;

    TokenIssuer(SigningKeys keys) {
        this.keys = keys;
    }

    String issue(Client client) {
        Instant now = Instant.now();
        return sign(JwtClaimsSet.builder()
                .issuer(ISSUER)
                .audience(List.of(AUDIENCE))
                .subject(client.instance().toString())
                .issuedAt(now)
                .expiresAt(now.plus(LIFETIME))
                .claim("client_id", client.id())
                .claim("client_name", client.name())
                .claim("realm_access", Map.of("roles", client.identity().roles()))
                .build());
    }

    public String sign(JwtClaimsSet claims) {
        JwtEncoder encoder = new NimbusJwtEncoder(new ImmutableJWKSet<>(new JWKSet(keys.current())));
        return encoder.encode(JwtEncoderParameters.from(claims)).getTokenValue();
    }
}
