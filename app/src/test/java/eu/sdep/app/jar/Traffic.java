package eu.sdep.app.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Multipart;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Clients that write to two nodes and read from the other, and their record of what they were told. */
final class Traffic implements AutoCloseable {
    static final String PLATFORM = "site";
    static final String AUTHORITY = "town";

    private static final String AREA = "centre";
    private static final int WRITERS = 4;
    private static final int CONTESTED_IDS = 3;
    private static final int IMPORTED_ROWS = 1100;
    private static final int NO_ANSWER = 0;
    private static final Duration PAUSE = Duration.ofMillis(150);
    private static final Duration GLANCE = Duration.ofSeconds(1);
    private static final Duration TOKEN_AGE = Duration.ofMinutes(1);

    /** Its name is the registration number of its activities. The last id is one that other batches write too. */
    record Batch(String name, List<String> ids) {}

    private record Reply(int status, String body) {}

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
    private final List<Future<?>> writers = new ArrayList<>();
    private final AtomicInteger numbers = new AtomicInteger();
    private final Set<Batch> sent = ConcurrentHashMap.newKeySet();
    private final Set<Batch> acknowledged = ConcurrentHashMap.newKeySet();
    private final Set<String> surprises = ConcurrentHashMap.newKeySet();
    private final Map<String, String> tokens = new ConcurrentHashMap<>();
    private final Map<String, String> secrets;
    private final List<Node> nodes;
    private Instant signedIn = Instant.EPOCH;
    private volatile boolean stopped;

    Traffic(List<Node> nodes, Map<String, String> secrets) {
        this.nodes = nodes;
        this.secrets = secrets;
    }

    void start() {
        renewTokens();
        Reply area = upload(nodes.get(0), AUTHORITY, "/api/v0/ca/areas", Multipart.area(AREA));
        assertThat(area.status()).as(area.body()).isEqualTo(201);
        for (int number = 0; number < WRITERS; number++) {
            Node node = nodes.get(number % 2);
            boolean retries = number < 2;
            writers.add(threads.submit(() -> keepWriting(node, retries)));
        }
    }

    Set<Batch> sent() {
        return sent;
    }

    Set<Batch> acknowledged() {
        return acknowledged;
    }

    /** Answers that no fault excuses. */
    Set<String> surprises() {
        return surprises;
    }

    Node other(Node node) {
        return nodes.get(1 - nodes.indexOf(node));
    }

