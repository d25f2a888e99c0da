package eu.sdep.infra.settings;

import eu.sdep.infra.database.StartupFailure;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who issues tokens, and for what.
 *
 * @param oidc null for the built-in issuer
 * @param assertionAudience null for the value that was made with the database
 */
public record TokenSettings(@Nullable Oidc oidc, @Nullable String assertionAudience, boolean secretsOnV1) {
    /** {@code issuer} is compared with the {@code iss} of tokens letter for letter. */
    public record Oidc(URI issuer, String audience) {}

    static TokenSettings from(Environment environment) {
        String audience = environment.text("SDEP_ASSERTION_AUDIENCE");
        return new TokenSettings(
                oidc(environment),
                audience == null ? null : audience.strip(),
                environment.flag("SDEP_V1_SECRETS", true));
    }

    private static @Nullable Oidc oidc(Environment environment) {
        Optional<URI> issuer = environment.parsed(
                "SDEP_OIDC_ISSUER",
                Optional.empty(),
                "a URL such as https://login.example/realms/sdep",
                text -> Optional.of(webAddress(text)));
        String audience = environment.text("SDEP_OIDC_AUDIENCE");
        if (issuer.isPresent() != (audience != null)) {
            throw new StartupFailure("Set both SDEP_OIDC_ISSUER and SDEP_OIDC_AUDIENCE, or neither.");
        }
        return audience == null ? null : new Oidc(issuer.orElseThrow(), audience.strip());
    }

    private static URI webAddress(String text) {
        URI address = URI.create(text);
        if (!text.matches("https?://[^?#@]+") || address.getHost() == null) {
            throw new IllegalArgumentException();
        }
        return address;
    }
}
