package eu.sdep.infra.settings;

import static eu.sdep.infra.settings.Environment.require;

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
                environment.optional(
                        "SDEP_PUBLIC_URL",
                        "an address without a path, such as https://sdep.example",
                        text -> matching(text, ORIGIN + "/?").replaceFirst("/$", "")),
                environment.text("SDEP_OIDC_CLIENT_ID", "sdep-console"),
                environment.text("SDEP_OIDC_CLIENT_SECRET"),
                environment.optional(
                        "SDEP_MAP_TILES",
                        "a template such as https://tiles.example/{z}/{x}/{y}.png",
                        text -> matching(text, ORIGIN + "/\\S*\\{z}\\S*")),
                environment.text("SDEP_MAP_CREDIT", ""));
    }

    /** Whether browsers come over HTTPS, also when a proxy hides that from the server. */
    public boolean isHttps() {
        return url != null && url.startsWith("https:");
    }

    /** Empty without tiles. */
    public String tileOrigin() {
        return tiles == null ? "" : tiles.replaceFirst("^(" + ORIGIN + ").*", "$1");
    }

    private static String matching(String text, String pattern) {
        require(text.matches(pattern));
        return text;
    }

    @Override
    public String toString() {
        return "ConsoleSettings[" + url + "]";
    }
}
