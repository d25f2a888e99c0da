package eu.sdep.app.enforcement;

import static eu.sdep.app.support.Listings.first;
import static eu.sdep.app.support.Listings.item;
import static eu.sdep.app.support.Listings.screening;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Listings;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Town;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.V1;
import eu.sdep.infra.client.ClientRole;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ListingsTest {
    private final TestServer server = TestServer.shared();
    private final Town town = new Town(server);
    private final ApiClient platform = town.platforms.get(0);
    private final ApiClient screener = server.client(ClientRole.SCREENER);
    private final ApiClient monitor = server.client(ClientRole.LISTING_MONITOR);

    @Test
    void eachRoleSeesAListingAtItsOwnStep() {
        JsonNode pending = first(Listings.submit(platform, loft("one")));
        assertThat(pending.propertyNames())
                .containsExactly(
                        "listingId",
                        "status",
                        "flags",
                        "areaId",
                        "competentAuthorityId",
                        "competentAuthorityName",
                        "url",
                        "address",
                        "declaredAsShortTermRental",
                        "registrationNumber",
                        "submittedAt",
                        "screenedAt",
                        "acknowledgedAt",
                        "platformId",
                        "platformName",
                        "createdAt");
        assertThat(seenBy(pending)).containsExactly("lsa", "lma", "sta");

        JsonNode flagged = first(Listings.screen(screener, screening(pending, "MIS", "EXP")));
        assertThat(flagged.get("flags")).hasToString("[\"MIS\",\"EXP\"]");
        assertThat(flagged.get("screenedAt")).isEqualTo(flagged.get("createdAt"));
        assertThat(seenBy(flagged)).containsExactly("str", "lma", "sta");

        town.authority.delete("/api/ca/v2/areas/" + town.area).expect(204);
        JsonNode acknowledged = first(Listings.acknowledge(platform, flagged));
        assertThat(Stream.of("submittedAt", "screenedAt", "acknowledgedAt").map(acknowledged::get))
                .containsExactly(pending.get("createdAt"), flagged.get("createdAt"), acknowledged.get("createdAt"));
        assertThat(seenBy(acknowledged)).containsExactly("ca", "lma", "sta");
        assertThat(town.authority.get("/api/ca/v2/platforms?limit=1").each("/platforms", "platformId"))
                .hasSize(1);
    }

    @Test
    void eachItemFailsAloneWithItsTypeAndPlace() {
        String forStays = Unique.id("area");
        V1.upload(town.authority, V1.area(forStays).field("regulation", "activity"))
                .expect(201);
        Answer submitted = Listings.submit(
                platform,
                loft("one"),
                loft("one"),
                "7",
                loft("two").replace(town.area, "nowhere"),
                loft("three").replace(town.area, forStays),
                loft("four").replace("true", "\"maybe\""),
                loft("five").replace("true", "\"No\""));
        assertThat(faults(submitted.expect(200)))
                .containsExactly(
                        "duplicate_error null",
                        "OK",
                        "model_type null",
                        "not_found_error [\"areaId\"]",
                        "regulation_error [\"areaId\"]",
                        "bool_parsing [\"declaredAsShortTermRental\"]",
                        "OK");
        assertThat(submitted.at("/results/6/listing/declaredAsShortTermRental").booleanValue())
                .isFalse();

        JsonNode one = submitted.at("/results/1/listing");
        String good = screening(one, "ABS");
        assertThat(faults(Listings.screen(
                                screener,
                                screening(one, "ABC"),
                                screening(one, "ABS", "ABS"),
                                good.replace("Z\"", "+01:00\""),
                                good.replace(one.get("platformId").asString(), platform.id()),
                                good.replace("\"one\"", "\"none\""),
                                good.replace("\"20", "\"19"))
                        .expect(422)))
                .containsExactly(
                        "enum [\"flags\",\"0\"]",
                        "value_error [\"flags\"]",
                        "value_error [\"createdAt\"]",
                        "not_found_error [\"platformId\"]",
                        "not_found_error [\"listingId\"]",
                        "conflict_error [\"createdAt\"]");
        assertThat(faults(Listings.acknowledge(platform, one).expect(422)))
                .containsExactly("conflict_error [\"listingId\"]");
        assertThat(faults(Listings.acknowledge(town.platforms.get(1), one).expect(422)))
                .containsExactly("not_found_error [\"listingId\"]");
    }

    @Test
    void theSameContentGivesTheStoredListingWithOrWithoutAnId() {
        JsonNode flagged =
                first(Listings.screen(screener, screening(first(Listings.submit(platform, loft(""))), "ABS")));

        assertThat(first(Listings.submit(platform, loft("")))).isEqualTo(flagged);
        assertThat(first(Listings.submit(
                                town.platforms.get(1),
                                loft(flagged.get("listingId").asString())))
                        .get("status")
                        .asString())
                .isEqualTo("pending");
    }

    @Test
    void filtersCombineAndOneThatARoleLacksIsIgnored() {
        Answer sample = Listings.submit(platform, loft("one"), loft("two"), loft("three"))
                .expect(201);
        Listings.screen(
                        screener,
                        screening(sample.at("/results/0/listing"), "ABS", "NPR"),
                        screening(sample.at("/results/1/listing")))
                .expect(201);
        String all = "/api/lma/v2/listings?areaId=" + town.area;

        assertThat(monitor.get(all).each("/listings", "listingId")).containsExactly("two", "one", "three");
        assertThat(monitor.get(all + "&offset=1&limit=1").each("/listings", "listingId"))
                .containsExactly("one");
        assertThat(monitor.get(all + "&flags=UNK,%20NPR,").each("/listings", "listingId"))
                .containsExactly("one");
        assertThat(monitor.get(all + "&flags=&status=clear").each("/listings", "listingId"))
                .containsExactly("two");
        assertThat(monitor.get(all + "&createdAtTo=" + sample.string("/results/0/listing/createdAt"))
                        .each("/listings", "listingId"))
                .containsExactly("three");
        assertThat(monitor.get(all + "&flags=ABS,abs").expect(400).at("/detail/0/loc"))
                .hasToString("[\"query\",\"flags\",\"1\"]");
        assertThat(platform.get("/api/str/v2/listings?status=clear&flags=nonsense&platformId=other")
                        .each("/listings", "listingId"))
                .containsExactly("one");
    }

    @Test
    void theRegisterScreensAsFarAsItCanTell() {
        town.register("HUTB-001234", "Mill Lane");
        town.register("HUTB-005678", "Dock Road", "\"status\":\"withdrawn\"");
        town.settings("{\"screensListings\":true}");
        Map<String, String> expected = new LinkedHashMap<>();
        List<String> items = new ArrayList<>();
        for (String row : List.of(
                "valid;HUTB-001234;Mill Lane;true;clear []",
                "loose;hutb 1234;Mill Ln;true;clear []",
                "none;;Mill Lane;true;flagged [\"ABS\"]",
                "exempt;Exempt;Mill Lane;true;flagged [\"ABS\"]",
                "ended;HUTB-005678;Dock Road;true;flagged [\"EXP\"]",
                "copied;HUTB-001234;Quay Street;true;flagged [\"MIS\"]",
                "hotel;HUTB-001234;Mill Lane;false;flagged [\"UNX\"]",
                "unsure;HUTB-001234;Mill Square;true;pending []",
                "near;HUTB-1234;Mill Square;true;pending []",
                "undeclared;;Mill Lane;false;pending []",
                "unknown;HUTB-009876;Mill Lane;true;pending []")) {
            String[] cells = row.split(";", -1);
            items.add(item(
                    cells[0],
                    town.area,
                    cells[1].isEmpty() ? null : cells[1],
                    cells[2],
                    Boolean.parseBoolean(cells[3])));
            expected.put(cells[0], cells[4]);
        }
        var manual = new Town(server);
        Listings.submit(platform, item("elsewhere", manual.area, null, "Mill Lane", true))
                .expect(201);
        Listings.submit(platform, items.toArray(String[]::new)).expect(201);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(states(town)).isEqualTo(expected));

        town.settings("{\"screensListings\":true,\"registerIsComplete\":true}");
        expected.put("unknown", "flagged [\"UNK\"]");
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(states(town)).isEqualTo(expected));
        assertThat(states(manual)).containsExactly(Map.entry("elsewhere", "pending []"));
    }

    @Test
    void v2HasNoTrailingSlashAndCanBeTurnedOff() {
        platform.get("/api/str/v2/areas/").expect(404);
        monitor.post("/api/lma/v2/listings", ApiClient.JSON, "{}").expect(405);
        try (TestServer without = TestServer.start(Map.of("SDEP_V2", "off"))) {
            ApiClient client = without.platform();
            Stream.of("/api/str/v2/areas", "/api/ca/v2/docs", "/api/lsa/v2/openapi.json", "/api/str/%762/listings")
                    .forEach(path -> client.get(path).expect(404));
            client.get("/api/str/v1/areas").expect(200);
            assertThat(client.get("/api/docs").text()).doesNotContain("/v2/");
        }
    }

    private String loft(String id) {
        return item(id, town.area, null, "Mill Lane", true);
    }

    private List<String> seenBy(JsonNode listing) {
        Map<String, ApiClient> readers = Map.of(
                "str",
                platform,
                "lsa",
                screener,
                "ca",
                town.authority,
                "lma",
                monitor,
                "sta",
                server.client(ClientRole.STATISTICS));
        return Stream.of("str", "lsa", "ca", "lma", "sta")
                .filter(domain -> {
                    JsonNode seen = readers.get(domain)
                            .get("/api/" + domain + "/v2/listings?areaId=" + town.area)
                            .expect(200)
                            .at("/listings");
                    assertThat(seen)
                            .allMatch(listing::equals)
                            .hasSize(readers.get(domain)
                                    .get("/api/" + domain + "/v2/listings/count?areaId=" + town.area)
                                    .at("/count")
                                    .intValue());
                    return !seen.isEmpty();
                })
                .toList();
    }

    private Map<String, String> states(Town of) {
        return monitor.get("/api/lma/v2/listings?areaId=" + of.area)
                .at("/listings")
                .valueStream()
                .collect(toMap(
                        each -> each.get("listingId").asString(),
                        each -> each.get("status").asString() + " " + each.get("flags")));
    }

    private static List<String> faults(Answer batch) {
        return batch.at("/results")
                .valueStream()
                .map(result -> result.has("listing")
                        ? "OK"
                        : result.at("/errors/detail/0/type").asString() + " " + result.at("/errors/detail/0/loc"))
                .toList();
    }
}