    /** Needs a healthy first node. */
    void renewTokens() {
        if (signedIn.plus(TOKEN_AGE).isAfter(Instant.now())) {
            return;
        }
        signedIn = Instant.now();
        secrets.forEach((id, secret) -> {
            var form = HttpRequest.newBuilder(nodes.get(0).uri().resolve("/api/v0/auth/token"))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(
                            "client_id=" + id + "&client_secret=" + URLEncoder.encode(secret, StandardCharsets.UTF_8)));
            tokens.put(id, eventually(() -> send(form)).required("access_token").stringValue());
        });
    }

    /** Whether the node takes a new batch at the first attempt. */
    boolean writes(Node node) {
        return write(node, nextBatch(), false);
    }

    /** Signing a checkpoint needs the read models to hold the whole log. */
    boolean reads(Node node) {
        return send(request(node, AUTHORITY, "/api/registry/v1/log/checkpoint")).status() == 200;
    }

    JsonNode get(Node node, String client, String path) {
        return eventually(() -> send(request(node, client, path)));
    }

    /** Imports new stays on behalf of a platform of their own, and gives the check that the job came to its end. */
    Consumer<Node> startImport(Node node, String importer) {
        String name = "import" + numbers.incrementAndGet();
        String csv = IntStream.range(0, IMPORTED_ROWS)
                .mapToObj(row ->
                        "%s-%d,https://rentals.example/1,%s,Mill Lane,8,3511AB,Eastby,2026-05-04 15:00,2026-05-09 10:00\n"
                                .formatted(name, row, name))
                .collect(Collectors.joining(
                        "",
                        "activityId,url,registrationNumber,Street,House number,Postcode,City,Check-in,Check-out\n",
                        ""));
        Multipart form = Imported.form("stays.csv", csv.getBytes(StandardCharsets.UTF_8), "areaId", AREA);
        Reply started = upload(node, importer, Imported.IMPORTS, form);
        assertThat(started.status()).as(started.body()).isEqualTo(202);
        String job = Imported.IMPORTS + "/"
                + JsonMapper.shared().readTree(started.body()).required("id").stringValue();
        return survivor -> {
            JsonNode ended = await().atMost(SdepProcess.PATIENCE)
                    .until(
                            () -> get(survivor, importer, job),
                            state -> !state.required("status").stringValue().equals("running"));
            assertThat(ended.required("created").intValue()).as("%s", ended).isEqualTo(IMPORTED_ROWS);
        };
    }

    /** Waits for the requests under way. */
    void stop() throws Exception {
        stopped = true;
        for (Future<?> writer : writers) {
            writer.get();
        }
    }

    @Override
    public void close() {
        stopped = true;
        threads.shutdownNow();
    }

    /** One kind of client gives a batch up; the other repeats it under its key, on each node by turns. */
    private void keepWriting(Node home, boolean retries) {
        while (!stopped) {
            Batch batch = nextBatch();
            Node node = home;
            while (!write(node, batch, retries) && retries && !stopped) {
                node = other(node);
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            if (acknowledged.contains(batch)) {
                readBack(other(node), batch);
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private Batch nextBatch() {
        int number = numbers.incrementAndGet();
        String name = "batch" + number;
        List<String> ids = new ArrayList<>();
        IntStream.rangeClosed(0, number % 5).forEach(item -> ids.add(name + "-" + item));
        ids.add("contested-" + number % CONTESTED_IDS);
        var batch = new Batch(name, List.copyOf(ids));
        sent.add(batch);
        return batch;
    }

    /** On v0, which stores a version for each time that it takes an item, so that a double write shows. */
    private boolean write(Node node, Batch batch, boolean keyed) {
        List<ActivityJson> items = batch.ids().stream()
                .map(id -> ActivityJson.activity(id, AREA).with("registrationNumber", batch.name()))
                .toList();
        var request = request(node, PLATFORM, "/api/v0/str/activities/bulk")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"activities\":" + items + "}"));
        Reply reply = send(keyed ? request.header("Idempotency-Key", batch.name()) : request);
        if (reply.status() == 201) {
            acknowledged.add(batch);
        }
        return is(201, reply, "Writing " + batch.name());
    }

    private void readBack(Node node, Batch batch) {
        String path =
                "/api/registry/v1/activities/" + PLATFORM + "/" + batch.ids().get(0);
        is(200, send(request(node, AUTHORITY, path).timeout(GLANCE)), "Reading the acknowledged " + batch.name());
    }

    private boolean is(int expected, Reply reply, String what) {
        if (reply.status() != expected && reply.status() != 503 && reply.status() != NO_ANSWER) {
            surprises.add(what + " gave " + reply);
        }
        return reply.status() == expected;
    }

    private Reply upload(Node node, String client, String path, Multipart form) {
        return send(request(node, client, path)
                .header("Content-Type", Multipart.CONTENT_TYPE)
                .POST(HttpRequest.BodyPublishers.ofByteArray(form.bytes())));
    }

    private HttpRequest.Builder request(Node node, String client, String path) {
        return HttpRequest.newBuilder(node.uri().resolve(path))
                .timeout(SdepProcess.PATIENCE)
                .header("Authorization", "Bearer " + tokens.get(client));
    }

    private static JsonNode eventually(Callable<Reply> call) {
        Reply reply = await().atMost(SdepProcess.PATIENCE).until(call, answer -> answer.status() != 503);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return JsonMapper.shared().readTree(reply.body());
    }

    private Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body());
        } catch (IOException lost) {
            return new Reply(NO_ANSWER, lost.toString());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
