package eu.sdep.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.security.MessageDigest;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.csrf.DeferredCsrfToken;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;
import org.springframework.stereotype.Component;

/**
 * Keeps Spring Security's CSRF token: in the session after the sign-in, and in a cookie before it, so that a visitor
 * who is not signed in stores nothing on the server.
 */
@Component
public final class Csrf implements CsrfTokenRepository, CsrfTokenRequestHandler {
    static final String FIELD = "csrf";

    private static final CsrfTokenRequestHandler MASKING = new XorCsrfTokenRequestAttributeHandler();

    private final HttpSessionCsrfTokenRepository session = new HttpSessionCsrfTokenRepository();
    private final CookieCsrfTokenRepository cookie = new CookieCsrfTokenRepository();

    Csrf(Settings settings) {
        cookie.setCookieName("sdep-csrf");
        cookie.setCookiePath(Visit.ROOT);
        cookie.setCookieCustomizer(builder -> builder.sameSite("Lax")
                .secure(settings.console().isHttps() || builder.build().isSecure()));
    }

    static String token(HttpServletRequest request) {
        return ((CsrfToken) requireNonNull(request.getAttribute(CsrfToken.class.getName()))).getToken();
    }

    /** Spring's filter would have to read a form outside the limits of its route, so the page calls {@link #check}. */
    public static boolean isForm(HttpServletRequest request) {
        return Uploads.isMultipart(request)
                || String.valueOf(request.getContentType()).startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE);
    }

    static void check(HttpServletRequest request, String sent) {
        CsrfToken expected =
                ((DeferredCsrfToken) requireNonNull(request.getAttribute(DeferredCsrfToken.class.getName()))).get();
        var withField = new HttpServletRequestWrapper(request) {
            @Override
            public String getParameter(String name) {
                return sent;
            }
        };
        if (!MessageDigest.isEqual(
                expected.getToken().getBytes(UTF_8), unmask(withField, expected).getBytes(UTF_8))) {
            throw new Refused(
                    Cause.FORBIDDEN,
                    "This form has expired, or did not come from this site. Go back, reload the page and try again.");
        }
    }

    private static String unmask(HttpServletRequest request, CsrfToken expected) {
        try {
            return requireNonNullElse(MASKING.resolveCsrfTokenValue(request, expected), "");
        } catch (IllegalArgumentException notText) {
            return "";
        }
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
        MASKING.handle(request, response, token);
    }

    @Override
    public String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken expected) {
        return unmask(request, expected);
    }

    @Override
    public CsrfToken generateToken(HttpServletRequest request) {
        return session.generateToken(request);
    }

    @Override
    public void saveToken(@Nullable CsrfToken token, HttpServletRequest request, HttpServletResponse response) {
        store(request).saveToken(token, request, response);
    }

    @Override
    public @Nullable CsrfToken loadToken(HttpServletRequest request) {
        return store(request).loadToken(request);
    }

    private CsrfTokenRepository store(HttpServletRequest request) {
        return request.getSession(false) == null ? cookie : session;
    }
}
