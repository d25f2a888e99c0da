package eu.sdep.app.enforcement;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Cases;
import eu.sdep.app.support.Listings;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Town;
import eu.sdep.infra.client.ClientRole;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Random parties take random steps on either of two nodes. Each answer must be the one that a small model gives. */
class StateMachinesPropertyTest {
    private static final int STEPS = 120;
    private static final int RACES = 8;

    /** For each status and step, the next status. Any other step is refused. */
    private static final Map<String, String> ORDER = Map.of(
            "issued acknowledge",
            "acknowledged",
            "issued complied",
            "complied",
            "issued contested",
            "contested",
            "issued withdraw",
            "withdrawn",
            "acknowledged complied",
            "complied",
            "acknowledged contested",
            "contested",
            "acknowledged withdraw",
            "withdrawn",
            "contested withdraw",
            "withdrawn");

    private static final Map<String, String> LISTING = Map.of(
            "none submit",
            "pending",
            "pending submit",
            "pending",
            "pending clear",
            "clear",
            "pending flag",
            "flagged",
            "clear clear",
            "clear",
            "clear flag",
            "flagged",
            "flagged clear",
            "clear",
            "flagged flag",
            "flagged",
            "flagged acknowledge",
            "acknowledged");

    private static List<TestServer> nodes;

    private final Town town = new Town(nodes.get(0));
    private final ApiClient platform = town.platforms.get(0);
    private final ApiClient otherTown = nodes.get(0).authority();
    private final ApiClient screener = nodes.get(0).client(ClientRole.SCREENER);
    private final ApiClient monitor = nodes.get(0).client(ClientRole.MONITOR, ClientRole.LISTING_MONITOR);
    private final List<ApiClient> parties = List.of(
            town.authority, town.authority, platform, platform, otherTown, town.platforms.get(1), screener, monitor);
    private Random random = new Random(0);

    @BeforeAll
    static void start() {
        Map<String, String> settings = TestDatabase.freshSettings();
        nodes = List.of(TestServer.start(settings), TestServer.start(settings));
    }

