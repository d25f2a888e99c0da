package eu.sdep.infra.settings;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the operator chose about the console.
 *
 * @param url where browsers reach this server, without a path; an external issuer sends them back there
 * @param tiles a template for map tiles; null for a map without them
 */
public record ConsoleSettings(
        @Nullable String url,
        String oidcClientId,
        @Nullable String oidcClientSecret,
        @Nullable String tiles,
        String tileCredit) {
    private static final String ORIGIN = "https?://[A-Za-z0-9.-]+(:[0-9]{1,5})?";

    static ConsoleSettings from(Environment environment) {
        return new ConsoleSettings(
                matching(
                                environment,
                                "SDEP_PUBLIC_URL",
                                ORIGIN + "/?",
                                "an address without a path, such as https://sdep.example")
                        .map(url -> url.replaceFirst("/$", ""))
                        .orElse(null),
                requireNonNullElse(environment.text("SDEP_OIDC_CLIENT_ID"), "sdep-console"),
                environment.text("SDEP_OIDC_CLIENT_SECRET"),
                matching(
                                environment,
                                "SDEP_MAP_TILES",
                                ORIGIN + "/\\S*\\{z}\\S*",
                                "a template such as https://tiles.example/{z}/{x}/{y}.png")
                        .orElse(null),
                requireNonNullElse(environment.text("SDEP_MAP_CREDIT"), ""));
    }

    /** Whether browsers come over HTTPS, also when a proxy hides that from the server. */
    public boolean isHttps() {
        return url != null && url.startsWith("https:");
    }

    /** Empty without tiles. */
    public String tileOrigin() {
        return tiles == null ? "" : tiles.replaceFirst("^(" + ORIGIN + ").*", "$1");
    }

    private static Optional<String> matching(Environment environment, String name, String pattern, String expected) {
        return environment.parsed(
                name,
                Optional.empty(),
                expected,
                text -> Optional.of(Optional.of(text)
                        .filter(given -> given.matches(pattern))
                        .orElseThrow(IllegalArgumentException::new)));
    }

    @Override
    public String toString() {
        return "ConsoleSettings[" + url + "]";
    }
}
