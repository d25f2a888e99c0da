package eu.sdep.app.answers;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.Installation;
import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();

    @Test
    void guestsWithoutACountryAreCountedAsUnknown() {
        platform.submit(activity("fewer", area).with("numberOfGuests", 3).with("countryOfGuests", List.of("SWE")))
                .expect(201);

        Answer countries = authority.get(REGISTRY + "/statistics?groupBy=country");

        assertThat(countries.each("/items", "country")).containsExactly("N/A", "SWE");
        assertThat(countries.each("/items", "guestNights")).containsExactly("6", "3");
    }

    @Test
    void aPlatformCountsOnlyItsOwnStaysAlsoInASpreadsheet() {
        platform.submit(activity("own", area)).expect(201);
        server.platform().submit(activity("other", area)).expect(201);

        assertThat(authority.get(REGISTRY + "/statistics").each("/items", "stays"))
                .containsExactly("2");
        assertThat(platform.get(REGISTRY + "/statistics?groupBy=month&format=csv")
                        .text()
                        .lines()
                        .skip(1))
                .singleElement()
                .asString()
                .endsWith("2026-03,1,3,2,6");
    }

    @Test
    void theMonthlyFileHasOneRowForEachDwellingHoweverManyThereAre() {
        List<ActivityJson> stays = IntStream.range(0, 1200)
                .mapToObj(number -> activity("stay-" + number, area)
                        .with("registrationNumber", (number < 600 ? "u " : "U-") + number % 600)
                        .with("temporal.startDatetime", "2028-06-29T15:00:00Z")
                        .with("temporal.endDatetime", "2028-06-30T22:00:00Z"))
                .toList();
        platform.submitBulk(stays.subList(0, 600)).expect(201);
        server.platform().submitBulk(stays.subList(600, 1200)).expect(201);
        ApiClient office = server.client(ClientRole.STATISTICS);

        assertThat(office.get(REGISTRY + "/statistics/units?month=2028-07")
                        .text()
                        .lines()
                        .skip(1))
                .hasSize(600)
                .allMatch(row -> row.contains(",Eastby,1,2,2,4,PRT:1 SWE:1,PRT:2 SWE:2,"));
        assertThat(office.get(REGISTRY + "/statistics/units?month=2028-06")
                        .text()
                        .lines())
                .hasSize(1);
    }

    @Test
    void anAddressInCapitalsIsTheSameAddress() {
        Stream.of("Hauptstraße Łąkowa Οδός", "HAUPTSTRASSE LAKOWA ΟΔΟΣ")
                .forEach(street -> platform.submit(
                                activity(Unique.id("stay"), area).with("address.thoroughfare", street))
                        .expect(201));

        assertThat(authority.get(REGISTRY + "/findings").each("/items", "rule")).containsExactly("overlapping-stays");
    }

    @Test
    void rulesAreStoredOnceAndCheckedFirst() {
        String path = REGISTRY + "/areas/" + authority.id() + "/" + area + "/rules";
        assertThat(platform.get(path).at("/maxGuests").isNull()).isTrue();

        Answer set = authority
                .send("PUT", path, JSON, "{\"maxGuests\":4}".getBytes(UTF_8))
                .expect(200);

        assertThat(authority
                        .send("PUT", path, JSON, "{\"maxGuests\":4}".getBytes(UTF_8))
                        .position())
                .isEqualTo(set.position());
        assertThat(platform.get(path).header("ETag")).isEqualTo(set.header("ETag"));
        authority
                .with("If-Match", "\"7-x\"")
                .send("PUT", path, JSON, "{}".getBytes(UTF_8))
                .expectProblem(412);
        for (String bad : List.of("{\"maxGuest\":4}", "{\"maxGuests\":0}", "{\"maxNightsPerYear\":\"30\"}", "[]")) {
            authority.send("PUT", path, JSON, bad.getBytes(UTF_8)).expectProblem(422);
        }
    }

    @Test
    void aServerWithAnotherTimeZoneAsksForARebuild() {
        Map<String, String> settings = new HashMap<>(TestDatabase.freshSettings());
        try (Installation installation = Installation.open(Settings.from(settings, Path.of("unused")))) {
            installation.modelSettings().requireUnchanged();
        }
        settings.put("SDEP_TIME_ZONE", "Europe/Lisbon");

        assertThatThrownBy(() -> TestServer.start(settings)).hasMessageContaining("run sdep rebuild");
        try (Installation installation = Installation.open(Settings.from(settings, Path.of("unused")))) {
            installation.rebuild().run(progress -> {});
            installation.modelSettings().requireUnchanged();
        }
    }
}
