package eu.sdep.infra.web;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.http.HttpHeaders;

/** The headers that the contracts put on every answer. */
public final class StandardHeaders {
    /** On the answer to a write: the log position that its effect has reached. */
    public static final String POSITION = "Sdep-Position";

    /** Swagger UI sets inline styles. Unlike the reference, we allow no inline script and no other host. */
    public static final String DOCUMENTATION_POLICY = policy(" 'unsafe-inline'", "");

    private static final List<String> V1_DOMAINS =
            List.of("/api/auth/", "/api/str/", "/api/ca/", "/api/ama/", "/api/sta/", "/api/lsa/", "/api/lma/");
    private static final String STRICT_POLICY = policy("", "");
    private static final String PERMISSIONS =
            "geolocation=(), microphone=(), camera=(), payment=(), usb=(), magnetometer=(), gyroscope=()";

    private StandardHeaders() {}

    static void set(Exchange exchange, HttpServletResponse response) {
        boolean v0 = exchange.face() == Face.V0;
        response.setHeader("X-Request-Id", exchange.requestId().toString());
        response.setHeader("X-Frame-Options", "DENY");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "no-referrer");
        response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader(
                "Cross-Origin-Embedder-Policy", v0 || exchange.face() == Face.CONSOLE ? "unsafe-none" : "require-corp");
        response.setHeader("Permissions-Policy", v0 ? PERMISSIONS + ", speaker=(self)" : PERMISSIONS);
        response.setHeader("Content-Security-Policy", STRICT_POLICY);
        if (!v0) {
            response.setHeader("Strict-Transport-Security", "max-age=31536000; includeSubDomains; preload");
        }
        if (exchange.face() == Face.V1) {
            response.setHeader("API-Version", Face.V1_RELEASE);
        }
        if (forbidsCaching(exchange)) {
            response.setHeader(
                    HttpHeaders.CACHE_CONTROL, "no-store, no-cache, must-revalidate, proxy-revalidate, max-age=0");
            response.setHeader(HttpHeaders.PRAGMA, "no-cache");
        }
    }

    private static boolean forbidsCaching(Exchange exchange) {
        String path = exchange.decodedPath();
        return switch (exchange.face()) {
            case V0 -> path.startsWith("/api/v0/auth/") || path.equals("/api/v0/openapi.json");
            case V1 -> V1_DOMAINS.stream().anyMatch(path::startsWith);
            case REGISTRY, CONSOLE -> true;
        };
    }

    /** @param tileOrigin where the map's tiles come from; empty for none */
    public static String consolePolicy(String tileOrigin) {
        return policy("", (" " + tileOrigin).stripTrailing());
    }

    private static String policy(String moreStyles, String moreImages) {
        return "default-src 'self'; script-src 'self'; style-src 'self'" + moreStyles
                + "; img-src 'self' data:" + moreImages
                + "; font-src 'self'; connect-src 'self'; frame-ancestors 'none'; base-uri 'self'"
                + "; object-src 'none'; form-action 'self'";
    }
}
