package eu.sdep.app.enforcement;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Cases;
import eu.sdep.app.support.Listings;
import eu.sdep.app.support.Registrations;
import eu.sdep.app.support.Sdep;
import eu.sdep.app.support.Tables;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Town;
import eu.sdep.app.support.Unique;
import eu.sdep.command.erasure.ErasureTask;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.Db;
import eu.sdep.query.search.SpellingIndex;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CasesTest {
    private static final Map<String, String> SETTINGS = TestDatabase.freshSettings();
    private static final String CLOSE = "{\"status\":\"closed\"}";
    private static TestServer server;

    private final Town town = new Town(server);
    private final ApiClient platform = town.platforms.get(0);
    private final String number = Unique.id("R-7");

    @BeforeAll
    static void start() {
        server = TestServer.start(SETTINGS);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aDwellingHasOneOpenCaseUnderAnyOfItsIds() {
        town.report(town.stay(number, "Mill Lane"), town.stay("S-95", "Dock Road"));
        List<String> ids = town.dwellings("dwellingId");
        String caseId = Cases.tryToOpen(town.authority, ids.get(1)).expect(201).string("/caseId");
        town.post("/dwellings/" + ids.get(0) + "/merge", "{\"dwellingId\":\"" + ids.get(1) + "\"}")
                .expect(200);
        Sdep.run(SETTINGS, "rebuild");

        assertThat(Cases.tryToOpen(town.authority, ids.get(0))
                        .expectProblem(409)
                        .text())
                .contains(caseId);
        assertThat(town.dwellings("caseId")).containsExactly(caseId);
        assertThat(town.get("/cases?dwellingId=" + ids.get(0)).each("/items", "dwellingId"))
                .isEqualTo(town.dwellings("dwellingId"));
        assertThat(server.client(ClientRole.MONITOR)
                        .get(REGISTRY + "/dwellings/" + ids.get(0))
                        .expect(200)
                        .text())
                .doesNotContain(caseId);

        Cases.change(town.authority, caseId, CLOSE).expect(200);
        String second = Cases.tryToOpen(town.authority, ids.get(0)).expect(201).string("/caseId");
        assertThat(town.get("/cases").each("/items", "caseId")).containsExactly(second, caseId);
        assertThat(town.get("/cases?status=closed").each("/items", "caseId")).containsExactly(caseId);
    }

    @Test
    void aChangeKeepsWhatItLeavesOutAndTheTimelineSaysWhoDidWhat() {
        town.report(town.stay(number, "Mill Lane"));
        String caseId = Cases.open(town.authority, number);
        String stale = town.get("/cases/" + caseId).header("ETag");

        Cases.change(town.authority, caseId, "{\"assignee\":\"Team <b>1\",\"dueOn\":\"2026-01-31\"}")
                .expect(200);
        Cases.note(town.authority, caseId, "Visited").expect(201);
        Cases.change(town.authority.with("If-Match", stale), caseId, CLOSE).expectProblem(412);
        Cases.change(town.authority, caseId, "{\"status\":\"waiting\"}").expect(200);
        Cases.change(town.authority, caseId, "{\"status\":\"waiting\"}").expect(200);

        JsonNode listed = town.get("/cases").at("/items/0");
        assertThat(Stream.of("status", "assignee", "dueOn", "overdue", "registrationNumber")
                        .map(field -> listed.get(field).asString()))
                .containsExactly("waiting", "Team <b>1", "2026-01-31", "true", number);
        Answer closed = Cases.change(
                        town.authority, caseId, "{\"status\":\"closed\",\"outcome\":\"Fined\",\"assignee\":null}")
                .expect(200);
        assertThat(closed.at("/assignee").isNull()).isTrue();
        assertThat(closed.each("/timeline", "type"))
                .containsExactly("CaseOpened", "CaseUpdated", "CaseNoted", "CaseUpdated", "CaseClosed");
        assertThat(closed.each("/timeline", "actor")).containsOnly(town.authority.id());
        Cases.note(town.authority, caseId, "Too late").expectProblem(409);
        Cases.tryToOrder(town.authority, platform, "caseId", caseId).expectProblem(409);
        assertThat(town.get("/orders").at("/items")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"status\":\"done\"}",
                "{\"status\":null}",
                "{\"dueOn\":\"31/01/2026\"}",
                "{\"assignee\":7}",
                "{\"asignee\":\"x\"}",
                "{\"outcome\":\"\\u0000\"}"
            })
    void aWrongChangeIsRefusedByItsField(String json) {
        town.report(town.stay(number, "Mill Lane"));
        assertThat(Cases.change(town.authority, Cases.open(town.authority, number), json)
                        .expectProblem(422)
                        .text())
                .contains(json.split("\"", -1)[1]);
    }

    @Test
    void anOpenCaseHoldsItsDwellingsStaysLaterOnesTooAndNobodyElseCanTell(@TempDir Path folder) {
        town.register(number, "Old Street");
        String street = Unique.id("Street");
        String note = Unique.id("note");
        town.report(town.stay(number, street));
        String caseId = Cases.open(town.authority, number);
        Cases.note(town.authority, caseId, note).expect(201);
        Cases.change(town.authority, caseId, "{\"outcome\":\"" + note + "\"}").expect(200);
        String registration = town.register(number, street);
        town.report(town.stay("Reg. no: " + number, street), town.stay("S-95", "Dock Road"));
        String order = Cases.order(town.authority, platform, "caseId", caseId, "reasons", street);

        eraseAll();
        assertThat(town.get("/registrations/" + registration + "/versions").text())
                .contains("Old Street");

        assertThat(erased(town.authority)).containsExactly(true, false, false);
        assertThat(town.get("/cases/" + caseId).text()).contains(note);
        assertThat(town.findings()).containsExactly("night-cap 12");
        assertThat(town.authority.get(order).string("/reasons")).isEqualTo(street);
        assertThat(town.authority.get(order + "/receipt").at("/receipts/0").has("details"))
                .isTrue();
        assertThat(platform.get(order + "/receipt").at("/receipts/0").has("details"))
                .isFalse();
        assertThat(List.of(
                        platform.get(order),
                        platform.get(REGISTRY + "/changes?types=OrderIssued"),
                        Cases.step(platform, order, "acknowledge")))
                .allSatisfy(answer -> assertThat(answer.expect(200).text())
                        .contains("\"erased\":true")
                        .doesNotContain(street));
        assertThat(erased(platform)).containsExactly(true, true);
        assertThat(server.client(ClientRole.MONITOR)
                        .get(REGISTRY + "/dwellings?competentAuthorityId=" + town.authority.id())
                        .each("/items", "stays"))
                .containsExactly("0");

        Sdep.run(SETTINGS, "audit", "export", folder.resolve("log.export"));

        Cases.change(town.authority, caseId, CLOSE).expect(200);

        assertThat(erased(town.authority)).containsOnly(true);
        assertThat(town.get("/cases/" + caseId).at("/erased").booleanValue()).isTrue();
        assertThat(Tables.holding(server, note)).isEmpty();
        town.authority.delete(Registrations.REGISTRATIONS + "/" + registration).expect(204);
        eraseAll();
        assertThat(Tables.holding(server, street)).isEmpty();

        town.get("/cases/" + caseId + "/dossier");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStayUnderAHoldAndInACaseStaysUntilBothHaveEnded(boolean holdFirst) {
        town.report(town.stay(number, "Mill Lane"));
        String hold = REGISTRY + "/activities/" + platform.id() + "/stay-1/hold";
        String caseId = Cases.open(town.authority, number);
        if (holdFirst) {
            town.authority.send("PUT", hold, null, null).expect(204);
        }
        eraseAll();
        town.authority.send("PUT", hold, null, null).expect(204);
        List<Runnable> ends = List.of(
                () -> town.authority.delete(hold).expect(204),
                () -> Cases.change(town.authority, caseId, CLOSE).expect(200));

        ends.get(holdFirst ? 0 : 1).run();
        assertThat(erased(town.authority)).containsExactly(false);

        ends.get(holdFirst ? 1 : 0).run();
        assertThat(erased(town.authority)).containsExactly(true);
    }

    @Test
    void erasingTheNumberOfAnOpenCaseChangesNoFindingOfItsAuthority() {
        town.settings("{\"registerIsComplete\":true}");
        town.register(number, "Mill Lane", "\"status\":\"suspended\"", "\"statusSince\":\"2026-01-01\"");
        town.report(town.stay(number, "Mill Lane"));
        List<String> ids = town.dwellings("dwellingId");
        String caseId = Cases.open(town.authority, number);

        Sdep.run(SETTINGS, "erase", "--registration-number", number);

        assertThat(town.findings()).containsExactly("invalid-number 6");
        assertThat(town.dwellings("dwellingId")).isEqualTo(ids);
        assertThat(server.client(ClientRole.MONITOR)
                        .get(REGISTRY + "/dwellings?competentAuthorityId=" + town.authority.id())
                        .at("/items"))
                .isEmpty();
        String again = town.register(number, "Mill Lane");
        assertThat(town.dwellings("registrationId")).containsExactly(again);
        assertThat(town.dwellings("caseId")).containsExactly(caseId);
        Sdep.run(SETTINGS, "erase", "--registration-number", number);
        assertThat(town.dwellings("caseId")).containsExactly(caseId);
    }

    @Test
    void aWithheldOrderKeepsItsFindingForItsAuthorityAlone() {
        LocalDate day = LocalDate.now(ZoneOffset.UTC).plusWeeks(1);
        platform.submit(Town.on(town.stay(number, "Mill Lane"), day + "T15:00:00Z", day.plusDays(1) + "T09:00:00Z"))
                .expect(201);
        Cases.answer(
                        platform,
                        Cases.order(town.authority, platform, "caseId", Cases.open(town.authority, number)),
                        "complied")
                .expect(200);

        eraseAll();
        platform.submit(Town.on(
                        town.stay(number, "Mill Lane"), day.plusDays(2) + "T15:00:00Z", day.plusDays(3) + "T09:00:00Z"))
                .expect(201);

        assertThat(town.findings()).containsExactly("let-after-removal 1");
        assertThat(server.client(ClientRole.MONITOR)
                        .get(REGISTRY + "/findings?competentAuthorityId=" + town.authority.id())
                        .at("/items"))
                .isEmpty();
    }

    @Test
    void theCasesOfADeactivatedAuthorityHoldNothingAnyMore() {
        String street = Unique.id("Street");
        town.report(town.stay(number, street));
        Cases.open(town.authority, number);
        eraseAll();

        server.client(ClientRole.OPERATOR)
                .delete(REGISTRY + "/authorities/" + town.authority.id())
                .expect(204);
        server.bean(ErasureTask.class).eraseWhatIsDue(Instant.now());

        assertThat(town.get("/cases").each("/items", "status")).containsExactly("closed");
        assertThat(Tables.holding(server, street)).isEmpty();
    }

    @Test
    void aDossierDoesNotChargeTheOwnerWithACopiersNights() throws IOException {
        town.register(number, "Mill Lane");
        town.report(town.stay(number, "Mill Lane"), town.stay(number, "Dock Road"), town.stay(number, "Dock Rd"));

        try (var zip = new ZipInputStream(
                new ByteArrayInputStream(town.get("/cases/" + Cases.open(town.authority, number) + "/dossier?year=2026")
                        .bytes()))) {
            zip.getNextEntry();
            try (PDDocument report = Loader.loadPDF(zip.readAllBytes())) {
                assertThat(new PDFTextStripper().getText(report).lines().filter(line -> line.startsWith("Nights in")))
                        .containsExactly(
                                "Nights in 2026 at Mill Lane 8, 4411ZX Eastby: 6",
                                "Nights in 2026 at Dock Road 8, 4411ZX Eastby: 12");
            }
        }
    }

    @Test
    void anErasureWithoutAServerHoldsWhatTheReadModelsHaveNotSeen() {
        Map<String, String> settings = TestDatabase.freshSettings();
        try (TestServer own = TestServer.start(settings)) {
            var village = new Town(own);
            village.report(village.stay("HUTB-001234", "Mill Lane"));
            Cases.open(village.authority, "HUTB-001234");
            village.report(village.stay("HUTB-1234", "Mill Ln"), village.stay("S-95", "Dock Road"));
            own.bean(Db.class).execute("update sdep_read.progress set layout = 'of another release'");
        }
        assertThat(Sdep.run(settings, "erase", "--before", Instant.now().plusSeconds(60)))
                .contains("details of 1 ", "3 more are on hold");
    }

    @Test
    void erasingANumberReachesItsListingsOrdersNotesAndReasons() {
        String secret = Unique.id("secret");
        town.report(town.stay(number, "Mill Lane"), town.stay(number, "Mill Lane"));
        Listings.submit(platform, Listings.item("one", town.area, number, secret, true))
                .expect(201);
        town.post(
                        "/findings/" + town.get("/findings").string("/items/0/id") + "/dismiss",
                        "{\"reason\":\"" + secret + "\"}")
                .expect(200);
        String caseId = Cases.open(town.authority, number);
        Cases.note(town.authority, caseId, secret).expect(201);
        String order = Cases.order(
                town.authority, platform, "registrationNumber", number, "reasons", secret, "urls", List.of(secret));
        platform.post(order + "/answer", JSON, "{\"outcome\":\"complied\",\"text\":\"" + secret + "\"}")
                .expect(200);
        Cases.change(
                        town.authority,
                        caseId,
                        "{\"status\":\"closed\",\"outcome\":\"" + secret + "\",\"assignee\":\"" + secret + "\"}")
                .expect(200);
        town.get("/findings");
        String url = Long.toString(SpellingIndex.urlKey(platform.id(), secret));
        assertThat(Tables.holding(server, url)).isNotEmpty();

        Sdep.run(SETTINGS, "erase", "--registration-number", number);

        assertThat(platform.get(order).at("/erased").booleanValue()).isTrue();
        assertThat(server.client(ClientRole.LISTING_MONITOR)
                        .get("/api/lma/v2/listings/count?areaId=" + town.area)
                        .at("/count")
                        .intValue())
                .isZero();
        for (String trace :
                List.of(secret, number, url, Long.toString(SpellingIndex.urlKey(platform.id(), ActivityJson.URL)))) {
            assertThat(Tables.holding(server, trace)).as(trace).isEmpty();
        }
    }

    @Test
    void aDismissedFindingComesBackWhenItsValueRises() {
        town.report(town.stay(number, "Mill Lane"), town.stay(number, "Mill Lane"));
        String path = "/findings/" + town.get("/findings").string("/items/0/id");
        town.post(path + "/dismiss", "{\"reason\":\" \"}").expectProblem(422);

        long position = town.post(path + "/dismiss", "{\"reason\":\"Has a permit\"}")
                .expect(200)
                .position();
        assertThat(town.post(path + "/dismiss", "{\"reason\":\"Has a permit\"}").position())
                .isEqualTo(position);
        Sdep.run(SETTINGS, "rebuild");

        assertThat(town.findings()).isEmpty();
        assertThat(town.get("/findings/count").at("/count").intValue()).isZero();
        assertThat(town.get("/findings/count?dismissed=true").at("/count").intValue())
                .isOne();
        assertThat(town.dwellings("openFindings")).containsExactly("0");
        assertThat(town.get("/findings?dismissed=true").string("/items/0/dismissal/reason"))
                .isEqualTo("Has a permit");
        assertThat(server.client(ClientRole.MONITOR)
                        .get(REGISTRY + path)
                        .expect(200)
                        .at("/dismissal/reason")
                        .isNull())
                .isTrue();

        town.authority.delete(REGISTRY + path + "/dismiss").expect(204);
        assertThat(town.findings()).containsExactly("night-cap 12");
        town.post(path + "/dismiss", "{\"reason\":\"It does have one\"}").expect(200);
        town.report(town.stay(number, "Mill Lane"));
        assertThat(town.get(path).json().has("dismissal")).isFalse();
        assertThat(town.findings()).containsExactly("night-cap 18");
    }

    @Test
    void aDismissalOutlastsTheErasureOfTheSpellingThatGaveTheDwellingItsId() {
        town.report(
                town.stay("Reg. no: " + number, "Mill Lane"),
                town.stay(number, "Mill Lane"),
                town.stay(number, "Mill Lane"));
        String id = town.get("/findings").string("/items/0/id");
        town.post("/findings/" + id + "/dismiss", "{\"reason\":\"Has a permit\"}")
                .expect(200);

        Sdep.run(SETTINGS, "erase", "--registration-number", "Reg. no: " + number);

        assertThat(town.findings()).isEmpty();
        assertThat(town.get("/findings?dismissed=true").each("/items", "id"))
                .hasSize(1)
                .doesNotContain(id);
    }

    private static String eraseAll() {
        return Sdep.run(SETTINGS, "erase", "--before", Instant.now().plusSeconds(60));
    }

    private static Stream<Boolean> erased(ApiClient reader) {
        return reader.get(REGISTRY + "/activities")
                .at("/items")
                .valueStream()
                .map(stay -> stay.path("erased").booleanValue(false));
    }
}
