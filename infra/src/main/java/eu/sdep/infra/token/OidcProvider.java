package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.text.ParseException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The HTTP calls to an external issuer, each limited in time and size. Its endpoints are discovered at first use. */
final class OidcProvider {
    private static final Duration KEYS_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration TOKEN_TIMEOUT = Duration.ofSeconds(10);
    private static final int MAX_ANSWER_BYTES = 1 << 20;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI issuer;
    private volatile @Nullable Endpoints endpoints;

    private record Endpoints(URI keys, URI token, @Nullable URI authorization) {}

    record Reply(int status, String body) {}

    OidcProvider(URI issuer) {
        this.issuer = issuer;
    }

    JWKSet keys() throws IOException, ParseException {
        long deadline = System.nanoTime() + KEYS_TIMEOUT.toNanos();
        return JWKSet.parse(get(endpoints(deadline).keys(), deadline));
    }

    URI authorizationEndpoint() throws IOException, ParseException {
        return onIssuersHost(
                endpoints(System.nanoTime() + KEYS_TIMEOUT.toNanos()).authorization());
    }

    Reply requestToken(String form) throws IOException, ParseException {
        long deadline = System.nanoTime() + TOKEN_TIMEOUT.toNanos();
        return send(
                HttpRequest.newBuilder(endpoints(deadline).token())
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)),
                deadline);
    }

    private Endpoints endpoints(long deadline) throws IOException, ParseException {
        Endpoints known = endpoints;
        if (known == null) {
            URI discovery = URI.create(issuer.toString().replaceFirst("/$", "") + "/.well-known/openid-configuration");
            var document = JSONObjectUtils.parse(get(discovery, deadline));
            if (document == null) {
                throw new IOException("its discovery document is empty");
            }
            String name = JSONObjectUtils.getString(document, "issuer");
            if (!issuer.toString().equals(name)) {
                throw new IOException("it calls itself " + name + ", which SDEP_OIDC_ISSUER must match exactly");
            }
            known = new Endpoints(
                    onIssuersHost(JSONObjectUtils.getURI(document, "jwks_uri")),
                    onIssuersHost(JSONObjectUtils.getURI(document, "token_endpoint")),
                    JSONObjectUtils.getURI(document, "authorization_endpoint"));
            endpoints = known;
        }
        return known;
    }

    /** We call no host that the operator did not name, and never drop from HTTPS to HTTP. */
    private URI onIssuersHost(@Nullable URI endpoint) throws IOException {
        if (endpoint == null
                || !issuer.getScheme().equals(endpoint.getScheme())
                || !issuer.getHost().equalsIgnoreCase(endpoint.getHost())) {
            throw new IOException("its endpoint " + endpoint + " does not have the issuer's scheme and host");
        }
        return endpoint;
    }

    private String get(URI address, long deadline) throws IOException {
        Reply reply = send(HttpRequest.newBuilder(address), deadline);
        if (reply.status() != 200) {
            throw new IOException(address + " answered " + reply.status());
        }
        return reply.body();
    }

    /** A request's own time-out ends with the headers; this one also covers a body that trickles. */
    private Reply send(HttpRequest.Builder request, long deadline) throws IOException {
        var body = new ByteArrayOutputStream();
        var answer = http.sendAsync(
                request.header("Accept", "application/json").build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                    if (body.size() <= MAX_ANSWER_BYTES) {
                        body.writeBytes(bytes);
                    }
                })));
        try {
            int status = answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                    .statusCode();
            if (body.size() > MAX_ANSWER_BYTES) {
                throw new IOException("its answer is larger than " + MAX_ANSWER_BYTES + " bytes");
            }
            return new Reply(status, body.toString(UTF_8));
        } catch (ExecutionException | TimeoutException failure) {
            throw new IOException("no answer (" + failure + ")", failure);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new IOException("the call was interrupted", stop);
        } finally {
            answer.cancel(true);
        }
    }
}
