package eu.sdep.app.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.jwk.JWKSet;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import eu.sdep.infra.web.QueryString;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;

/** An OpenID Connect issuer that does as the test says. It starts out broken. */
final class LoopbackIssuer implements AutoCloseable {
    final AtomicInteger keyRequests = new AtomicInteger();
    final AtomicInteger tokenRequests = new AtomicInteger();
    volatile boolean broken = true;
    volatile boolean keysHang;
    volatile Signer signer = Signer.create();
    volatile int tokenStatus;
    volatile String tokenBody;
    /** If set, any other secret in a form is refused. */
    volatile String onlySecret;

    volatile String lastForm;
    volatile String lastAuthorization;
    volatile JWKSet otherKeys;
    volatile String name;
    volatile String authMethod = "client_secret_post";

    private final HttpServer server;

    LoopbackIssuer() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext(
                "/realm/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        "{\"issuer\":\"%2$s\",\"jwks_uri\":\"%1$s/keys\",\"authorization_endpoint\":\"%1$s/auth\",\"token_endpoint\":\"%1$s/token\",\"token_endpoint_auth_methods_supported\":[\"%3$s\"]}"
                                .formatted(url(), name == null ? url() : name, authMethod)));
        server.createContext("/realm/keys", exchange -> {
            keyRequests.incrementAndGet();
            if (!keysHang) {
                answer(exchange, 200, (otherKeys == null ? new JWKSet(signer.key()) : otherKeys).toString());
            }
        });
        server.createContext("/realm/token", exchange -> {
            lastForm = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            lastAuthorization = exchange.getRequestHeaders().getFirst("Authorization");
            tokenRequests.incrementAndGet();
            boolean wrong = onlySecret != null
                    && !onlySecret.equals(QueryString.parse(lastForm).orEmpty("client_secret"));
            answer(exchange, wrong ? 401 : tokenStatus, tokenBody);
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/realm";
    }

    private void answer(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(broken ? 500 : status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
