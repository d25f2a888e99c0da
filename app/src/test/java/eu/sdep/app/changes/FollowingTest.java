package eu.sdep.app.changes;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.log.EventLog;
import eu.sdep.query.readmodel.Rebuild;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tools.jackson.databind.JsonNode;

/** Consumers keep a copy while writers correct, move and deactivate, and the server restarts. */
@Timeout(180)
class FollowingTest {
    private static final int WRITERS = 3;

    private final Map<String, String> settings = new HashMap<>(TestDatabase.freshSettings());
    private final AtomicInteger writes = new AtomicInteger();
    private volatile TestServer server;
    private volatile boolean writing = true;
    private volatile long end = Long.MAX_VALUE;

    @Test
    void everyConsumerEndsWithExactlyTheRegistersContent() throws Exception {
        settings.put("SDEP_WEBHOOK_HOSTS", Receiver.HOST);
        server = TestServer.start(settings);
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            ApiClient platform = server.platform();
            ApiClient authority = server.authority();
            ApiClient monitor = server.client(ClientRole.MONITOR);
            List<String> areas = List.of(
                    authority.newArea(), authority.newArea(), server.authority().newArea());
            var receiver = new Receiver();
            authority
                    .post(REGISTRY + "/webhooks", ApiClient.JSON, "{\"url\":\"" + receiver.url() + "\"}")
                    .expect(201);
            List<Future<?>> writers = IntStream.range(0, WRITERS)
                    .<Future<?>>mapToObj(seed -> threads.submit(() -> write(platform, areas, new Random(seed))))
                    .toList();
            List<ApiClient> readers = List.of(authority, platform, monitor);
            List<Future<Copy>> paged = readers.stream()
                    .map(reader -> threads.submit(() -> followPages(reader)))
                    .toList();
            Future<Copy> streamed = threads.submit(() -> followStream(authority));

            awaitWrites(60);
            server.close();
            server = TestServer.start(settings);
            awaitWrites(writes.get() + 60);
            writing = false;
            for (Future<?> writer : writers) {
                writer.get();
            }
            end = server.bean(EventLog.class).head();

            for (int index = 0; index < readers.size(); index++) {
                assertThat(paged.get(index).get().activities).isNotEmpty().isEqualTo(register(readers.get(index)));
            }
            List<Long> positions = paged.get(0).get().positions;
            assertThat(streamed.get().activities).isEqualTo(register(authority));
            assertThat(streamed.get().positions).isEqualTo(positions).isSorted().doesNotHaveDuplicates();
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(
                            () -> assertThat(receiver.awaitPositions(1).stream().distinct())
                                    .containsExactlyElementsOf(positions));

            server.bean(Rebuild.class).run(progress -> {});
            int calls = receiver.calls().size();
            long later = here(platform)
                    .submit(activity("after-the-rebuild", areas.get(0)))
                    .position();
            assertThat(receiver.awaitPositions(calls + 1).stream().skip(calls)).containsExactly(later);
        } finally {
            writing = false;
            end = 0;
            threads.shutdownNow();
            server.close();
        }
    }

    @Test
    void twoNodesSendEachChangeOnceAndAReaderThatStallsHoldsUpNeitherOthersNorShutdown() throws Exception {
        settings.put("SDEP_WEBHOOK_HOSTS", Receiver.HOST);
        try (TestServer writer = TestServer.start(settings)) {
            server = TestServer.start(settings);
            ApiClient platform = writer.platform();
            ApiClient authority = writer.authority();
            String area = authority.newArea();
            // More than the connection's buffers hold.
            for (int batch = 0; batch < 4; batch++) {
                platform.submitBulk(ActivityJson.activities("batch" + batch, 1000, area).stream()
                                .map(stay -> stay.with("address.locatorDesignatorAddition", "€".repeat(128))
                                        .with("url", "€".repeat(128)))
                                .toList())
                        .expect(201);
            }
            var receiver = new Receiver();
            authority
                    .post(REGISTRY + "/webhooks", ApiClient.JSON, "{\"url\":\"" + receiver.url() + "\"}")
                    .expect(201);
            try (var stalled = new EventStream(server, authority, 0);
                    var alsoStalled = new EventStream(server, authority, 0);
                    var reading = new EventStream(server, authority, 0)) {
                long last = platform.submitBulk(ActivityJson.activities("live", 40, area))
                        .position();
                for (int count = 1; count < 4040; count++) {
                    reading.nextChange();
                }
                assertThat(reading.nextChange().id()).isEqualTo(last);
                assertThat(receiver.awaitPositions(40)).hasSize(40).isSorted().doesNotHaveDuplicates();
                assertThat(List.of(stalled.status(), alsoStalled.status())).containsOnly(200);

                server.close();

                // A stream that the server had waited for would be cut off in the end, and fail here.
                assertThat(reading.nextChange()).isNull();
            }
        }
    }

    private static final class Copy {
        final Map<String, JsonNode> activities = new HashMap<>();
        final List<Long> positions = new ArrayList<>();
        long position;

        void apply(JsonNode change) {
            positions.add(change.path("position").longValue());
            activities.compute(change.path("activityId").stringValue(), (id, old) -> change.get("activity"));
        }
    }

    private void awaitWrites(int count) {
        await().atMost(Duration.ofMinutes(1)).until(() -> writes.get() >= count);
    }

    private void write(ApiClient platform, List<String> areas, Random random) {
        while (writing) {
            String id = "stay-" + (writes.get() / 10 + random.nextInt(12));
            ActivityJson stay =
                    activity(id, areas.get(random.nextInt(areas.size()))).with("activityName", "n" + random.nextInt());
            boolean deactivates = random.nextInt(12) == 0;
            patiently(() -> deactivates
                    ? here(platform).delete(REGISTRY + "/activities/" + platform.id() + "/" + id)
                    : here(platform).submit(stay));
            writes.incrementAndGet();
        }
    }

    private Copy followPages(ApiClient reader) {
        var copy = new Copy();
        while (copy.position < end) {
            Answer page = patiently(() -> here(reader).get(REGISTRY + "/changes?limit=7&after=" + copy.position))
                    .expect(200);
            page.at("/items").forEach(copy::apply);
            copy.position = page.at("/position").longValue();
        }
        return copy;
    }

    private Copy followStream(ApiClient reader) throws InterruptedException {
        var copy = new Copy();
        while (copy.position < end) {
            try (var stream = new EventStream(server, reader, copy.position)) {
                EventStream.Sent sent;
                while (stream.status() == 200 && copy.position < end && (sent = stream.next()) != null) {
                    if (!sent.type().equals("Position")) {
                        copy.apply(sent.data());
                    }
                    copy.position = sent.id();
                }
            } catch (IOException restarting) {
                Thread.sleep(50);
            }
        }
        return copy;
    }

    private Map<String, JsonNode> register(ApiClient reader) {
        return here(reader)
                .get(REGISTRY + "/activities?limit=1000")
                .at("/items")
                .valueStream()
                .collect(Collectors.toMap(item -> item.path("activityId").stringValue(), item -> item));
    }

    private ApiClient here(ApiClient client) {
        return server.anonymous().withToken(client.token());
    }

    private static Answer patiently(Callable<Answer> request) {
        return await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(20))
                .ignoreExceptionsInstanceOf(RuntimeException.class)
                .until(request, answer -> answer.status() != 503);
    }
}