    @AfterAll
    static void stop() {
        nodes.forEach(TestServer::close);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void orders(long seed) {
        random = new Random(seed);
        Map<String, String> model = new LinkedHashMap<>();
        for (int step = 0; step < STEPS; step++) {
            if (step % 12 == 0) {
                model.put(Cases.order(anyNode(town.authority), platform), "issued");
            }
            String order = any(List.copyOf(model.keySet()));
            String action = any(List.of("acknowledge", "acknowledge", "complied", "contested", "withdraw"));
            ApiClient party = any(parties);
            boolean ofAuthority = action.equals("withdraw");
            String next = ORDER.get(model.get(order) + " " + action);
            int expected = status(
                    party,
                    ofAuthority ? town.authority : platform,
                    ofAuthority ? otherTown : town.platforms.get(1),
                    next == null ? 409 : 200);

            (action.startsWith("co")
                            ? Cases.answer(anyNode(party), order, action)
                            : Cases.step(anyNode(party), order, action))
                    .expect(expected);

            if (expected == 200) {
                model.put(order, next);
            }
            assertThat(anyNode(monitor).get(order).string("/status")).isEqualTo(model.get(order));
        }
        assertThat(Set.copyOf(model.values())).hasSizeGreaterThan(2);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void cases(long seed) {
        random = new Random(seed);
        town.report(town.stay("R-81", "Mill Lane"));
        String dwelling = town.dwellings("dwellingId").get(0);
        Map<String, String> model = new LinkedHashMap<>(Map.of(Cases.open(town.authority, "R-81"), "open"));
        for (int step = 0; step < STEPS; step++) {
            String caseId = List.copyOf(model.keySet()).get(Math.max(0, model.size() - 1 - random.nextInt(4) / 3));
            String action = any(List.of("new", "new", "note", "order", "open", "waiting", "closed", "closed"));
            ApiClient party = any(List.of(town.authority, any(parties)));
            boolean closed = model.get(caseId).equals("closed");
            switch (action) {
                case "new" -> {
                    Answer opened = Cases.tryToOpen(anyNode(party), dwelling)
                            .expect(status(
                                    party,
                                    town.authority,
                                    otherTown,
                                    model.values().stream().allMatch("closed"::equals) ? 201 : 409));
                    if (opened.status() == 201) {
                        model.put(opened.string("/caseId"), "open");
                    }
                }
                case "note" ->
                    Cases.note(anyNode(party), caseId, "Seen")
                            .expect(status(party, town.authority, otherTown, closed ? 409 : 201));
                case "order" ->
                    Cases.tryToOrder(anyNode(party), platform, "caseId", caseId)
                            .expect(status(party, town.authority, otherTown, closed ? 409 : 201));
                default -> {
                    int expected =
                            status(party, town.authority, otherTown, closed && !action.equals("closed") ? 409 : 200);
                    Cases.change(anyNode(party), caseId, "{\"status\":\"" + action + "\"}")
                            .expect(expected);
                    if (expected == 200) {
                        model.put(caseId, action);
                    }
                }
            }
            assertThat(anyNode(town.authority)
                            .get(REGISTRY + "/cases")
                            .at("/items")
                            .valueStream()
                            .collect(toMap(
                                    each -> each.get("caseId").asString(),
                                    each -> each.get("status").asString())))
                    .isEqualTo(model);
        }
        assertThat(model).hasSizeGreaterThan(2);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void listings(long seed) {
        random = new Random(seed);
        Map<String, List<JsonNode>> versions = new HashMap<>();
        for (int step = 0; step < STEPS; step++) {
            String id = "listing-" + (step / 20 + random.nextInt(2));
            List<JsonNode> known = versions.computeIfAbsent(id, first -> new ArrayList<>());
            String action = known.isEmpty()
                    ? "submit"
                    : any(List.of("submit", "clear", "flag", "flag", "acknowledge", "acknowledge"));
            JsonNode current = known.isEmpty() ? null : known.get(known.size() - 1);
            JsonNode quoted = known.isEmpty() || random.nextInt(4) > 0 ? current : any(known);
            ApiClient entitled = action.equals("submit") || action.equals("acknowledge") ? platform : screener;
            ApiClient party = any(List.of(entitled, entitled, entitled, town.authority, platform, screener, monitor));
            String next = action.equals("submit") || quoted.equals(current)
                    ? LISTING.get(
                            (current == null ? "none" : current.get("status").asString()) + " " + action)
                    : null;

            Answer answer = switch (action) {
                case "submit" ->
                    Listings.submit(
                            anyNode(party), Listings.item(id, town.area, "R-" + (100 + step), "Mill Lane", true));
                case "acknowledge" -> Listings.acknowledge(anyNode(party), quoted);
                default ->
                    Listings.screen(
                            anyNode(party),
                            action.equals("flag") ? Listings.screening(quoted, "UNK") : Listings.screening(quoted));
            };

            if (answer.expect(status(party, entitled, null, next == null ? 422 : 201))
                            .status()
                    == 201) {
                assertThat(answer.string("/results/0/listing/status")).isEqualTo(next);
                known.add(Listings.first(answer));
            }
            assertThat(anyNode(monitor)
                            .get("/api/lma/v2/listings?areaId=" + town.area)
                            .at("/listings"))
                    .containsExactlyInAnyOrderElementsOf(versions.values().stream()
                            .filter(each -> !each.isEmpty())
                            .map(each -> each.get(each.size() - 1))
                            .toList());
        }
        assertThat(versions.values().stream()
                        .flatMap(List::stream)
                        .map(version -> version.get("status").asString()))
                .contains("clear", "flagged", "acknowledged");
    }

    @Test
    void ofTwoRacingAnswersScreeningsOrOpeningsOneWins() {
        for (int race = 0; race < RACES; race++) {
            String order = Cases.order(town.authority, platform);
            List<Answer> answers = race(node -> Cases.answer(
                    on(node, platform), order, List.of("complied", "contested").get(node)));
            assertThat(answers).extracting(Answer::status).containsExactly(200, 409);
            assertThat(platform.get(order).string("/status"))
                    .isEqualTo(answers.get(0).string("/status"));

            JsonNode listing = Listings.first(
                    Listings.submit(platform, Listings.item("race-" + race, town.area, null, "Mill Lane", true)));
            List<Answer> screenings = race(node -> Listings.screen(
                    on(node, screener),
                    Listings.screening(listing, List.of("ABS", "NPR").get(node))));
            assertThat(screenings).extracting(Answer::status).containsExactly(201, 422);
            assertThat(platform.get("/api/str/v2/listings?limit=1").at("/listings/0"))
                    .isEqualTo(Listings.first(screenings.get(0)));

            town.report(town.stay("R-81" + race, "Mill Lane"));
            String dwelling =
                    town.get("/dwellings?registrationNumber=R-81" + race).string("/items/0/dwellingId");
            List<Answer> openings = race(node -> Cases.tryToOpen(on(node, town.authority), dwelling));
            assertThat(openings).extracting(Answer::status).containsExactly(201, 409);

            String caseId = openings.get(0).string("/caseId");
            race(node -> Cases.change(
                            on(node, town.authority),
                            caseId,
                            List.of("{\"assignee\":\"Team\"}", "{\"outcome\":\"Fined\"}")
                                    .get(node))
                    .expect(200));
            assertThat(town.get("/cases?limit=1").text()).contains("Team", "Fined");
        }
    }

    /** One request on each node at once. The lower status comes first. */
    private static List<Answer> race(IntFunction<Answer> request) {
        CompletableFuture<Answer> second = CompletableFuture.supplyAsync(() -> request.apply(1));
        return Stream.of(request.apply(0), second.join())
                .sorted(comparingInt(Answer::status))
                .toList();
    }

    /** A peer has the right role, and must not learn that the record exists. */
    private static int status(ApiClient party, ApiClient owner, ApiClient peer, int ofOwner) {
        if (party.equals(owner)) {
            return ofOwner;
        }
        return party.equals(peer) ? 404 : 403;
    }

    private ApiClient anyNode(ApiClient party) {
        return on(random.nextInt(nodes.size()), party);
    }

    private static ApiClient on(int node, ApiClient party) {
        return nodes.get(node).anonymous().withToken(party.token());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
