package eu.sdep.infra.settings;

import static eu.sdep.infra.settings.Environment.require;

import eu.sdep.infra.database.StartupFailure;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;

/**
 * Who issues tokens, and for what.
 *
 * @param oidc null for the built-in issuer
 * @param assertionAudience null for the value that was made with the database
 */
public record TokenSettings(@Nullable Oidc oidc, @Nullable String assertionAudience, boolean secretsOnV1) {
    /**
     * @param discovery where this server reads the issuer's discovery document
     * @param parameters added to each request that asks the issuer for a token, such as {@code scope}
     */
    public record Oidc(Format format, URI discovery, Map<String, String> parameters) {}

    /**
     * What an issuer's tokens look like. Of each list of claims, the first one that a token has is used.
     *
     * @param issuer compared with {@code iss} letter for letter
     */
    public record Format(
            String issuer,
            String audience,
            List<SignatureAlgorithm> algorithms,
            List<String> idClaims,
            List<String> nameClaims,
            List<String> roleClaims) {}

    static TokenSettings from(Environment environment) {
        String audience = environment.text("SDEP_ASSERTION_AUDIENCE");
        return new TokenSettings(
                oidc(environment),
                audience == null ? null : audience.strip(),
                environment.flag("SDEP_V1_SECRETS", true));
    }

    private static @Nullable Oidc oidc(Environment environment) {
        String issuer = environment.parsed(
                "SDEP_OIDC_ISSUER", "", "a URL such as https://login.example/realms/sdep", TokenSettings::url);
        String audience = environment.text("SDEP_OIDC_AUDIENCE");
        if (issuer.isEmpty() != (audience == null)) {
            throw new StartupFailure("Set both SDEP_OIDC_ISSUER and SDEP_OIDC_AUDIENCE, or neither.");
        }
        if (audience == null) {
            return null;
        }
        var format = new Format(
                issuer,
                audience.strip(),
                environment.parsed(
                        "SDEP_OIDC_ALGORITHMS",
                        List.of(SignatureAlgorithm.RS256, SignatureAlgorithm.PS256, SignatureAlgorithm.ES256),
                        "RSA or ECDSA algorithms, such as RS512,ES384",
                        text -> names(text).stream()
                                .map(SignatureAlgorithm::valueOf)
                                .toList()),
                claims(environment, "SDEP_OIDC_ID_CLAIM", "client_id"),
                claims(environment, "SDEP_OIDC_NAME_CLAIM", "client_name"),
                claims(environment, "SDEP_OIDC_ROLES_CLAIM", "realm_access.roles"));
        String discovery = environment.parsed(
                "SDEP_OIDC_DISCOVERY_URL",
                issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration",
                "the URL of a discovery document",
                TokenSettings::url);
        Map<String, String> parameters = new LinkedHashMap<>();
        Map.of("scope", "SDEP_OIDC_SCOPE", "audience", "SDEP_OIDC_REQUEST_AUDIENCE", "resource", "SDEP_OIDC_RESOURCE")
                .forEach((parameter, setting) -> Optional.ofNullable(environment.text(setting))
                        .ifPresent(value -> parameters.put(parameter, value.strip())));
        return new Oidc(format, URI.create(discovery), parameters);
    }

    private static List<String> claims(Environment environment, String setting, String usual) {
        return environment.parsed(
                setting, List.of(usual), "names of claims, with commas between them", TokenSettings::names);
    }

    private static List<String> names(String text) {
        List<String> names = List.of(text.split(" *, *", -1));
        require(!names.contains(""));
        return names;
    }

    private static String url(String text) {
        require(text.matches("https?://[^#@]+") && URI.create(text).getHost() != null);
        return text;
    }
}
