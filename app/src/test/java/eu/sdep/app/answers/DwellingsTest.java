package eu.sdep.app.answers;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Registrations;
import eu.sdep.app.support.Sdep;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Town;
import eu.sdep.app.support.V1;
import eu.sdep.command.erasure.ErasureTask;
import eu.sdep.infra.client.ClientRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DwellingsTest {
    private static final Map<String, String> SETTINGS = TestDatabase.freshSettings();
    private static TestServer server;

    private final Town town = new Town(server);

    @BeforeAll
    static void start() {
        server = TestServer.start(SETTINGS);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theListHasMostNightsFirstAndEndsWithIdleRegistrations() {
        String idle = town.register("R-70", "Quay Street");
        town.report(
                town.stay("Exempt", "Dock Road"),
                town.stay("HUTB-001234", "Carrer de Mallorca"),
                town.stay("HUTB-1234", "C/ Mallorca"));

        List<String> numbers = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Answer page = town.get("/dwellings?year=2026&limit=1" + cursor);
            numbers.addAll(page.each("/items", "registrationNumber"));
            cursor = page.at("/next").isNull() ? null : "&cursor=" + page.string("/next");
        }
        assertThat(numbers).containsExactly("HUTB-001234", null, "R-70");
        assertThat(town.get("/dwellings?year=2025").each("/items", "registrationId"))
                .containsExactly(idle);
        assertThat(town.get("/dwellings?areaId=" + town.area).each("/items", "nights"))
                .containsExactly("12", "6");
        assertThat(town.get("/dwellings?q=dock").each("/items", "nights")).containsExactly("6");
        assertThat(town.get("/dwellings?year=2026&format=csv").text())
                .hasLineCount(4)
                .contains("HUTB-001234 | HUTB-1234");

        String id = town.get("/dwellings?registrationNumber=hutb1234").string("/items/0/dwellingId");
        Answer one = town.get("/dwellings/" + id + "?year=2026");
        assertThat(one.each("/activities", "registrationNumber")).containsExactly("HUTB-1234", "HUTB-001234");
        assertThat(one.at("/platformIds")).hasSize(2);
        assertThat(one.at("/openFindings").intValue()).isOne();
        assertThat(town.get("/dwellings/" + id + "?year=2025").at("/activities"))
                .isEmpty();
        server.authority().get(REGISTRY + "/dwellings/" + id).expectProblem(404);
    }

    @Test
    void anOfficerMergesAndSplitsAndEveryIdKeepsWorking() {
        town.report(town.stay("R-71", "Mill Lane"), town.stay("S-95", "Dock Road"));
        List<String> ids = town.dwellings("dwellingId");
        String path = "/dwellings/" + ids.get(0);
        town.post(path + "/merge", "{\"dwellingId\":\"" + ids.get(0) + "\"}").expectProblem(422);
        town.post(path + "/merge", "{\"dwellingId\":\"7\"}").expectProblem(404);

        long merged = town.post(path + "/merge", "{\"dwellingId\":\"" + ids.get(1) + "\"}")
                .expect(200)
                .position();

        assertThat(town.post(path + "/merge", "{\"dwellingId\":\"" + ids.get(1) + "\"}")
                        .position())
                .isEqualTo(merged);
        assertThat(town.findings()).containsExactly("night-cap 12");
        Sdep.run(SETTINGS, "rebuild");
        ids.forEach(id -> assertThat(town.get("/dwellings/" + id).at("/nights").intValue())
                .isEqualTo(12));

        town.post(path + "/split", "{\"spelling\":\"T-1\"}").expectProblem(422);
        String apart = town.post(path + "/split", "{\"spelling\":\"S-95\"}")
                .expect(200)
                .string("/dwellingId");

        assertThat(town.findings()).isEmpty();
        assertThat(town.get("/dwellings/" + apart).string("/registrationNumber"))
                .isEqualTo("S-95");
        town.post("/dwellings/" + apart + "/split", "{\"spelling\":\"S-95\"}").expectProblem(409);
    }

    @ParameterizedTest
    @CsvSource({"HUTB-1234, Mill Lane,", "Reg. no: HUTB-001234-56, Mill Lane,", "HUTB-1234, Mill Lane 6-8, 6"})
    void aLooseNumberWhoseHouseIsInDoubtIsUnknownOnlyWhileTheRegisterLacksIt(
            String number, String street, Integer house) {
        town.settings("{\"registerIsComplete\":true}");
        town.platforms
                .get(0)
                .post(
                        "/api/str/v1/activities/bulk",
                        ApiClient.JSON,
                        "{\"activities\":["
                                + town.stay(number, street)
                                        .with("address.locatorDesignatorNumber", house)
                                        .with("address.fullAddress", street + ", Eastby")
                                + "]}")
                .expect(201);
        assertThat(town.findings()).containsExactly("unknown-number 1");

        String id = town.register("HUTB-001234", "Mill Lane");
        assertThat(town.findings()).isEmpty();

        town.authority.delete(Registrations.REGISTRATIONS + "/" + id).expect(204);
        assertThat(town.findings()).containsExactly("unknown-number 1");
    }

    @Test
    void wordsThatTheOperatorAddsApplyAfterARebuild(@TempDir Path folder) throws IOException {
        Map<String, String> settings = new HashMap<>(TestDatabase.freshSettings());
        try (TestServer own = TestServer.start(settings)) {
            var village = new Town(own);
            village.report(village.stay("Exempt", "Mill Wynd"), village.stay("Exempt", "Mill Vennel"));
            assertThat(village.dwellings("nights")).containsExactly("6", "6");
        }
        settings.put(
                "SDEP_DWELLING_WORDS",
                Files.writeString(folder.resolve("words.txt"), "type lane en: wynd, vennel")
                        .toString());

        assertThatThrownBy(() -> TestServer.start(settings)).hasMessageContaining("run sdep rebuild");
        Sdep.run(settings, "rebuild");

        try (TestServer own = TestServer.start(settings)) {
            assertThat(own.client(ClientRole.MONITOR)
                            .get(REGISTRY + "/dwellings")
                            .each("/items", "nights"))
                    .containsExactly("12");
        }
    }

    @Test
    void aChangeOfAddressInTheRegisterAccusesOnlyLaterStays() {
        town.register("R-6123", "Mill Lane");
        town.report(town.stay("R-6123", "Mill Lane"), town.stay("R-6123", "Dock Road"));
        town.register("R-6123", "Dock Road");
        town.register("R-6123", "Dock Road", "\"letAs\":\"rooms\"");
        town.report(Town.on(town.stay("R-6123", "Mill Lane"), "2026-01-06T15:00:00Z", "2026-01-08T09:00:00Z"));
        assertThat(town.findings()).isEmpty();

        LocalDate later = LocalDate.now(ZoneOffset.UTC).plusWeeks(1);
        town.report(Town.on(town.stay("R-6123", "Mill Lane"), later + "T15:00:00Z", later.plusDays(1) + "T09:00:00Z"));
        assertThat(town.findings()).containsExactly("address-mismatch 1");
    }

    @Test
    void aStayInAnotherStreetWithoutAHouseNumberIsNoMismatchAndNotTheOwners() {
        town.register("R-6125", "Mill Lane");
        town.report(town.stay("R-6125", "Mill Lane"));
        V1.submit(
                        town.platforms.get(1),
                        town.stay("R-6125", "Harbour Road")
                                .with("address.locatorDesignatorNumber", null)
                                .with("address.fullAddress", "Harbour Road")
                                .with("numberOfGuests", 1)
                                .with("countryOfGuests", List.of("SWE")))
                .expect(201);

        assertThat(town.dwellings("nights")).containsExactly("12");
        assertThat(town.findings()).isEmpty();
    }

    @Test
    void twoPlaceholdersThatWereMergedArePartedByAnEarlierId() {
        town.report(town.stay("Exempt", "Mill Lane"), town.stay("Exempt", "Dock Road"));
        List<String> ids = town.dwellings("dwellingId");
        String path = "/dwellings/" + ids.get(0);
        town.post(path + "/merge", "{\"dwellingId\":\"" + ids.get(1) + "\"}").expect(200);
        town.post(path + "/split", "{\"spelling\":\"Exempt\"}").expectProblem(409);

        town.post(path + "/split", "{\"spelling\":\"" + ids.get(1) + "\"}").expect(200);

        assertThat(town.dwellings("dwellingId")).isEqualTo(ids);
    }

    @Test
    void theEndOfAnAuthorityAndItsRegisterAccusesNobody() {
        town.register("R-6124", "Mill Lane", "\"letAs\":\"rooms\"");
        town.report(
                town.stay("R-6124", "Mill Lane"),
                Town.on(town.stay("R-6124", "Mill Lane"), "2026-01-06T15:00:00Z", "2026-01-08T09:00:00Z"));

        server.client(ClientRole.OPERATOR)
                .delete(REGISTRY + "/authorities/" + town.authority.id())
                .expect(204);
        server.bean(ErasureTask.class).eraseWhatIsDue(Instant.now());

        ApiClient monitor = server.client(ClientRole.MONITOR);
        String ofTown = "?competentAuthorityId=" + town.authority.id();
        assertThat(monitor.get(REGISTRY + "/registrations" + ofTown).at("/items"))
                .isEmpty();
        assertThat(monitor.get(REGISTRY + "/findings" + ofTown).at("/items")).isEmpty();
    }

    @Test
    void aMergeOutlastsANewVersionOfTheRegistration() {
        town.register("R-71", "Mill Lane");
        town.report(town.stay("Exempt", "Dock Road"));
        List<String> ids = town.dwellings("dwellingId");
        town.post("/dwellings/" + ids.get(0) + "/merge", "{\"dwellingId\":\"" + ids.get(1) + "\"}")
                .expect(200);

        town.register("R-71", "Old Mill Lane");

        assertThat(town.dwellings("registrationNumber")).containsExactly("R-71");
        assertThat(town.findings()).isEmpty();
    }

    @Test
    void answersSayHowManyErasedStaysTheyLack() {
        town.report(Town.on(town.stay("R-5501", "Mill Lane"), "2027-04-01T15:00:00Z", "2027-04-07T09:00:00Z"));
        Sdep.run(SETTINGS, "erase", "--registration-number", "R-5501");
        town.report(Town.on(town.stay("R-5501", "Mill Lane"), "2027-04-11T15:00:00Z", "2027-04-17T09:00:00Z"));

        for (String list : List.of("/findings", "/findings/count", "/dwellings")) {
            assertThat(town.get(list + "?year=2027").at("/erasedStays").intValue())
                    .isOne();
            assertThat(town.get(list + "?year=2026").at("/erasedStays").intValue())
                    .isZero();
        }
        assertThat(town.dwellings("nights")).containsExactly("6");
        Answer file = server.client(ClientRole.STATISTICS).get(REGISTRY + "/statistics/units?month=2027-04");
        assertThat(file.header("Sdep-Erased-Stays")).isEqualTo("1");
        assertThat(file.text().lines()).hasSize(3).last().asString().startsWith("erasedStays,,,,,1,");
    }

    @Test
    void theMonthlyFileHasARowForEachDwellingWithItsMunicipalityAndBedPlaces() {
        town.settings("{\"municipality\":\"GM0001\"}");
        town.register("R-0071", "Mill Lane", "\"municipality\":\"GM0002\"", "\"bedPlaces\":4");
        Function<ActivityJson, ActivityJson> inMay =
                stay -> Town.on(stay, "2027-05-01T15:00:00Z", "2027-05-04T09:00:00Z");
        town.report(
                inMay.apply(town.stay("R-71", "Mill Lane")),
                inMay.apply(town.stay("R-0071", "Mill Lane")),
                inMay.apply(town.stay("n/a", "Dock Road")));
        ApiClient office = server.client(ClientRole.STATISTICS);

        assertThat(office.get(REGISTRY + "/statistics/units?month=2027-05")
                        .text()
                        .lines()
                        .skip(1)
                        .map(row -> row.replaceAll(town.authority.id() + ",|Name of |^'|,d-\\w+$", "")))
                .containsExactlyInAnyOrder(
                        "2027-05,R-0071,Eastby,1,3,2,6,PRT:1 SWE:1,PRT:3 SWE:3,GM0002,4",
                        "2027-05,,Eastby,1,3,2,6,PRT:1 SWE:1,PRT:3 SWE:3,GM0001,");
        assertThat(office.get(REGISTRY + "/statistics/units?month=2027-05&by=country")
                        .text()
                        .lines()
                        .skip(1))
                .hasSize(4)
                .allMatch(row -> row.matches(".*,1,3,1,3,.*,(PRT|SWE)"));
    }

    @Test
    void anyoneChecksANumberAndOnlyAPlatformAnAddress() {
        town.register("CHK-001", "Hideaway");
        town.register("CHK-002", "Hideaway", "\"status\":\"withdrawn\"");
        town.register("CHK-003", "Hideaway", "\"validUntil\":\"2025-01-01\"");
        town.register("CHK-004", "Hideaway");
        new Town(server).register("CHK-004", "Elsewhere");
        String at =
                "{\"registrationNumber\":\"%s\",\"address\":{\"thoroughfare\":\"%s\",\"locatorDesignatorNumber\":8,\"postCode\":\"4411ZX\",\"postName\":\"Eastby\"}}";
        String body = "{\"checks\":"
                + List.of(
                        at.formatted("chk 001", "Hideaway"),
                        at.formatted("CHK-002", "Dock Road"),
                        "{\"registrationNumber\":\"CHK-003\"}",
                        "{\"registrationNumber\":\"CHK-004\"}",
                        "{\"registrationNumber\":\"CHK-004\",\"competentAuthorityId\":\"" + town.authority.id() + "\"}",
                        at.formatted("CHK-1", "Hideaway"))
                + "}";

        for (ApiClient caller : List.of(server.anonymous(), server.authority())) {
            Answer open = caller.post(REGISTRY + "/public/checks", JSON, body).expect(200);
            assertThat(open.each("/items", "status"))
                    .containsExactly("valid", "withdrawn", "expired", "ambiguous", "valid", "unknown");
            assertThat(open.each("/items", "addressMatches")).containsOnlyNulls();
            assertThat(open.text()).contains("Name of " + town.authority.id()).doesNotContain("Hideaway");
        }
        Answer platform = town.platforms
                .get(0)
                .post(REGISTRY + "/public/checks", JSON, body)
                .expect(200);
        assertThat(platform.each("/items", "addressMatches"))
                .containsExactly("true", "false", null, null, null, "true");
        server.anonymous()
                .post(REGISTRY + "/public/checks", JSON, "{\"checks\":[{}]}")
                .expectProblem(422);
        server.anonymous()
                .withToken("wrong")
                .post(REGISTRY + "/public/checks", JSON, body)
                .expectProblem(401);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theOrderOfArrivalAndARebuildChangeNothing(long seed) {
        List<Town> towns = List.of(town, new Town(server));
        for (Town each : towns) {
            List<Runnable> steps = history(each, new Random(seed), "Z" + seed + towns.indexOf(each));
            Collections.shuffle(steps, new Random(seed + towns.indexOf(each)));
            for (int step = 0; step < steps.size(); step++) {
                steps.get(step).run();
                if (step % 7 == 0) {
                    each.findings();
                }
            }
        }
        assertThat(summary(town)).hasSizeGreaterThan(15).isEqualTo(summary(towns.get(1)));

        String before = town.get("/findings").text() + town.get("/dwellings").text();
        Sdep.run(SETTINGS, "rebuild");
        assertThat(town.get("/findings").text() + town.get("/dwellings").text()).isEqualTo(before);
    }

    /** The series differs between towns, or each would have a finding about the other's register. */
    private static List<Runnable> history(Town town, Random random, String series) {
        String letters =
                series.replace('0', 'A').replace('1', 'B').replace('2', 'C').replace('3', 'D');
        List<Runnable> steps = new ArrayList<>();
        steps.add(() -> town.settings("{\"registerIsComplete\":true}"));
        for (int number = 1041; number < 1044; number++) {
            String registered = letters + "-" + number;
            steps.add(() -> town.register(registered, "Mill Lane", "\"bedPlaces\":3"));
        }
        List<String> forms = List.of("%s-%d", "%s %05d", "No. %s-%d", "%s-%d-A", "%s-%d-B", "%2$d", "Exempt");
        List<String> addresses = List.of("Mill Lane", "Mill Ln", "Mill Lane;8;2", "Mill Lane;8;3", "Dock Road");
        for (int index = 0; index < 45; index++) {
            LocalDate arrival = LocalDate.of(2026, 12, 10).plusDays(random.nextInt(30));
            ActivityJson stay = Town.on(
                    town.stay(
                            forms.get(random.nextInt(forms.size())).formatted(letters, 1041 + random.nextInt(5)),
                            addresses.get(random.nextInt(addresses.size()))),
                    arrival + "T15:00:00Z",
                    arrival.plusDays(3 + random.nextInt(2)) + "T09:00:00Z");
            ApiClient platform = town.platforms.get(random.nextInt(2));
            steps.add(() -> platform.submit(stay).expect(201));
        }
        return steps;
    }

    private static List<String> summary(Town town) {
        return Stream.concat(
                        town.get("/findings")
                                .at("/items")
                                .valueStream()
                                .map(item -> item.get("reason") + " "
                                        + new TreeSet<>(item.findValuesAsString("activityId"))),
                        town.get("/dwellings")
                                .at("/items")
                                .valueStream()
                                .map(item ->
                                        item.get("spellings") + " " + item.get("address") + " " + item.get("nights")))
                .map(line -> line.replaceAll("Z[A-D]{2}", "Z"))
                .sorted()
                .toList();
    }
}
