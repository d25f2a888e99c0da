package eu.sdep.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.registry.RegistrationBatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One client of a running server, signed in with its id and secret. Any answer but the expected one is an error. */
public final class ApiClient {

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final int OK = 200;
    private static final int CREATED = 201;

    private record Bulk(List<?> activities) {}

    private final URI server;
    private final String token;

    private ApiClient(URI server, String token) {
        this.server = server;
        this.token = token;
    }

    public static ApiClient signIn(URI server, String id, String secret) throws IOException, InterruptedException {
        String form =
                "client_id=" + URLEncoder.encode(id, UTF_8) + "&client_secret=" + URLEncoder.encode(secret, UTF_8);
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve("/api/v0/auth/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form));
        JsonNode answer = JsonMapper.shared().readTree(send(request, OK).body());
        return new ApiClient(server, answer.required("access_token").asString());
    }

    public JsonNode get(String path) throws IOException, InterruptedException {
        return JsonMapper.shared().readTree(download(path));
    }

    public byte[] download(String path) throws IOException, InterruptedException {
        return send(request(path), OK).body();
    }

    public void uploadArea(String id, String name, byte[] zip) throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        var body = new ByteArrayOutputStream();
        body.writeBytes((part + "\"areaId\"\r\n\r\n" + id + "\r\n").getBytes(UTF_8));
        body.writeBytes((part + "\"areaName\"\r\n\r\n" + name + "\r\n").getBytes(UTF_8));
        body.writeBytes((part + "\"file\"; filename=\"" + id + ".zip\"\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(zip);
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        post("/api/v0/ca/areas", "multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    void put(String path, Object body) throws IOException, InterruptedException {
        exchange("PUT", path, body);
    }

    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        return exchange("POST", path, body);
    }

    void patch(String path, Object body) throws IOException, InterruptedException {
        exchange("PATCH", path, body);
    }

    private JsonNode exchange(String method, String path, Object body) throws IOException, InterruptedException {
        HttpRequest.Builder request = request(path)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofByteArray(JsonMapper.shared().writeValueAsBytes(body)));
        return JsonMapper.shared().readTree(send(request, OK, CREATED).body());
    }

    /** The route answers 200 also when it refuses a registration, so its items are checked. */
    void register(RegistrationBatch batch) throws IOException, InterruptedException {
        for (JsonNode item : post("/api/registry/v1/registrations", batch).required("items")) {
            if (item.required("result").asString().equals("refused")) {
                throw new IOException("A registration was refused: " + item);
            }
        }
    }

    /** Gives the log position that the submission reached. */
    long submit(Booking activity) throws IOException, InterruptedException {
        return postJson("/api/v0/str/activities", activity)
                .headers()
                .firstValueAsLong("Sdep-Position")
                .orElseThrow();
    }

    /** Sends as few bulk requests as the limit allows. On return, every activity is acknowledged. */
    public void submitAll(List<?> activities) throws IOException, InterruptedException {
        for (int from = 0; from < activities.size(); from += ActivityReader.MAX_BATCH) {
            int to = Math.min(from + ActivityReader.MAX_BATCH, activities.size());
            postJson("/api/v0/str/activities/bulk", new Bulk(activities.subList(from, to)));
        }
    }

    private HttpResponse<byte[]> postJson(String path, Object body) throws IOException, InterruptedException {
        return post(path, "application/json", JsonMapper.shared().writeValueAsBytes(body));
    }

    private HttpResponse<byte[]> post(String path, String type, byte[] body) throws IOException, InterruptedException {
        return send(request(path).header("Content-Type", type).POST(BodyPublishers.ofByteArray(body)), CREATED);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.resolve(path)).header("Authorization", "Bearer " + token);
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request, int... expected)
            throws IOException, InterruptedException {
        HttpResponse<byte[]> response = HTTP.send(request.timeout(TIMEOUT).build(), BodyHandlers.ofByteArray());
        if (IntStream.of(expected).noneMatch(status -> status == response.statusCode())) {
            throw new IOException(response.request().method() + " " + response.uri() + " answered "
                    + response.statusCode() + ": " + new String(response.body(), UTF_8));
        }
        return response;
    }
}
