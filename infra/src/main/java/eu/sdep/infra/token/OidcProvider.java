package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.settings.TokenSettings;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.util.MultiValueMap;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The HTTP calls to an external issuer, each limited in time and size. Its endpoints are discovered at first use. */
final class OidcProvider {
    private static final Logger LOG = LoggerFactory.getLogger(OidcProvider.class);
    private static final Set<Integer> REFUSALS = Set.of(400, 401, 403);
    private static final long USUAL_LIFETIME_SECONDS = 300;
    private static final int MAX_ANSWER_BYTES = 1 << 20;

    /** A slow issuer must not take the threads that clients who have a token need. */
    private final Semaphore tokenRequests = new Semaphore(64);

    private final RestClient forDocuments = client(Duration.ofSeconds(5));
    private final RestClient forTokens = client(Duration.ofSeconds(10));
    private final TokenSettings.Oidc settings;
    private volatile @Nullable JsonNode discovered;

    OidcProvider(TokenSettings.Oidc settings) {
        this.settings = settings;
    }

    String keys() {
        return call(forDocuments.get().uri(endpoint("jwks_uri")), Set.of()).toString();
    }

    TokenResponse requestToken(MultiValueMap<String, String> form) {
        if (!tokenRequests.tryAcquire()) {
            throw unavailable("too many token requests are waiting for it");
        }
        try {
            var request = forTokens.post().uri(endpoint("token_endpoint"));
            if (form.containsKey("client_secret") && !takesSecretsInForms()) {
                String id = URLEncoder.encode(
                        requireNonNull(form.remove("client_id")).get(0), UTF_8);
                String secret = URLEncoder.encode(
                        requireNonNull(form.remove("client_secret")).get(0), UTF_8);
                request.headers(headers -> headers.setBasicAuth(id, secret));
            }
            JsonNode answer = call(
                    request.contentType(MediaType.APPLICATION_FORM_URLENCODED).body(form), REFUSALS);
            String token = answer.path("access_token").stringValue("");
            if (token.isEmpty()) {
                throw unavailable("its answer has no access_token");
            }
            return TokenResponse.bearer(token, answer.path("expires_in").asLong(USUAL_LIFETIME_SECONDS));
        } finally {
            tokenRequests.release();
        }
    }

    /** We call no host that the operator did not name, and never drop from HTTPS to HTTP. */
    URI endpoint(String name) {
        String address = discovery().path(name).stringValue("");
        try {
            URI endpoint = new URI(address);
            for (URI named : List.of(new URI(settings.format().issuer()), settings.discovery())) {
                if (named.getScheme().equals(endpoint.getScheme())
                        && named.getHost().equalsIgnoreCase(endpoint.getHost())) {
                    return endpoint;
                }
            }
        } catch (URISyntaxException malformed) {
            // Refused below.
        }
        // The operator may mend the issuer while this server runs.
        discovered = null;
        throw unavailable("its " + name + " '" + address
                + "' lacks the scheme and host of SDEP_OIDC_ISSUER or SDEP_OIDC_DISCOVERY_URL");
    }

    private boolean takesSecretsInForms() {
        JsonNode methods = discovery().path("token_endpoint_auth_methods_supported");
        return methods.isEmpty()
                || methods.valueStream()
                        .anyMatch(method -> method.stringValue("").equals("client_secret_post"));
    }

    private JsonNode discovery() {
        JsonNode document = discovered;
        if (document == null) {
            document = call(forDocuments.get().uri(settings.discovery()), Set.of());
            String name = document.path("issuer").stringValue("");
            if (!name.equals(settings.format().issuer())) {
                throw unavailable("it calls itself '" + name + "', which SDEP_OIDC_ISSUER must match exactly");
            }
            discovered = document;
        }
        return document;
    }

    /** @param refusals the statuses which mean that the client, not the issuer, is at fault */
    private static JsonNode call(RestClient.RequestHeadersSpec<?> request, Set<Integer> refusals) {
        try {
            return request.accept(MediaType.APPLICATION_JSON).exchangeForRequiredValue((sent, answer) -> {
                int status = answer.getStatusCode().value();
                // Closing the stream here keeps Spring from reading the rest of an answer that is too large.
                try (InputStream body = answer.getBody()) {
                    if (refusals.contains(status)) {
                        throw new Refused(
                                Cause.UNAUTHENTICATED, "The identity provider refused the client's credentials");
                    }
                    if (status != 200) {
                        throw unavailable(sent.getURI() + " answered " + status);
                    }
                    return JsonMapper.shared().readTree(body.readNBytes(MAX_ANSWER_BYTES));
                }
            });
        } catch (RestClientException failure) {
            throw unavailable(failure.toString());
        } catch (JacksonException malformed) {
            throw unavailable("its answer is not JSON of at most " + MAX_ANSWER_BYTES + " bytes");
        }
    }

    /** The time-out covers the whole answer, also a body that trickles. */
    private static RestClient client(Duration timeout) {
        var requests = new JdkClientHttpRequestFactory(
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build());
        requests.setReadTimeout(timeout);
        // With an interceptor Spring buffers a request and so sends its Content-Length, which some issuers need.
        return RestClient.builder()
                .requestFactory(requests)
                .requestInterceptor((request, body, next) -> next.execute(request, body))
                .build();
    }

    private static Refused unavailable(String why) {
        LOG.warn("The identity provider cannot be used: {}", why);
        return new Refused(Cause.UNAVAILABLE, "The identity provider is not available; try again shortly");
    }
}
