package eu.sdep.app.answers;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.encode;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.V1;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Random histories with corrections, cancellations, moves and deactivations, around New Year and both changes of the clock. */
class AnswersPropertyTest {
    private static final List<Instant> AROUND = Stream.of("2025-12-27", "2026-03-25", "2026-10-21")
            .map(day -> Instant.parse(day + "T00:00:00Z"))
            .toList();

    private final TestServer server = TestServer.shared();
    private final NaiveRegister naive = new NaiveRegister();
    private final List<ApiClient> platforms = List.of(server.platform(), server.platform());
    private final List<ApiClient> authorities = List.of(server.authority(), server.authority());
    private final Map<String, ApiClient> owners = new LinkedHashMap<>();
    private final Set<String> rulesSeen = new HashSet<>();
    private Random random;
    private int deactivated;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void statisticsAndFindingsEqualANaiveComputation(long seed) {
        random = new Random(seed);
        Stream.of(0, 0, 1).map(authorities::get).forEach(authority -> owners.put(authority.newArea(), authority));

        for (int step = 1; step <= 120; step++) {
            act(random.nextInt(10));
            if (step % 8 == 0) {
                authorities.forEach(this::compare);
            }
        }
        assertThat(rulesSeen).hasSize(4);
    }

    private void act(int choice) {
        String area = any(List.copyOf(owners.keySet()));
        if (choice == 0) {
            naive.caps.put(area, random.nextInt(4) == 0 ? null : random.nextInt(12));
            naive.guestLimits.put(area, 1 + random.nextInt(3));
            String rules = "{\"maxNightsPerYear\":%s,\"maxGuests\":%d}"
                    .formatted(naive.caps.get(area), naive.guestLimits.get(area));
            owners.get(area)
                    .send(
                            "PUT",
                            REGISTRY + "/areas/" + owners.get(area).id() + "/" + area + "/rules",
                            JSON,
                            rules.getBytes(UTF_8))
                    .expect(200);
            return;
        }
        ApiClient platform = any(platforms);
        String id = "stay-" + (deactivated + random.nextInt(15));
        if (choice == 1) {
            for (ApiClient each : platforms) {
                String key = each.id() + "/stay-" + deactivated;
                each.delete(REGISTRY + "/activities/" + key).expect(naive.current.remove(key) == null ? 404 : 204);
            }
            deactivated++;
            return;
        }
        // Off the full hour, since midnight in UTC names its date.
        Instant start =
                any(AROUND).plus(Duration.ofHours(random.nextInt(24 * 7))).plusSeconds(60);
        var stay = new NaiveRegister.Stay(
                platform.id(),
                id,
                owners.get(area).id(),
                area,
                random.nextInt(3),
                random.nextInt(6) == 0 ? 2 : 1,
                random.nextInt(6) == 0,
                start,
                start.plus(Duration.ofHours(1 + random.nextInt(24 * 6))),
                Stream.generate(() -> any(List.of("NLD", "SWE", "N/A")))
                        .limit(1 + random.nextInt(4))
                        .toList());
        if (naive.wouldRepeat(stay)) {
            return;
        }
        naive.current.put(stay.key(), stay);
        V1.submit(
                        platform,
                        V1.stay(id, area)
                                .with("status", stay.cancelled() ? "cancelled" : "finished")
                                .with("registrationNumber", any(List.of("AB-", "ab ", "A.B.")) + (71 + stay.number()))
                                .with("address.thoroughfare", any(List.of("Mill Lane", "MILL-LANE", "milllane")))
                                .with("address.locatorDesignatorNumber", stay.house())
                                .with("numberOfGuests", stay.countries().size())
                                .with("countryOfGuests", stay.countries())
                                .with("temporal.startDatetime", stay.start().toString())
                                .with("temporal.endDatetime", stay.end().toString()))
                .expect(201);
    }

    private void compare(ApiClient authority) {
        for (boolean byCountry : new boolean[] {false, true}) {
            assertThat(all(
                                    authority,
                                    "/statistics?limit=20&groupBy=platformId,month,areaId"
                                            + (byCountry ? ",country" : ""))
                            .map(item -> Stream.of("month", "areaId", "platformId", "country")
                                            .map(field -> item.path(field).asString(""))
                                            .collect(Collectors.joining(" "))
                                    + " "
                                    + Stream.of("stays", "nights", "guests", "guestNights")
                                            .map(item::get)
                                            .toList()))
                    .containsExactlyInAnyOrderElementsOf(naive.statistics(authority.id(), byCountry));
        }
        assertThat(all(authority, "/findings?limit=7").map(this::line))
                .containsExactlyInAnyOrderElementsOf(naive.findings(authority.id()));
    }

    private String line(JsonNode finding) {
        String rule = finding.get("rule").stringValue();
        rulesSeen.add(rule);
        List<String> evidence = finding.get("activities")
                .valueStream()
                .map(stay -> stay.get("platformId").stringValue() + "/"
                        + stay.get("activityId").stringValue())
                .sorted()
                .toList();
        boolean oneForEachAddress = rule.equals("shared-registration-number")
                && evidence.size() == finding.get("value").intValue();
        return rule + " " + finding.get("value") + " " + finding.get("limit") + " "
                + (oneForEachAddress ? List.of() : evidence);
    }

    private static Stream<JsonNode> all(ApiClient caller, String path) {
        return Stream.iterate(
                        caller.get(REGISTRY + path).expect(200),
                        Objects::nonNull,
                        page -> page.at("/next").isNull()
                                ? null
                                : caller.get(REGISTRY + path + "&cursor=" + encode(page.string("/next")))
                                        .expect(200))
                .flatMap(page -> page.at("/items").valueStream());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
