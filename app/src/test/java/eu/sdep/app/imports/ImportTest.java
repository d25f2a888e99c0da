package eu.sdep.app.imports;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.Imported.IMPORTS;
import static eu.sdep.app.support.Imported.counts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.V1;
import eu.sdep.infra.client.ClientRole;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class ImportTest {
    private static final String HEADER =
            "activityId,url,registrationNumber,Street,House number,Postcode,City,Check-in,Check-out\n";

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();

    @Test
    void rowsAreCreatedUpdatedUnchangedOrRefused() {
        assertThat(counts(run(row("a", "R-1") + row("b", "R-2")))).containsExactly(2, 0, 0, 0);

        Answer job = run(row("a", "R-1") + row("b", "R-9") + row("c", "R-3") + row("d", ""));

        assertThat(counts(job)).containsExactly(1, 1, 1, 1);
        assertThat(job.at("/rows").intValue()).isEqualTo(4);
        assertThat(job.at("/fileKept").booleanValue()).isFalse();
        Answer stored = authority.get(REGISTRY + "/activities/" + platform.id() + "/c");
        assertThat(stored.string("/address/postCode")).isEqualTo("3511AB");
        assertThat(stored.string("/address/locatorDesignatorLetter")).isEqualTo("C");
        assertThat(stored.string("/temporal/startDatetime")).isEqualTo("2026-05-04T13:00:00Z");
        assertThat(platform.get(IMPORTS).each("/items", "created")).containsExactly("1", "2");
    }

    @Test
    void aFileUploadedTwiceStoresNothingTwiceAlsoWithoutIdsAndWithRepeatsFarApart() {
        String rows = row("twice", "R-first")
                + rows(1500, number -> row("", "R-" + number))
                + row("twice", "R-last")
                + row("", "R-7");

        assertThat(counts(run(rows))).containsExactly(1501, 0, 0, 2);
        Answer second = run(rows);
        assertThat(counts(second)).containsExactly(0, 0, 1501, 2);
        assertThat(platform.get(IMPORTS + "/" + second.string("/id") + "/errors")
                        .text())
                .contains("row 1503 is the same stay")
                .doesNotContain("R-first");
        assertThat(authority
                        .get(REGISTRY + "/activities/" + platform.id() + "/twice/versions")
                        .each("/items", "registrationNumber"))
                .containsExactly("R-last");
    }

    @Test
    void ofTwoRowsWithOneIdTheLastCountsAlsoWhenEveryRowHasAnId() {
        assertThat(counts(run(row("a", "R-1") + row("b", "R-2") + row("a", "R-3"))))
                .containsExactly(2, 0, 0, 1);
    }

    @Test
    void aDryRunStoresNothingAndCanThenBeRunForReal() {
        Answer dry = run(row("a", "R-1") + row("b", ""), "dryRun", "true");

        assertThat(counts(dry)).containsExactly(1, 0, 0, 1);
        assertThat(server.client(ClientRole.AUDITOR)
                        .get(REGISTRY + "/events?actor=" + platform.id())
                        .at("/items"))
                .isEmpty();

        assertThat(counts(Imported.end(platform, again(dry, "areaId", area)))).containsExactly(1, 0, 0, 1);
        assertThat(authority.count("/ca/activities")).isEqualTo(1);
        again(dry, "areaId", area).expectProblem(409);
    }

    @Test
    void refusedRowsComeWithNumberAndReasonAndCanBeMended() {
        Answer job = Imported.csv(platform, HEADER + row("a", "R-1") + row("b", ""), "areaId", "nowhere");

        String errors = platform.get(IMPORTS + "/" + job.string("/id") + "/errors")
                .expect(200)
                .text();

        assertThat(errors.lines().toList()).hasSize(3).satisfies(lines -> {
            assertThat(lines.get(1)).startsWith("2").contains("area not found");
            assertThat(lines.get(2)).startsWith("3").contains("registrationNumber");
        });
        assertThat(counts(Imported.csv(platform, errors.replace("nowhere", area))))
                .containsExactly(1, 0, 0, 1);
    }

    @Test
    void datesThatTheFileDoesNotSettleFailTheImportUntilTheOrderIsGiven() {
        Answer job = run(row("a", "R-1").replace("2026-05-04", "4-5-2026").replace("2026-05-09", "5-5-2026"));

        assertThat(job.string("/status")).isEqualTo("failed");
        assertThat(job.string("/cause")).contains("dateOrder");
        assertThat(counts(Imported.end(platform, again(job, "areaId", area, "dateOrder", "dmy"))))
                .containsExactly(1, 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportImportsAgainAsAllUnchanged(String format) {
        List<String> texts = List.of(
                "=1+1",
                "say \"hi\", twice; or not",
                "two\nlines\r\nhere",
                "007",
                "'quoted",
                "-2",
                "@home",
                "1e5",
                "Súdwest 😀");
        for (String text : texts) {
            V1.submit(
                            platform,
                            V1.stay("v1-" + texts.indexOf(text), area)
                                    .with("activityName", text)
                                    .with("registrationNumber", text)
                                    .with("address.thoroughfare", text)
                                    .with("address.postCode", "00625"))
                    .expect(201);
        }
        platform.submit(activity("v0", area)
                        .without("countryOfGuests")
                        .with("temporal.endDatetime", "2026-03-09T09:30:00.000123Z"))
                .expect(201);

        Answer export = platform.get(REGISTRY + "/activities?format=" + format).expect(200);

        assertThat(export.header("Content-Disposition")).contains("activities." + format);
        assertThat(counts(Imported.end(
                        platform, Imported.start(platform, Imported.form("export." + format, export.bytes())))))
                .containsExactly(0, 0, texts.size() + 1, 0);
    }

    @Test
    void anExportHoldsTheWholeResultAndOnlyWhatTheCallerMaySee() {
        run(rows(1200, number -> row("stay-" + number, "R-" + number)));
        String export = REGISTRY + "/activities?format=csv&platformId=" + platform.id();

        assertThat(authority.get(export).text().lines()).hasSize(1201);
        assertThat(server.authority().get(export).text().lines()).hasSize(1);
        assertThat(server.platform().get(export).text().lines()).hasSize(1);
        assertThat(server.client(ClientRole.AUDITOR).get(export).text())
                .contains("stay-1199")
                .doesNotContain("Mill Lane");
        authority.get(export + "&limit=5").expectProblem(400);
    }

    @Test
    void aRetriedUploadStartsOneImport() {
        ApiClient retrying = platform.with("Idempotency-Key", "once");
        Multipart form = Imported.form("stays.csv", (HEADER + row("a", "R-1")).getBytes(UTF_8), "areaId", area);

        assertThat(Imported.start(retrying, form).string("/id"))
                .isEqualTo(Imported.start(retrying, form).string("/id"));
    }

    @ParameterizedTest
    @CsvSource({"dryrun,true", "dryRun,perhaps", "mapping,{", "dateOrder,up", "encoding,klingon", "areaId,no spaces"})
    void aBadOptionIsRefusedAtOnce(String name, String value) {
        Imported.start(platform, Imported.form("stays.csv", HEADER.getBytes(UTF_8), name, value))
                .expectProblem(422);
    }

    @Test
    void aFileThatIsNoTableFailsWithItsCause() {
        for (String content : List.of("", "just some words")) {
            assertThat(Imported.csv(platform, content).string("/cause")).isNotBlank();
        }
        Imported.start(platform, new Multipart().field("dryRun", "true")).expectProblem(422);
    }

    @Test
    void anImportThatLostItsServerGoesOnAndCountsEachRowOnce() {
        Map<String, String> settings = TestDatabase.freshSettings();
        String id;
        try (TestServer first = TestServer.start(settings)) {
            ApiClient uploader = first.platform();
            JdbcClient sql = first.bean(JdbcClient.class);
            // The second batch is stored, and then cannot be counted: as if the node died between the two.
            sql.sql("alter table import_job add constraint cut check (created <= 1000)")
                    .update();
            ApiClient council = first.authority();
            String rows = HEADER + rows(2500, number -> row("stay-" + number, "R-1"));
            id = Imported.start(uploader, Imported.form("stays.csv", rows.getBytes(UTF_8), "areaId", council.newArea()))
                    .string("/id");
            await().atMost(Duration.ofMinutes(1)).until(() -> council.count("/ca/activities") == 2000);
        }
        try (TestServer second = TestServer.start(settings)) {
            JdbcClient sql = second.bean(JdbcClient.class);
            sql.sql(
                            "alter table import_job drop constraint cut; update scheduled_tasks set execution_time = now() where task_name = 'small-import'")
                    .update();

            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(sql.sql(
                                            "select concat_ws(' ', status, created, updated, unchanged) from import_job where id = ?::uuid")
                                    .param(id)
                                    .query(String.class)
                                    .single())
                            .isEqualTo("done 2500 0 0"));
            assertThat(sql.sql("select count(*) from dwelling")
                            .query(Long.class)
                            .single())
                    .isEqualTo(2500);
        }
    }

    private Answer run(String rows, String... options) {
        return Imported.csv(
                platform,
                HEADER + rows,
                Stream.concat(Stream.of("areaId", area), Stream.of(options)).toArray(String[]::new));
    }

    private Answer again(Answer job, String... options) {
        var form = new Multipart();
        for (int i = 0; i < options.length; i += 2) {
            form.field(options[i], options[i + 1]);
        }
        return platform.send(
                "POST", IMPORTS + "/" + job.string("/id") + "/again", Multipart.CONTENT_TYPE, form.bytes());
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining());
    }

    private static String row(String activityId, String registration) {
        return activityId + ",https://rentals.example/1," + registration
                + ",Mill Lane,27-C,3511 AB,Eastby,2026-05-04 15:00,2026-05-09 10:00\n";
    }
}
