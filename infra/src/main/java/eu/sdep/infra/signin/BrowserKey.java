package eu.sdep.infra.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.events.Digest;
import eu.sdep.infra.database.Secrets;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.springframework.web.util.WebUtils;

/** The random value of a browser's cookie. A browser has one before it signs in, and gets a new one when it does. */
public record BrowserKey(String value) {
    public static final String COOKIE = "sdep-console";

    public static BrowserKey generate() {

        return new BrowserKey(HexFormat.of().formatHex(Secrets.generate()));
    }

    public static Optional<BrowserKey> of(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, COOKIE))
                .map(Cookie::getValue)
                .filter(value -> value.matches("[0-9a-f]{64}"))
                .map(BrowserKey::new);
    }

    /** A value that only the holder of this key can know, and that does not give the key away. */
    public String token(String purpose) {
        return Digest.of((purpose + " " + value).getBytes(UTF_8)).hex();
    }

    public boolean made(String purpose, String token) {
        return MessageDigest.isEqual(token(purpose).getBytes(UTF_8), token.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "BrowserKey[withheld]";
    }
}
