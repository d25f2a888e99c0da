package eu.sdep.app.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the feed as server-sent events. */
final class EventStream implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final HttpResponse<InputStream> response;
    private final BufferedReader lines;

    record Sent(long id, String type, JsonNode data) {}

    EventStream(TestServer server, ApiClient reader, long lastEventId) throws IOException, InterruptedException {
        response = HTTP.send(
                HttpRequest.newBuilder(server.uri().resolve(ApiClient.REGISTRY + "/changes?after=0"))
                        .header("Authorization", "Bearer " + reader.token())
                        .header("Accept", "text/event-stream")
                        .header("Last-Event-ID", Long.toString(lastEventId))
                        .build(),
                HttpResponse.BodyHandlers.ofInputStream());
        lines = new BufferedReader(new InputStreamReader(response.body(), UTF_8));
    }

    int status() {
        return response.statusCode();
    }

    /** Null at the end of the stream. */
    Sent next() throws IOException {
        Map<String, String> fields = new HashMap<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.isEmpty()) {
                return new Sent(
                        Long.parseLong(fields.get("id")),
                        fields.get("event"),
                        JsonMapper.shared().readTree(fields.get("data")));
            }
            String[] field = line.split(": ", 2);
            fields.put(field[0], field[1]);
        }
        return null;
    }

    /** Null at the end of the stream. */
    Sent nextChange() throws IOException {
        Sent sent = next();
        while (sent != null && sent.type().equals("Position")) {
            sent = next();
        }
        return sent;
    }

    @Override
    public void close() throws IOException {
        response.body().close();
    }
}
