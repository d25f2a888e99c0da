package eu.sdep.app.support;

import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.token.BuiltInIssuer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.security.oauth2.jwt.JwtClaimsSet;

/** Tokens that the server's own issuer signs but would never hand out, as another issuer might. */
public final class Tokens {
    private Tokens() {}

    public static ApiClient withRoles(TestServer server, String clientId, List<String> roles) {
        return withClaims(
                server, claims -> claims.putAll(Map.of("client_id", clientId, "realm_access", Map.of("roles", roles))));
    }

    /** A new client that is both platform and authority, until {@code change} says otherwise. */
    public static ApiClient withClaims(TestServer server, Consumer<Map<String, Object>> change) {
        Clients clients = server.bean(Clients.class);
        String id = Unique.id("client");
        String secret = clients.add(id, "A client", Set.of(ClientRole.PLATFORM));
        JwtClaimsSet claims = JwtClaimsSet.builder()
                .subject(clients.authenticate(id, secret)
                        .orElseThrow()
                        .instance()
                        .toString())
                .issuer(BuiltInIssuer.NAME)
                .audience(List.of(BuiltInIssuer.AUDIENCE))
                .expiresAt(Instant.now().plus(Duration.ofHours(1)))
                // Not the registered id, or the server would use the registered name instead of the claim.
                .claim("client_id", Unique.id("client"))
                .claim("client_name", "A client")
                .claim("realm_access", Map.of("roles", List.of("sdep_str", "sdep_ca", "sdep_read", "sdep_write")))
                .claims(change)
                .build();
        return server.anonymous().withToken(server.bean(BuiltInIssuer.class).sign(claims));
    }
}
