package eu.sdep.app.demo;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Tokens;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.OrderEvent;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import eu.sdep.query.findings.Rule;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TourTest {
    /** The rule, the authority, the registered number or else the address, the value and the limit. */
    private static final List<String> PLANTED = List.of(
            "let-after-removal zilverdam 1611-BACK-0119 1 0",
            "invalid-number zilverdam 1611-HALT-0109 5 0",
            "unknown-number zilverdam Palinggracht-108 2 0",
            "night-cap zilverdam 1611-CAP-0101 210 180",
            "night-cap zilverdam 1612-MAIN-0112 140 120",
            "address-mismatch zilverdam 1611-SHARED-0104 1 0",
            "address-mismatch reigerzand Botterstraat-114 1 0",
            "shared-registration-number zilverdam 1611-SHARED-0104 2 1",
            "no-number zilverdam Palinggracht-110 1 0",
            "no-number zilverdam Kwelderlaan-115 1 0",
            "over-capacity zilverdam 1611-BEDS-0106 5 2",
            "guest-limit zilverdam 1611-CROWD-0102 14 6",
            "overlapping-stays zilverdam 1611-TWICE-0103 3 0",
            "reported-twice zilverdam 1611-ECHO-0107 2 1",
            "implausible-stay zilverdam 1611-TYPO-0111 372 366");

    @Test
    void eachRuleHasAPlantedCase() {
        assertThat(EnumSet.complementOf(EnumSet.of(Rule.TOO_MANY_STAYS)))
                .allMatch(rule -> PLANTED.stream().anyMatch(finding -> finding.startsWith(rule + " ")));
    }

    /** On the first day the cases lie in the year before; on the second they have only just ended. */
    @ParameterizedTest
    @ValueSource(strings = {"2026-01-01", "2026-10-01"})
    void theServerJoinsAllSpellingsAndFindsOnlyWhatWasPlanted(LocalDate today) throws Exception {
        Country country = Country.on(today);
        try (TestServer server = TestServer.start(Map.of())) {
            Tour.give(server.uri(), server.bean(Clients.class), new PrintWriter(Writer.nullWriter()), country);
            ApiClient monitor = server.client(ClientRole.MONITOR, ClientRole.LISTING_MONITOR);
            assertThat(items(monitor, "/orders").map(order -> text(order, "/status")))
                    .containsAll(names(OrderEvent.Stage.values()));
            assertThat(items(Tokens.withRoles(server, "zilverdam", List.of("sdep_ca", "sdep_read")), "/cases")
                            .map(file -> text(file, "/status")))
                    .containsAll(names(CaseEvent.Progress.values()));
            assertThat(monitor.get("/api/lma/v2/listings").each("/listings", "status"))
                    .containsAll(names(ListingEvent.Phase.values()));

            assertThat(items(monitor, "/findings").map(finding -> describe(monitor, finding)))
                    .containsExactlyInAnyOrderElementsOf(
                            PLANTED.stream().map(TourTest::lower).toList());
            assertThat(items(monitor, "/dwellings")
                            .filter(dwelling -> !dwelling.path("platformIds").isEmpty())
                            .map(dwelling -> text(dwelling, "/competentAuthorityId") + " "
                                    + dwelling.path("platformIds")
                                            .valueStream()
                                            .map(JsonNode::asString)
                                            .sorted()
                                            .toList()))
                    .containsExactlyInAnyOrderElementsOf(townAndPlatformsOfEachDwelling(country));
        }
    }

    /** A spelling that was not joined would be one dwelling more, and take a platform from another. */
    private static List<String> townAndPlatformsOfEachDwelling(Country country) {
        record Dwelling(Town town, String numberOrStreet) {}
        return country.lettings().stream()
                .collect(groupingBy(
                        stay -> new Dwelling(
                                stay.home().district().town(),
                                stay.home().number().equals("Exempt")
                                        ? stay.home().street()
                                        : stay.home().number()),
                        mapping(stay -> stay.site().id(), toCollection(TreeSet::new))))
                .entrySet()
                .stream()
                .map(each -> each.getKey().town().id() + " " + each.getValue())
                .toList();
    }

    private static String describe(ApiClient monitor, JsonNode finding) {
        JsonNode dwelling = monitor.get(REGISTRY + "/dwellings/" + text(finding, "/dwellingId"))
                .expect(200)
                .json();
        return lower(String.join(
                " ",
                text(finding, "/rule"),
                text(finding, "/competentAuthorityId"),
                dwelling.hasNonNull("registrationId")
                        ? text(dwelling, "/registrationNumber")
                        : text(dwelling, "/address/thoroughfare") + "-"
                                + text(dwelling, "/address/locatorDesignatorNumber"),
                text(finding, "/value"),
                text(finding, "/limit")));
    }

    private static Stream<JsonNode> items(ApiClient monitor, String list) {
        return monitor.get(REGISTRY + list + "?limit=1000")
                .expect(200)
                .at("/items")
                .valueStream();
    }

    private static String text(JsonNode node, String pointer) {
        return node.requiredAt(pointer).asString();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static List<String> names(Object[] states) {
        return Stream.of(states).map(Object::toString).toList();
    }
}
