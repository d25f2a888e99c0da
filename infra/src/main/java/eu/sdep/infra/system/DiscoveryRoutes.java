package eu.sdep.infra.system;

import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.token.TokenGrant;
import eu.sdep.infra.web.Route;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** Tells an OAuth library how to get a token (RFC 8414). It holds under an external issuer too, as requests are passed on. */
@Hidden
@RestController
record DiscoveryRoutes(Settings settings, TokenGrant grant) {
    private static final String KEYS = "/.well-known/jwks.json";

    /** Libraries that read it as OpenID Connect's document insist on the keys and the subject types. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Metadata(
            String issuer,
            String tokenEndpoint,
            String jwksUri,
            List<String> grantTypesSupported,
            List<String> tokenEndpointAuthMethodsSupported,
            List<String> tokenEndpointAuthSigningAlgValuesSupported,
            List<String> responseTypesSupported,
            List<String> subjectTypesSupported) {}

    /** Many libraries ask only at OpenID Connect's path unless they are told otherwise. */
    @GetMapping({"/.well-known/oauth-authorization-server", "/.well-known/openid-configuration"})
    @Route(id = "discovery", summary = "Says how to get a token", action = Route.UNLOGGED, open = true)
    ResponseEntity<Metadata> metadata(HttpServletRequest request) {
        String origin = origin(request);
        // The answer may repeat the Host header, so no cache may give it to another caller.
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(new Metadata(
                        origin,
                        origin + TokenRoutes.V1,
                        origin + KEYS,
                        List.of("client_credentials"),
                        settings.tokens().secretsOnV1()
                                ? List.of("client_secret_basic", "client_secret_post", "private_key_jwt")
                                : List.of("private_key_jwt"),
                        List.of("RS256"),
                        List.of("none"),
                        List.of("public")));
    }

    @GetMapping(KEYS)
    @Route(id = "keys", summary = "Gives the keys that verify tokens", action = Route.UNLOGGED, open = true)
    ResponseEntity<String> keys() {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(grant.keySet());
    }

    /** A library refuses an issuer that is not the address at which it asked. */
    private String origin(HttpServletRequest request) {
        String named = settings.console().url();
        if (named != null) {
            return named;
        }
        StringBuffer url = request.getRequestURL();
        return url.substring(0, url.length() - request.getRequestURI().length());
    }
}
