package eu.sdep.app.enforcement;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Cases;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Town;
import eu.sdep.verifier.cli.VerifyCommand;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

/** From the register to the court: all over HTTP, and then checked by the verifier with the server stopped. */
class StoryTest {
    private static final String NUMBER = "HUTB-004417";
    private static final String STREET = "Οδός Łódzka улица Ħamrun Științei";
    private static final String NOTE = "The neighbour called";

    @TempDir
    private static Path folder;

    private static String key;
    private static Map<String, byte[]> dossier;
    private static byte[] receipt;

    @BeforeAll
    static void anOfficerGoesFromAStayToAnOrder() throws IOException {
        try (TestServer server = TestServer.start(Map.of())) {
            var town = new Town(server);
            ApiClient platform = town.platforms.get(0);
            town.register(NUMBER, STREET, "\"bedPlaces\":4");
            town.report(
                    town.stay(NUMBER, STREET),
                    town.stay("hutb 4417", STREET).with("url", "https://other.example/民宿/9"));
            assertThat(town.findings()).containsExactly("night-cap 12");

            String caseId = Cases.tryToOpen(
                            town.authority, town.get("/findings").string("/items/0/dwellingId"))
                    .expect(201)
                    .string("/caseId");
            Cases.note(town.authority, caseId, NOTE).expect(201);
            Cases.order(town.authority, platform, "caseId", caseId, "reasons", "Let for 12 nights");
            String order = REGISTRY + "/orders/"
                    + platform.get(REGISTRY + "/changes?types=OrderIssued").string("/items/0/orderId");
            Cases.step(platform, order, "acknowledge").expect(200);
            Cases.answer(platform, order, "complied").expect(200);

            LocalDate later = LocalDate.now(ZoneOffset.UTC).plusDays(3);
            town.report(Town.on(town.stay(NUMBER, STREET), later + "T15:00:00Z", later.plusDays(2) + "T09:00:00Z"));
            assertThat(town.get("/findings?sort=gravest").string("/items/0/rule"))
                    .isEqualTo("let-after-removal");
            assertThat(town.get("/cases/" + caseId).each("/timeline", "type"))
                    .containsExactly("CaseOpened", "CaseNoted", "OrderIssued", "OrderAcknowledged", "OrderAnswered");

            byte[] zip = town.get("/cases/" + caseId + "/dossier").bytes();
            Files.write(folder.resolve("dossier.zip"), zip);
            dossier = unzip(zip);
            receipt = platform.get(order + "/receipt").expect(200).bytes();
            key = server.anonymous().get(REGISTRY + "/log/key").text().strip();
        }
    }

    @Test
    void theVerifierFindsTheDossierWhole() {
        assertThat(verify(folder.resolve("dossier.zip"), 0))
                .contains(
                        "ActivitySubmitted: 3",
                        "AreaRulesSet: 1",
                        "RegistrationRecorded: 1",
                        "OrderAnswered: 1",
                        "Verified");
    }

    @Test
    void theReportTellsTheStoryInEveryScriptAndWithoutTheNotes() throws IOException {
        try (PDDocument report = Loader.loadPDF(dossier.get("report.pdf"))) {
            assertThat(new PDFTextStripper().getText(report).replaceAll("\\s+", " "))
                    .contains(
                            STREET,
                            NUMBER,
                            "night-cap",
                            "let-after-removal",
                            "Nights in 2026",
                            "2026-01-05 to 2026-01-11",
                            "Let for 12 nights",
                            "Our answer",
                            "https://other.example/[U+6C11][U+5BBF]/9")
                    .doesNotContain(NOTE);
        }
        assertThat(new String(dossier.get("stays.csv"), UTF_8)).hasLineCount(4).contains(STREET);
    }

    @Test
    void eachProofStandsByItself() throws IOException {
        List<String> proofs = dossier.keySet().stream()
                .filter(name -> name.startsWith("proofs/"))
                .toList();
        assertThat(proofs).hasSize(8);
        for (String proof : proofs) {
            assertThat(verify(Files.write(folder.resolve("proof.json"), dossier.get(proof)), 0))
                    .contains("Verified");
        }
    }

    @Test
    void aFileThatWasChangedOrRemovedOrAddedIsNoticed() throws IOException {
        for (String name :
                Stream.concat(dossier.keySet().stream(), Stream.of("more.txt")).toList()) {
            Map<String, byte[]> files = new HashMap<>(dossier);
            byte[] changed = files.getOrDefault(name, new byte[9]).clone();
            changed[5] ^= 1;
            files.put(name, changed);
            assertThat(verify(zip(files), 1)).as(name).doesNotContain("Verified");
            files.remove(name);
            verify(zip(files), dossier.containsKey(name) ? 1 : 0);
        }
        byte[] whole = Files.readAllBytes(folder.resolve("dossier.zip"));
        Path forged = zip(Map.of("report.pdf", new byte[9]));
        assertThat(verify(Files.write(forged, whole, StandardOpenOption.APPEND), 1))
                .contains("other files");
        assertThat(verify(Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2)), 1))
                .contains("damaged");
    }

    @Test
    void theReceiptProvesEachStepAndNoneCanBeLeftOut() throws IOException {
        assertThat(verify(Files.write(folder.resolve("receipt.json"), receipt), 0))
                .contains("OrderIssued", "Let for 12 nights", "OrderAnswered", "Our answer")
                .doesNotContainIgnoringCase("case");

        for (int step = 0; step < 3; step++) {
            JsonNode shortened = JsonMapper.shared().readTree(receipt);
            ((ArrayNode) shortened.get("receipts")).remove(step);
            assertThat(verify(Files.writeString(folder.resolve("short.json"), shortened.toString()), 1))
                    .contains("left out");
        }
    }

    private static String verify(Path file, int exitCode) {
        var out = new StringWriter();
        var printer = new PrintWriter(out, true);
        assertThat(new CommandLine(new VerifyCommand(printer, printer)).execute(file.toString(), "--key", key))
                .as("%s", out)
                .isEqualTo(exitCode);
        return out.toString();
    }

    private static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }

    private static Path zip(Map<String, byte[]> files) throws IOException {
        Path file = folder.resolve("changed.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> each : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(each.getKey()));
                zip.write(each.getValue());
            }
        }
        return file;
    }
}
