package eu.sdep.app.answers;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.Town.on;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Town;
import eu.sdep.app.support.Unique;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
    private final TestServer server = TestServer.shared();
    private final Town town = new Town(server);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            HUTB-001234        | Mallorca;12           | HUTB-1234               | Mallorca;12         | 1 | night-cap 12
            HUTB-001234        | Mallorca;12           | HUTB-001234-56          | Mallorca;12         | 1 | night-cap 12
            40123/AL           | Rua Nova;3            | 40123                   | Rua Nova;3          | 1 | night-cap 12
            IT058091C2K7M4P9QX | Via Roma;3            | CIN: IT058091C2K7M4P9QX | Via Roma;3          | 1 | night-cap 12
            7510412345671      | Rue Neuve;3           | 7510412345671.0         | Rue Neuve;3         | 1 | night-cap 12
            VV.MU.641-51       | Calle Mayor;3         | VV.MU.6415-1            | Calle del Sol;3     | 2 | ""
            R-1041             | Mill Lane;8;1         | R-1042                  | Mill Lane;8;2       | 2 | ""
            Exempt             | Mill Lane;12          | Exempt                  | Mill Lane;14        | 2 | no-number 1, no-number 1
            HUTB-000000        | Mill Lane;12          | HUTB-000000             | Dock Road;12        | 2 | no-number 1, no-number 1
            n/a                | Mill Lane;12          | n/a                     | Mill Lane;14        | 2 | no-number 1, no-number 1
            123456789          | Mill Lane;12          | 123456789               | Mill Lane;14        | 2 | no-number 1, no-number 1
            Exempt             | Mill Lane;12          | pending                 | Mill Lane;12        | 1 | night-cap 12, no-number 2
            R-7                | Carrer de Mallorca;12 | R-7                     | C/ Mallorca;12      | 1 | night-cap 12
            R-7                | Hauptstraße;12        | R-7                     | Hauptstr.;12        | 1 | night-cap 12
            R-7                | Spui;12;;Den Haag     | R-7                     | Spui;12;;'s-Gravenhage | 1 | night-cap 12
            R-7                | Keizersgracht;12      | R-7                     | Keizersgrocht;12    | 1 | night-cap 12
            R-7                | Mill Lane;12;3B       | R-7                     | Mill Lane;12        | 1 | night-cap 12
            R-7                | Mill Lane;12          | R-7                     | Mill Lane;14        | 1 | night-cap 12, shared-registration-number 2
            """)
    void twoStaysAreOneDwellingOrTwo(
            String number, String address, String otherNumber, String otherAddress, int dwellings, String findings) {
        town.report(town.stay(number, address), town.stay(otherNumber, otherAddress));

        assertThat(String.join(", ", town.findings())).isEqualTo(findings);
        assertThat(town.dwellings("dwellingId"))
                .hasSize(dwellings)
                .containsAll(town.get("/findings").each("/items", "dwellingId"));
    }

    @Test
    void aNumberOfAnotherTownIsAMismatchThatHidesItsAddressAndGoesWithTheRegistration() {
        var other = new Town(server);
        String number = Unique.id("TOWN") + "7";
        town.report(town.stay(number, "Dock Road"));
        assertThat(town.findings()).isEmpty();

        String id = other.register(number, "Hideaway");

        assertThat(town.findings()).containsExactly("address-mismatch 1");
        assertThat(town.get("/findings").text() + town.get("/dwellings").text())
                .doesNotContain("Hideaway", other.authority.id());
        assertThat(other.findings()).isEmpty();
        other.authority.delete(REGISTRY + "/registrations/" + id).expect(204);
        assertThat(town.findings()).isEmpty();
    }

    @Test
    void whoeverCopiesANumberDoesNotPutItsOwnerOverTheCap() {
        town.register("R-71", "Mill Lane");
        town.report(town.stay("R-71", "Mill Lane"), town.stay("R-71", "Dock Road"));

        assertThat(town.findings()).containsExactly("address-mismatch 1", "shared-registration-number 2");

        town.report(town.stay("R-71", "Quay Street"));
        assertThat(town.findings()).containsExactly("address-mismatch 2", "shared-registration-number 3");

        town.report(town.stay("R-71", "Quay St"));
        assertThat(town.get("/findings?rule=night-cap").each("/items", "reason"))
                .singleElement()
                .asString()
                .startsWith("At an address where the number is not registered, the dwelling was let for 12 nights");
        assertThat(town.get("/findings?sort=gravest").each("/items", "atAnotherAddress"))
                .startsWith("true", "false");
    }

    @Test
    void onlyACompleteRegisterMakesANumberUnknown() {
        town.register("R-0071", "Mill Lane");
        town.report(town.stay("r 71", "Mill Lane"), town.stay("R-72", "Dock Road"), town.stay("none", "Quay Street"));
        assertThat(town.findings()).containsExactly("no-number 1");

        town.settings("{\"registerIsComplete\":true}");

        assertThat(town.findings()).containsExactly("no-number 1", "unknown-number 1");
        assertThat(town.get("/findings?rule=unknown-number").string("/items/0/registrationNumber"))
                .isEqualTo("R-72");
    }

    @Test
    void aNightCountsAgainstTheStatusAndTheTermThatHeldOnIt() {
        town.report(town.stay("R-71", "Mill Lane"));
        town.register(
                "R-71",
                "Mill Lane",
                "\"status\":\"suspended\"",
                "\"statusSince\":\"2026-01-07\"",
                "\"validUntil\":\"2026-01-31\"");
        assertThat(town.findings()).containsExactly("invalid-number 4");

        town.register("R-71", "Mill Lane", "\"statusSince\":\"2026-01-09\"", "\"validFrom\":\"2026-02-01\"");

        assertThat(town.findings()).containsExactly("invalid-number 2");
        assertThat(town.get("/findings").string("/items/0/reason"))
                .isEqualTo("The dwelling was let for 2 nights in 2026 while its registration was suspended.");
    }

    @Test
    void oneBookingThroughTwoPlatformsCountsOnce() {
        ActivityJson stay = town.stay("R-71", "Mill Lane");
        town.report(stay, stay);

        assertThat(town.findings()).containsExactly("reported-twice 2");
        assertThat(town.dwellings("nights")).containsExactly("6");
        assertThat(town.dwellings("stays")).containsExactly("1");
    }

    @Test
    void roomsDoNotOverlapAndTheirGuestsAddUp() {
        town.report(
                town.stay("R-71", "Mill Lane"),
                on(town.stay("R-71", "Mill Lane"), "2026-01-08T15:00:00Z", "2026-01-10T09:00:00Z"));
        assertThat(town.findings()).containsExactly("overlapping-stays 2");

        town.register("R-71", "Mill Lane", "\"letAs\":\"rooms\"", "\"bedPlaces\":3");

        assertThat(town.findings()).containsExactly("over-capacity 4");
    }

    @Test
    void theFirstAndLastSecondOfADayInUtcNameThatDay() {
        town.report(on(town.stay("R-71", "Mill Lane"), "2026-03-06T00:00:00Z", "2026-03-09T23:59:59Z"));

        assertThat(town.dwellings("nights")).containsExactly("3");
        assertThat(town.get("/statistics").each("/items", "nights")).containsExactly("3");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-06T15:00:00Z, 2062-03-09T09:00:00Z",
        "2026-03-06T15:00:00Z, 9999-12-31T23:59:59Z",
        "20260306150000, 20260309093000"
    })
    void aSlipInADateIsCountedNowhere(String from, String until) {
        town.report(on(town.stay("Exempt", "Mill Lane"), from, until));

        assertThat(town.get("/findings").each("/items", "rule")).containsExactly("implausible-stay");
        assertThat(town.get("/statistics?groupBy=month").at("/items")).isEmpty();
        assertThat(town.dwellings("nights")).containsExactly("0");
    }

    @Test
    void eachYearHasItsOwnCapAndASecondHomeMayBeExempt() {
        town.report(on(town.stay("R-71", "Mill Lane"), "2025-12-24T15:00:00Z", "2026-01-09T09:00:00Z"));
        String rules =
                "{\"maxNightsPerYear\":10,\"periods\":[{\"fromYear\":2026,\"maxNightsPerYear\":7,\"mainResidencesOnly\":true}]}";
        assertThat(town.rules(rules).expect(200).at("/periods/0/fromYear").intValue())
                .isEqualTo(2026);
        assertThat(town.get("/findings").each("/items", "year")).containsExactly("2026");

        town.register("R-71", "Mill Lane", "\"mainResidence\":false");

        assertThat(town.findings()).isEmpty();
        for (String bad : List.of(
                "{}",
                "[1]",
                "[{}]",
                "[{\"fromYear\":2026,\"maxNights\":1}]",
                "[{\"fromYear\":2026},{\"fromYear\":2026}]")) {
            town.rules("{\"periods\":" + bad + "}").expectProblem(422);
        }
    }

    @Test
    void aFindingKeepsItsIdWhileStaysArriveAndAreCorrected() {
        town.rules("{\"maxNightsPerYear\":10,\"maxGuests\":2}").expect(200);
        ActivityJson first = town.stay("R-0071", "Mill Lane").with("numberOfGuests", 3);
        town.report(first, town.stay("R-71", "Mill Lane"));
        List<String> ids = town.get("/findings").each("/items", "id");

        town.report(first.with("registrationNumber", "R 71").with("numberOfGuests", 4), town.stay("r71", "Mill Lane"));
        town.register("R-71", "Mill Lane");

        assertThat(town.findings()).containsExactly("guest-limit 4", "night-cap 18");
        assertThat(town.get("/findings").each("/items", "id")).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(town.get("/findings/" + ids.get(0)).string("/id")).isEqualTo(ids.get(0));
    }

    @Test
    void findingsAreSortedCountedAndExported() {
        town.report(town.stay("R-71", "Mill Lane"), town.stay("R-71", "Mill Lane"), town.stay("=none", "Dock Road"));

        assertThat(town.get("/findings").each("/items", "rule")).containsExactly("no-number", "night-cap");
        Answer gravest = town.get("/findings?sort=gravest&limit=1");
        assertThat(gravest.each("/items", "rule")).containsExactly("night-cap");
        assertThat(town.get("/findings?sort=gravest&cursor=" + gravest.string("/next"))
                        .each("/items", "rule"))
                .containsExactly("no-number");
        town.authority
                .get(REGISTRY + "/findings?cursor=" + gravest.string("/next"))
                .expectProblem(400);
        assertThat(town.get("/findings/count").each("/byRule", "count")).containsExactly("1", "1");
        assertThat(town.get("/findings/count?year=2026&q=dock").at("/count").intValue())
                .isOne();
        assertThat(town.get("/findings?format=csv").text())
                .hasLineCount(3)
                .contains("let for 12 nights in 2026")
                .doesNotContain(",=none");
    }
}
