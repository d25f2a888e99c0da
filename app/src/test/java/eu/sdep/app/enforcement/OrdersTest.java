package eu.sdep.app.enforcement;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.Side;
import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Cases;
import eu.sdep.app.support.Listings;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Town;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OrdersTest {
    private static final String TYPES = "OrderIssued,OrderAcknowledged,OrderOverdue,OrderAnswered,OrderWithdrawn";

    private final TestServer server = TestServer.shared();
    private final Town town = new Town(server);
    private final ApiClient platform = town.platforms.get(0);

    @Test
    void aRetryIssuesOneOrderAlsoToAPlatformThatNeverReported() {
        ApiClient retrying = town.authority.with("Idempotency-Key", "once");
        String order = Cases.order(retrying, platform);

        assertThat(Cases.order(retrying, platform)).isEqualTo(order);
        assertThat(server.client(ClientRole.AUDITOR)
                        .get(REGISTRY + "/events?limit=1&after="
                                + platform.get(order).at("/position"))
                        .each("/items", "type"))
                .containsExactly("OrderFiled");
        Cases.tryToOrder(retrying, platform, "reasons", "Other reasons").expectProblem(422);
        assertThat(platform.get(REGISTRY + "/orders").each("/items", "status")).containsExactly("issued");
        assertThat(town.get("/orders?status=complied").at("/items")).isEmpty();
        assertThat(town.get("/orders?overdue=false&platformId=" + platform.id()).at("/items"))
                .hasSize(1);
    }

    static Stream<List<Object>> wrongFields() {
        return Stream.of(
                List.of("platformId", "nobody"),
                List.of("kind", "fine"),
                List.of("reasons", " "),
                List.of("reasons", "x".repeat(10_001)),
                List.of("urls", List.of()),
                List.of("urls", List.of(7)),
                List.of("urls", List.of("one two")),
                List.of("urls", List.of("javascript:alert(1)")),
                List.of("urls", Collections.nCopies(11, "x".repeat(2000))),
                List.of("dueAt", "2020-01-01T00:00:00Z"),
                List.of("dueAt", "2099-01-01"),
                List.of("caseId", "a/b"),
                List.of("url", "x"));
    }

    @ParameterizedTest
    @MethodSource("wrongFields")
    void aWrongOrderIsRefusedByItsField(List<Object> field) {
        assertThat(Cases.tryToOrder(town.authority, platform, field.toArray())
                        .expectProblem(422)
                        .string("/detail"))
                .startsWith((String) field.get(0));
        assertThat(town.get("/orders").at("/items")).isEmpty();
    }

    @Test
    void onlyAStayThatBeginsAfterTheAnswerUnderThatPlatformsUrlIsAFinding() {
        town.rules("{}").expect(200);
        var elsewhere = new Town(server);
        platform.submit(ahead(town, 1).with("url", ActivityJson.URL + "/?utm_source=mail"))
                .expect(201);
        platform.submit(ahead(town, 2).with("url", ActivityJson.URL + "0")).expect(201);
        town.platforms.get(1).submit(ahead(town, 3)).expect(201);
        platform.submit(ahead(elsewhere, 4).with("activityId", "in-another-town"))
                .expect(201);
        platform.submit(town.stay("R-81", "Mill Lane")).expect(201);
        Cases.answer(platform, Cases.order(town.authority, platform), "contested")
                .expect(200);
        Cases.answer(platform, Cases.order(town.authority, platform, "kind", "provide-information"), "complied")
                .expect(200);
        assertThat(town.findings()).isEmpty();

        Cases.answer(platform, Cases.order(town.authority, platform), "complied")
                .expect(200);

        assertThat(town.findings()).containsExactly("let-after-removal 1");
        assertThat(town.get("/findings").each("/items/0/activities", "activityId"))
                .containsExactly("stay-1");
        assertThat(elsewhere.findings()).isEmpty();
    }

    @Test
    void onlyAReaderThatAsksForOrdersMeetsThem() {
        var asOfOld = new Receiver();
        var asking = new Receiver();
        platform.post(REGISTRY + "/webhooks", JSON, "{\"url\":\"" + asOfOld.url() + "\"}")
                .expect(201);
        platform.post(
                        REGISTRY + "/webhooks",
                        JSON,
                        "{\"url\":\"" + asking.url() + "\",\"areaIds\":[\"" + town.area
                                + "\"],\"types\":[\"OrderIssued\",\"OrderWithdrawn\",\"ActivitySubmitted\"]}")
                .expect(201);
        town.report(town.stay("R-81", "Mill Lane"));
        Listings.submit(platform, Listings.item("one", town.area, null, "Mill Lane", true))
                .expect(201);
        String order = Cases.order(town.authority, platform, "caseId", Cases.open(town.authority, "R-81"));
        Cases.step(platform, order, "acknowledge").expect(200);
        Cases.step(town.authority, order, "withdraw").expect(200);
        town.report(town.stay("R-81", "Mill Lane"));

        asOfOld.awaitPositions(2);
        asking.awaitPositions(4);
        assertThat(asOfOld.calls())
                .extracting(call -> call.event().get("type").asString())
                .containsExactly("eu.sdep.ActivitySubmitted", "eu.sdep.ActivitySubmitted");
        assertThat(asking.calls())
                .extracting(call -> call.event().at("/data/type").asString())
                .containsExactly("ActivitySubmitted", "OrderIssued", "OrderWithdrawn", "ActivitySubmitted");
        assertThat(asking.calls()).noneMatch(call -> call.body().contains(ActivityJson.URL));
        for (ApiClient party : List.of(platform, town.authority)) {
            assertThat(party.get(REGISTRY + "/changes").each("/items", "type"))
                    .containsExactly("ActivitySubmitted", "ActivitySubmitted");
            assertThat(party.get(REGISTRY + "/changes?types=" + TYPES).each("/items", "status"))
                    .containsExactly("issued", "acknowledged", "withdrawn");
        }
        assertThat(town.platforms
                        .get(1)
                        .get(REGISTRY + "/changes?types=" + TYPES)
                        .at("/items"))
                .isEmpty();
    }

    @Test
    void aPlatformLearnsNothingOfTheCaseOrOfOtherPlatforms() {
        var receiver = new Receiver();
        platform.post(
                        REGISTRY + "/webhooks",
                        JSON,
                        "{\"url\":\"" + receiver.url() + "\",\"types\":[\"OrderIssued\",\"OrderAnswered\"]}")
                .expect(201);
        town.report(town.stay("R-81", "Mill Lane"), town.stay("R-81", "Mill Lane"));
        String caseId = Cases.open(town.authority, "R-81");
        Cases.note(town.authority, caseId, "secret note").expect(201);
        String order = Cases.order(town.authority, platform, "caseId", caseId);
        String others = Cases.order(town.authority, town.platforms.get(1), "caseId", caseId);

        List<String> seen = new ArrayList<>(List.of(
                Cases.step(platform, order, "acknowledge").expect(200).text(),
                Cases.answer(platform, order, "complied").expect(200).text(),
                Cases.answer(platform, order, "complied").expectProblem(409).text()));
        Stream.of(order, REGISTRY + "/orders", REGISTRY + "/changes?types=" + TYPES)
                .forEach(path -> seen.add(platform.get(path).expect(200).text()));
        platform.get(order + "/receipt")
                .at("/receipts")
                .forEach(receipt -> Stream.of("leaf", "details")
                        .filter(receipt::has)
                        .forEach(part -> seen.add(new String(
                                Base64.getDecoder().decode(receipt.get(part).asString()), UTF_8))));
        receiver.awaitPositions(2);
        receiver.calls().forEach(call -> seen.add(call.body()));

        assertThat(seen)
                .allSatisfy(text -> assertThat(text)
                        .doesNotContainIgnoringCase("case")
                        .doesNotContain(
                                caseId, "secret note", town.platforms.get(1).id(), "stay-2"));
        assertThat(town.authority.get(order).string("/caseId")).isEqualTo(caseId);
        assertThat(town.get("/orders?caseId=" + caseId).at("/items")).hasSize(2);
        platform.get(REGISTRY + "/orders?caseId=" + caseId).expectProblem(403);
        platform.get(REGISTRY + "/changes?types=CaseOpened").expectProblem(400);
        assertThat(platform.get(others).expectProblem(404).string("/detail"))
                .isEqualTo(platform.get(REGISTRY + "/orders/none").string("/detail"));
        Cases.tryToOrder(server.authority(), platform, "caseId", caseId).expectProblem(404);
    }

    /** The jobs' clock is moved, so that the test waits for no time of its own. */
    @Test
    void aDeadlineOutlastsItsNodeAndFiresOnce() {
        Map<String, String> settings = TestDatabase.freshSettings();
        String order;
        try (TestServer first = TestServer.start(settings, Set.of(Side.COMMAND, Side.QUERY))) {
            ApiClient ordered = first.platform();
            order = Cases.order(first.authority(), ordered, "dueAt", "2099-01-01T00:00:00+01:00");
            Cases.answer(ordered, Cases.order(first.authority(), ordered, "dueAt", "2099-01-01T00:00:00Z"), "contested")
                    .expect(200);
        }
        try (TestServer one = TestServer.start(settings);
                TestServer other = TestServer.start(settings)) {
            Db db = other.bean(Db.class);
            ApiClient monitor = one.client(ClientRole.MONITOR);
            assertThat(monitor.get(order).string("/dueAt")).isEqualTo("2098-12-31T23:00:00Z");
            assertThat(db.sql("update scheduled_tasks set execution_time = now() where task_name = 'order-deadline'")
                            .update())
                    .isEqualTo(2);
            await().atMost(Duration.ofMinutes(1))
                    .until(() ->
                            db.count("scheduled_tasks", new Conditions().and("task_name = 'order-deadline'")) == 0);

            assertThat(monitor.get(REGISTRY + "/changes?types=OrderOverdue").each("/items", "orderId"))
                    .containsExactly(order.substring(order.lastIndexOf('/') + 1));
            assertThat(monitor.get(order).at("/overdue").booleanValue()).isTrue();
            assertThat(monitor.get(REGISTRY + "/orders?overdue=true").at("/items"))
                    .hasSize(1);
        }
    }

    private static ActivityJson ahead(Town in, int weeks) {
        LocalDate day = LocalDate.now(ZoneOffset.UTC).plusWeeks(weeks);
        return Town.on(in.stay("R-81", "Mill Lane"), day + "T15:00:00Z", day.plusDays(1) + "T09:00:00Z");
    }
}
