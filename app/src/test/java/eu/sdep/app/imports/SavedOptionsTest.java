package eu.sdep.app.imports;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.Imported.IMPORTS;
import static eu.sdep.app.support.Imported.counts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.command.imports.ImportErasure;
import eu.sdep.infra.database.Db;
import java.time.Instant;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class SavedOptionsTest {
    private static final String OPTIONS = IMPORTS + "/options";
    private static final String MARCH =
            "Code;Guest;Flat;Arrival;Departure;Address\nB-1;Guest One;Loft;3/4/2026;6/4/2026;Guestway 1\nB-2;Guest Two;Barn;3/5/2026;6/5/2026;Guestway 2\nTotal;;;;;";

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();
    private final String number = Unique.id("R");

    @Test
    void withSavedOptionsAFileNeedsNone() {
        assertThat(Imported.csv(platform, MARCH).string("/causeCode")).isEqualTo("missing-columns");
        save();

        Answer job = Imported.csv(platform, MARCH);

        assertThat(counts(job)).containsExactly(2, 0, 0, 0);
        assertThat(job.at("/skipped").intValue()).isEqualTo(1);
        assertThat(job.at("/notes").toString()).contains("day first", "Skipped as totals: row 4");
        assertThat(job.each("/columns", "treatment"))
                .containsExactly("mapped", "personal", "by-heading", "by-heading", "by-heading", "guests-address");
        assertThat(authority
                        .get(REGISTRY + "/activities/" + platform.id() + "/B-1")
                        .string("/registrationNumber"))
                .isEqualTo(number);
        assertThat(Imported.csv(server.platform(), MARCH).string("/causeCode")).isEqualTo("missing-columns");
    }

    @Test
    void aFileThatNamesItsOwnDwellingsTakesNothingFromTheSavedUnits() {
        save();

        Answer job = Imported.csv(
                platform,
                "Code;Listing name;Link;Registration;Street;Zip;City;Arrival;Departure\nB-1;Shed;https://rentals.example/3;R-3;Farm Road;4412AB;Westby;5/13/2026;5/14/2026");

        assertThat(counts(job)).containsExactly(1, 0, 0, 0);
        assertThat(authority
                        .get(REGISTRY + "/activities/" + platform.id() + "/B-1")
                        .at("/address/locatorDesignatorNumber")
                        .isNull())
                .isTrue();
    }

    @Test
    void erasingANumberTakesItsListingOutOfTheSavedOptionsAndOutOfEndedImports() {
        try (TestServer own = TestServer.start(TestDatabase.freshSettings())) {
            ApiClient uploader = own.platform();
            uploader.send("PUT", OPTIONS, ApiClient.JSON, saved("centre").getBytes(UTF_8))
                    .expect(200);
            Imported.csv(uploader, MARCH, "dryRun", "true");
            var erasure = new ImportErasure(own.bean(Db.class));

            erasure.eraseRegistration(number.toLowerCase(Locale.ROOT));

            assertThat(uploader.get(OPTIONS).at("/units").propertyNames()).containsExactly("Barn");
            assertThat(own.bean(JdbcClient.class)
                            .sql("select count(given) from import_job")
                            .query(Long.class)
                            .single())
                    .isZero();
            erasure.eraseReceived(null, Instant.now().plusSeconds(60));
            assertThat(uploader.get(OPTIONS).at("/units").isNull()).isTrue();
        }
    }

    @Test
    void savedDefaultsDoNotStandInForAMisspeltHeading() {
        platform.send("PUT", OPTIONS, ApiClient.JSON, ("{\"defaults\":" + unit(number) + "}").getBytes(UTF_8))
                .expect(200);

        Answer job = Imported.csv(
                platform,
                "Link;Regstration;Street;Zip;City;Arrival;Departure\nhttps://rentals.example/3;R-3;Farm Road;4412AB;Westby;2026-05-13;2026-05-14",
                "areaId",
                area);

        assertThat(job.string("/cause")).contains("Missing: registrationNumber");
    }

    @Test
    void aNewClientWithTheSameIdFindsNothingSaved() {
        save();
        server.bean(JdbcClient.class)
                .sql("update client set created_at = now() where id = ?")
                .param(platform.id())
                .update();

        assertThat(platform.get(OPTIONS).expect(200).text()).doesNotContain(number);
    }

    @Test
    void savedOptionsCanBeDeleted() {
        save();

        platform.delete(OPTIONS).expect(204);

        assertThat(platform.get(OPTIONS).expect(200).text()).doesNotContain(number);
    }

    @Test
    void fiveThousandUnitsAreTakenAndOneMoreIsRefused() {
        IntFunction<String> units = count -> IntStream.range(0, count)
                .mapToObj(each -> "\"Flat " + each + "\":" + unit("R-" + each))
                .collect(joining(",", "{", "}"));
        String file = "Flat;Arrival;Departure\nFlat 4999;2026-04-03;2026-04-06";

        assertThat(counts(Imported.csv(platform, file, "areaId", area, "units", units.apply(5000))))
                .containsExactly(1, 0, 0, 0);
        assertThat(Imported.start(
                                platform, Imported.form("stays.csv", file.getBytes(UTF_8), "units", units.apply(5001)))
                        .expectProblem(422)
                        .text())
                .contains("at most 5000 listings");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "{\"unit\":{}}",
                "{\"units\":\"Loft\"}",
                "{\"areaId\":7}",
                "{\"defaults\":{\"street\":\"x\"}}",
                "{\"dateOrder\":\"up\"}"
            })
    void badOptionsAreNotSaved(String body) {
        platform.send("PUT", OPTIONS, ApiClient.JSON, body.getBytes(UTF_8)).expectProblem(422);
    }

    private void save() {
        platform.send("PUT", OPTIONS, ApiClient.JSON, saved(area).getBytes(UTF_8))
                .expect(200);
    }

    private String saved(String areaId) {
        return """
            {"areaId":"%s","mapping":{"Code":"activityId"},"dateOrder":"dmy","units":{"Loft":%s,"Barn":%s}}""".formatted(areaId, unit(number), unit("R-2"));
    }

    private static String unit(String registration) {
        return """
            {"url":"https://rentals.example/1","registrationNumber":"%s","thoroughfare":"Mill Lane","locatorDesignatorNumber":8,"postCode":"4411 ZX","postName":"Eastby"}""".formatted(registration);
    }
}
