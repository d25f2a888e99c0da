package eu.sdep.app.register;

import static eu.sdep.app.support.Imported.IMPORTS;
import static eu.sdep.app.support.Imported.counts;
import static eu.sdep.app.support.Registrations.REGISTRATIONS;
import static eu.sdep.app.support.Registrations.item;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Registrations;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Tokens;
import eu.sdep.app.support.Unique;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegisterImportTest {
    private static final String FILE = """
            Registration;Street;House number;Zip;City;Beds;Main residence
            VV.641-51;Old Lane;1;4411 ZX;Eastby;2;ja
            VV.6415-1;Mill Lane;8a;4411 ZX;Eastby;4;nee
            R-3;Mill Lane;9;4411 ZX;Eastby;many;
            vv 641 51;New Lane;1;4411 ZX;Eastby;2;
            """;

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();

    @Test
    void aDryRunStoresNothingAndAFileThatComesAgainStoresNothingTwice() {
        Answer dry = Imported.csv(authority, FILE, "kind", "registrations", "dryRun", "true");
        String path = IMPORTS + "/" + dry.string("/id");

        assertThat(counts(dry)).containsExactly(2, 0, 0, 2);
        assertThat(authority.get(REGISTRATIONS).at("/items")).isEmpty();
        assertThat(authority.get(path + "/errors").text())
                .contains("row,reason,registrationNumber,", "row 5 is the same registration", "bedPlaces: ");

        assertThat(counts(Imported.end(authority, authority.send("POST", path + "/again", null, null))))
                .containsExactly(2, 0, 0, 2);
        assertThat(counts(Imported.csv(authority, FILE, "kind", "registrations")))
                .containsExactly(0, 0, 2, 2);
        assertThat(authority.get(REGISTRATIONS).each("/items", "mainResidence")).containsExactly(null, "false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportImportsAsUnchanged(String format) {
        assertThat(Registrations.results(
                        authority,
                        item(
                                "001234",
                                " Mill Lane ",
                                "\"municipality\":\"08019\",\"bedPlaces\":4,\"mainResidence\":false,\"letAs\":\"rooms\""),
                        item(
                                "=1+2",
                                "",
                                "\"municipality\":\"101\",\"validFrom\":\"1999-02-01\",\"validUntil\":\"2030-02-01\""),
                        item(" 1E+5", "#N/A", "\"status\":\"withdrawn\",\"statusSince\":\"2026-01-02\"")
                                .replace("4411ZX", "101")))
                .containsOnly("created");
        byte[] export =
                authority.get(REGISTRATIONS + "?format=" + format).expect(200).bytes();

        Answer job = Imported.end(
                authority, Imported.start(authority, Imported.form("register", export, "kind", "registrations")));

        assertThat(counts(job)).containsExactly(0, 0, 3, 0);
    }

    @Test
    void eachKindNeedsItsOwnRole() {
        String id = Unique.id("both");
        ApiClient both = Tokens.withRoles(server, id, List.of("sdep_str", "sdep_ca", "sdep_read", "sdep_write"));
        ApiClient asPlatform = Tokens.withRoles(server, id, List.of("sdep_str", "sdep_read", "sdep_write"));
        ApiClient asAuthority = Tokens.withRoles(server, id, List.of("sdep_ca", "sdep_read", "sdep_write"));
        String register = IMPORTS + "/"
                + Imported.csv(both, FILE, "kind", "registrations", "dryRun", "true")
                        .string("/id");
        String stays = IMPORTS + "/" + Imported.csv(both, FILE).string("/id");

        assertThat(both.get(IMPORTS).each("/items", "kind")).containsExactly("activities", "registrations");
        assertThat(asPlatform.get(IMPORTS).each("/items", "kind")).containsExactly("activities");
        asPlatform.get(register + "/errors").expectProblem(404);
        asPlatform.send("POST", register + "/again", null, null).expectProblem(404);
        asAuthority.get(stays).expectProblem(404);
        start(asPlatform, "kind", "registrations").expectProblem(403);
        start(asAuthority).expectProblem(403);
    }

    @Test
    void theOptionsAndTheTemplateFollowTheKind() {
        start(authority, "kind", "hosts").expectProblem(422);
        start(authority, "kind", "registrations", "areaId", "delft").expectProblem(422);
        start(authority, "kind", "registrations", "mapping", "{\"Beds\":\"numberOfGuests\"}")
                .expectProblem(422);
        assertThat(authority.get(IMPORTS + "/template?kind=registrations").text())
                .contains("bedPlaces")
                .doesNotContain("areaId");
    }

    private static Answer start(ApiClient caller, String... options) {
        return Imported.start(caller, Imported.form("register.csv", FILE.getBytes(UTF_8), options));
    }
}
