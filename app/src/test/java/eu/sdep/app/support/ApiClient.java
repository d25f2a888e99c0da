package eu.sdep.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One caller of the API over real HTTP. It never changes: {@link #with} gives a copy. */
public final class ApiClient {
    public static final String V0 = "/api/v0";
    public static final String REGISTRY = "/api/registry/v1";
    public static final String JSON = "application/json";
    public static final String FORM = "application/x-www-form-urlencoded";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI server;
    private final String id;
    private final String secret;
    private final Map<String, String> headers;

    ApiClient(URI server, String id, String secret, Map<String, String> headers) {
        this.server = server;
        this.id = id;
        this.secret = secret;
        this.headers = headers;
    }

    /** Somebody without a token. */
    public static ApiClient at(URI server) {
        return new ApiClient(server, null, null, Map.of());
    }

    public static ApiClient signIn(URI server, String id, String secret) {
        return new ApiClient(server, id, secret, Map.of()).signedIn();
    }

    public String id() {
        return id;
    }

    public String secret() {
        return secret;
    }

    public String token() {
        return headers.get("Authorization").substring("Bearer ".length());
    }

    public ApiClient with(String header, String value) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(headers);
        all.put(header, value);
        return new ApiClient(server, id, secret, all);
    }

    public ApiClient withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    /** Nothing is escaped. */
    public ApiClient withBasic(String user, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    public ApiClient signedIn() {
        Answer answer = new ApiClient(server, id, secret, Map.of())
                .post(V0 + "/auth/token", FORM, "client_id=" + id + "&client_secret=" + encode(secret));
        return withToken(answer.expect(200).string("/access_token"));
    }

    public Answer get(String path) {
        return send("GET", path, null, null);
    }

    public Answer delete(String path) {
        return send("DELETE", path, null, null);
    }

    public Answer post(String path, String contentType, String body) {
        return send("POST", path, contentType, body.getBytes(UTF_8));
    }

    public Answer upload(Multipart form) {
        return send("POST", V0 + "/ca/areas", Multipart.CONTENT_TYPE, form.bytes());
    }

    /** Uploads an area under an id that nobody has used, and gives that id. */
    public String newArea() {
        String areaId = Unique.id("area");
        upload(Multipart.area(areaId)).expect(201);
        return areaId;
    }

    public Answer submit(ActivityJson activity) {
        return post(V0 + "/str/activities", JSON, activity.toString());
    }

    /** An item is an {@link ActivityJson}, or JSON text. */
    public Answer submitBulk(Object... items) {
        return submitBulk(Arrays.asList(items));
    }

    public Answer submitBulk(List<?> items) {
        return post(V0 + "/str/activities/bulk", JSON, "{\"activities\":" + items + "}");
    }

    /** The number that a v0 list's {@code /count} route gives. */
    public long count(String list) {
        return get(V0 + list + "/count").expect(200).at("/count").longValue();
    }

    /** Every request of every test goes through here. */
    public Answer send(String method, String path, String contentType, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.resolve("/") + path.substring(1)))
                .timeout(Duration.ofMinutes(2))
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        if (contentType != null) {
            request.setHeader("Content-Type", contentType);
        }
        headers.forEach(request::setHeader);
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            Contract.check(response);
            return new Answer(method + " " + path, response);
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + path, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Makes text safe as one path segment or one query value. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
