package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A client's id and secret. One that was not sent is empty. */
record Credentials(String id, String secret) {
    private static final Credentials NONE = new Credentials("", "");
    private static final String BASIC = "Basic ";

    /**
     * One or two readings of a request, the likelier first. RFC 6749 form-encodes HTTP Basic credentials and many
     * clients do not, and nothing in the header says which was done. The second reading follows from the first, so it
     * gives no free guess. For each value, a filled-in field of the form wins.
     */
    static List<Credentials> readings(UnaryOperator<String> form, @Nullable String authorization) {
        return basic(authorization).plainAndDecoded().stream()
                .map(basic -> new Credentials(
                        firstGiven(form.apply("client_id"), basic.id),
                        firstGiven(form.apply("client_secret"), basic.secret)))
                .distinct()
                .toList();
    }

    static String firstGiven(String preferred, String other) {
        return preferred.isEmpty() ? other : preferred;
    }

    private List<Credentials> plainAndDecoded() {
        try {
            var decoded = new Credentials(URLDecoder.decode(id, UTF_8), URLDecoder.decode(secret, UTF_8));
            // Secrets often hold a plus, and seldom a space or something that looks like an escape.
            return id.contains("%") || secret.contains("%") ? List.of(decoded, this) : List.of(this, decoded);
        } catch (IllegalArgumentException strayPercent) {
            return List.of(this);
        }
    }

    private static Credentials basic(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return NONE;
        }
        try {
            String pair = new String(
                    Base64.getDecoder().decode(header.substring(BASIC.length()).strip()), UTF_8);
            int colon = pair.indexOf(':');
            return colon < 0 ? NONE : new Credentials(pair.substring(0, colon), pair.substring(colon + 1));
        } catch (IllegalArgumentException malformed) {
            return NONE;
        }
    }

    @Override
    public String toString() {
        return "Credentials[withheld]";
    }
}
