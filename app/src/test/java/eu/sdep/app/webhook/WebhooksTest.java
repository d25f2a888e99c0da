package eu.sdep.app.webhook;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.Tables;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.command.erasure.ErasureRequests;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class WebhooksTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final String WEBHOOKS = REGISTRY + "/webhooks";

    private final ApiClient platform = SERVER.platform();
    private final ApiClient authority = SERVER.authority();
    private final String area = authority.newArea();

    @Test
    void aDeliveryIsASignedCloudEventAndLeavesNoDwellingDetailsAnywhere() throws Exception {
        var receiver = new Receiver();
        Answer created = create(receiver.url(), "").expect(201);
        String mark = Unique.id("mark");
        long position = platform.submit(
                        activity("stay", area).with("registrationNumber", mark).with("url", mark))
                .position();

        assertThat(receiver.awaitPositions(1)).containsExactly(position);
        Receiver.Call call = receiver.calls().get(0);
        var verifier = new Webhook(created.string("/secret"));
        verifier.verify(call.body(), call.headers());
        assertThatThrownBy(() -> verifier.verify(call.body() + " ", call.headers()))
                .isInstanceOf(WebhookVerificationException.class);
        assertThat(call.headers().get("content-type").get(0)).startsWith("application/cloudevents+json");
        assertThat(call.event().path("specversion").stringValue()).isEqualTo("1.0");
        assertThat(call.event().path("type").stringValue()).isEqualTo("eu.sdep.ActivitySubmitted");
        assertThat(call.event().path("data").propertyNames())
                .containsExactlyInAnyOrder("position", "type", "recordedAt", "platformId", "activityId", "areaId");
        assertThat(awaitAttempts(created.header("Location"), 1).text()).doesNotContain("whsec_");

        ErasureRequests orders = SERVER.bean(ErasureRequests.class);
        orders.carryOut(orders.place(null, null, mark), reached -> {});
        // A query waits until the read models have the erasure too.
        authority.count("/ca/activities");
        assertThat(Tables.holding(SERVER, mark)).isEmpty();
        assertThat(Tables.holding(SERVER, Receiver.ANSWER)).isEmpty();
        assertThat(authority
                        .get(REGISTRY + "/changes")
                        .at("/items/0/activity/erased")
                        .booleanValue())
                .isTrue();
    }

    @Test
    void aFailedDeliveryIsRepeatedBeforeTheNextAndAllCanBeSentAgain() {
        var receiver = new Receiver(call -> call == 1 ? 500 : 200);
        String webhook = create(receiver.url(), "").header("Location");
        long first = submit("first", area);
        long second = submit("second", area);

        assertThat(receiver.awaitPositions(3)).containsExactly(first, first, second);
        assertThat(receiver.calls().get(1).body())
                .isEqualTo(receiver.calls().get(0).body());
        assertThat(awaitAttempts(webhook, 3).at("/successRate").doubleValue()).isBetween(0.66, 0.67);
        assertThat(authority.get(webhook + "/deliveries").each("/items", "status"))
                .containsExactly("200", "200", "500");

        authority
                .post(webhook + "/redeliver", JSON, "{\"after\":" + first + "}")
                .expect(200);
        assertThat(receiver.awaitPositions(4)).containsExactly(first, first, second, second);
    }

    @Test
    void aReceiverThatAsksForPatienceIsNotCalledBeforeThen() {
        String inTenMinutes = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                ZonedDateTime.now(ZoneOffset.UTC).plusMinutes(10));
        Map<Receiver, String> asking = new HashMap<>();
        for (Receiver receiver : List.of(
                new Receiver(call -> 429).answeringWith("Retry-After", "120"),
                new Receiver(call -> 503).answeringWith("Retry-After", inTenMinutes),
                new Receiver(call -> 429).answeringWith("Retry-After", "9".repeat(40)))) {
            asking.put(receiver, create(receiver.url(), "").header("Location"));
        }
        var unclear = new Receiver(call -> 429).answeringWith("Retry-After", "soon");
        create(unclear.url(), "").expect(201);
        Instant start = Instant.now();
        submit("first", area);
        unclear.awaitPositions(1);
        submit("second", area);
        unclear.awaitPositions(3);

        asking.forEach((receiver, webhook) -> {
            assertThat(receiver.awaitPositions(1)).hasSize(1);
            // This time is in the database, where every node looks, also after a restart.
            assertThat(Instant.parse(awaitAttempts(webhook, 1).string("/retryAt")))
                    .isBetween(start.plusSeconds(120), Instant.now().plus(Duration.ofDays(1)));
        });
    }

    @Test
    void anIdHoldsTheEventsTimeUnlessTheFirstReleaseMayHaveSentIt() {
        var receiver = new Receiver();
        long old = submit("old", area);
        String id = create(receiver.url(), "").string("/id");
        SERVER.bean(JdbcClient.class)
                .sql("update webhook set short_ids_until = ?, position = 0, version = 2 where id = ?::uuid")
                .params(old, id)
                .update();
        long recent = submit("recent", area);

        assertThat(receiver.awaitPositions(2)).containsExactly(old, recent);
        Instant time =
                Instant.parse(receiver.calls().get(1).event().path("time").stringValue());
        assertThat(receiver.calls())
                .extracting(call -> call.event().path("id").stringValue())
                .containsExactly(
                        id + "_" + old, id + "_" + recent + "_" + ChronoUnit.MICROS.between(Instant.EPOCH, time));
    }

    @Test
    void filtersNarrowTheFeedAndLeavingAFollowedAreaIsARemoval() {
        String other = authority.newArea();
        var ofArea = new Receiver();
        var ofType = new Receiver();
        create(ofArea.url(), ",\"areaIds\":[\"" + area + "\"]").expect(201);
        create(ofType.url(), ",\"types\":[\"ActivityDeactivated\"],\"platformIds\":[\"" + platform.id() + "\"]")
                .expect(201);
        ApiClient rival = SERVER.platform();
        rival.submit(activity("stay", other)).expect(201);
        rival.delete(REGISTRY + "/activities/" + rival.id() + "/stay").expect(204);
        long came = submit("stay", area);
        long left = submit("stay", other);
        long ended = platform.delete(REGISTRY + "/activities/" + platform.id() + "/stay")
                .position();

        assertThat(ofArea.awaitPositions(2)).containsExactly(came, left);
        assertThat(ofArea.calls().get(1).body()).contains("ActivityRemoved").doesNotContain(other);
        assertThat(ofType.awaitPositions(1)).containsExactly(ended);
    }

    @Test
    void aReceiverThatHangsDelaysNoOtherAndARedeliveryDuringItsCallIsKept() {
        var release = new CompletableFuture<Integer>();
        var hanging = new Receiver(call -> release.join());
        var living = new Receiver();
        long before = submit("before", area);
        String webhook = create(hanging.url(), "").header("Location");
        create(living.url(), "").expect(201);
        long first = submit("first", area);
        hanging.awaitPositions(1);
        long second = submit("second", area);

        assertThat(living.awaitPositions(2)).containsExactly(first, second);
        assertThat(authority
                        .post(webhook + "/redeliver", JSON, "{\"after\":0}")
                        .at("/attempts")
                        .intValue())
                .isZero();
        release.complete(200);
        assertThat(hanging.awaitPositions(4)).containsExactly(first, before, first, second);
    }

    @Test
    void aFailingWebhookThatIsChangedDuringACallGetsNoSecondJob() {
        var release = new CompletableFuture<Integer>();
        var failing = new Receiver(call -> call == 1 ? 500 : release.join());
        Answer created = create(failing.url(), "");
        long first = submit("first", area);
        failing.awaitPositions(2);
        authority
                .post(created.header("Location") + "/redeliver", JSON, "{\"after\":0}")
                .expect(200);
        // Once this one is called, the dispatcher has looked for healthy webhooks again.
        var later = new Receiver();
        create(later.url(), ",\"after\":0").expect(201);
        later.awaitPositions(1);

        assertThat(SERVER.bean(JdbcClient.class)
                        .sql("select task_name from scheduled_tasks where task_instance = ?")
                        .param(created.string("/id"))
                        .query(String.class)
                        .list())
                .hasSizeLessThan(2);
        release.complete(200);
        assertThat(failing.awaitPositions(3)).containsOnly(first);
    }

    @Test
    void aRedirectIsNotFollowedAndAnUnlistedNameForLoopbackIsNotCalled() {
        var redirecting = new Receiver(call -> 307);
        Answer redirected = test(create(redirecting.url(), "").header("Location"));
        Answer guarded = test(create(redirecting.url().replace("http://" + Receiver.HOST, "https://localhost"), "")
                .header("Location"));

        assertThat(redirected.string("/outcome")).isEqualTo("rejected");
        assertThat(redirected.at("/status").intValue()).isEqualTo(307);
        assertThat(guarded.string("/outcome")).isEqualTo("forbidden");
        assertThat(redirecting.calls()).hasSize(1);
    }

    @Test
    void aReceiverThatIsGonePausesItsWebhookUntilItIsChanged() {
        var moved = new Receiver();
        String webhook = create(new Receiver(call -> 410).url(), "").header("Location");
        long position = submit("stay", area);
        Answer paused = awaitAttempts(webhook, 1);
        byte[] change = ("{\"url\":\"" + moved.url() + "\"}").getBytes(UTF_8);

        assertThat(paused.at("/active").booleanValue()).isFalse();
        authority.with("If-Match", "\"1-0\"").send("PUT", webhook, JSON, change).expectProblem(412);
        authority
                .with("If-Match", paused.header("ETag"))
                .send("PUT", webhook, JSON, change)
                .expect(200);
        assertThat(moved.awaitPositions(1)).containsExactly(position);
    }

    @Test
    void aDeactivatedAuthorityAndARemovedClientGetNothingMore() {
        var release = new CompletableFuture<Integer>();
        var receiver = new Receiver(call -> release.join());
        String webhook = create(receiver.url(), "").header("Location");
        submit("first", area);
        submit("second", area);
        receiver.awaitPositions(1);

        SERVER.client(ClientRole.OPERATOR)
                .delete(REGISTRY + "/authorities/" + authority.id())
                .expect(204);
        release.complete(200);

        await().atMost(Duration.ofMinutes(1))
                .until(() -> !authority.get(webhook).at("/active").booleanValue());
        authority.post(webhook + "/test", JSON, "").expectProblem(403);
        assertThat(receiver.calls()).hasSize(1);
        SERVER.bean(Clients.class).remove(authority.id());
        assertThat(Tables.holding(SERVER, receiver.url())).isEmpty();
    }

    @Test
    void theDeliveryLogKeepsTheLatestThousand() {
        Answer created = create(new Receiver().url(), "");
        String webhook = created.header("Location");
        var jdbc = SERVER.bean(JdbcClient.class);
        UUID id = UUID.fromString(created.string("/id"));
        jdbc.sql(
                        "insert into webhook_delivery select ?, n, now(), n, 'timeout', null, 1 from generate_series(1, 1000) n")
                .param(id)
                .update();
        jdbc.sql("update webhook set last_attempt = 1000 where id = ?")
                .param(id)
                .update();

        assertThat(test(webhook).at("/number").intValue()).isEqualTo(1001);
        assertThat(authority.get(webhook + "/deliveries?limit=1000").each("/items", "number"))
                .hasSize(1000)
                .endsWith("2");
        assertThat(authority.get(webhook).at("/attempts").intValue()).isEqualTo(1000);
    }

    @Test
    void badTermsAreRefusedByFieldAndAClientHasTenWebhooks() {
        String url = new Receiver().url();
        Map.of(
                        "areaId",
                        "\"a\"",
                        "areaIds",
                        "[\"a b\"]",
                        "platformIds",
                        "[1]",
                        "types",
                        "[\"Other\"]",
                        "active",
                        "1",
                        "after",
                        "999999999")
                .forEach((field, value) -> assertThat(create(url, ",\"" + field + "\":" + value)
                                .expectProblem(422)
                                .string("/errors/0/pointer"))
                        .endsWith(field));
        create(url.replace(Receiver.HOST, "localhost"), "").expectProblem(422);
        authority.get(WEBHOOKS + "/unknown").expectProblem(404);

        IntStream.range(0, 10).forEach(count -> create(url, ",\"active\":false").expect(201));
        create(url, "").expectProblem(409);
        String next = authority.get(WEBHOOKS + "?limit=6").string("/next");
        assertThat(authority.get(WEBHOOKS + "?cursor=" + next).at("/items")).hasSize(4);
    }

    /** Or they would follow the shared server's log through all other tests. */
    @AfterEach
    void deleteWebhooks() {
        SERVER.bean(JdbcClient.class)
                .sql("delete from webhook where client_id = ?")
                .param(authority.id())
                .update();
    }

    private Answer create(String url, String moreFields) {
        return authority.post(WEBHOOKS, JSON, "{\"url\":\"" + url + "\"" + moreFields + "}");
    }

    private Answer test(String webhook) {
        return authority.post(webhook + "/test", JSON, "").expect(200);
    }

    private long submit(String id, String areaId) {
        return platform.submit(activity(id, areaId)).expect(201).position();
    }

    private Answer awaitAttempts(String webhook, int count) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> authority.get(webhook),
                        answer -> answer.at("/attempts").intValue() == count);
    }
}
