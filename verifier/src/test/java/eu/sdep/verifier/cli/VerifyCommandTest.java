package eu.sdep.verifier.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.verifier.Hash;
import eu.sdep.verifier.Merkle;
import eu.sdep.verifier.SignerKey;
import eu.sdep.verifier.TestLog;
import eu.sdep.verifier.VerifierKey;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class VerifyCommandTest {
    private static final int EVENTS = 48;
    private static final String STREET = "{\"street\":\"Mill Lane\"}";

    @TempDir
    static Path folder;

    /** An authority, its area, a platform, 44 stays and an erasure of five of them. */
    private final TestLog log = TestLog.withArea().stays(44, STREET).erase(4, 8);

    private final String key = TestLog.KEY.verifier().toString();
    private final String export = log.export();
    private final String early = log.checkpoint(8);
    private final String receipt = log.receipt(10, TestLog.SALT, STREET);

    private record Result(int exitCode, String out, String err) {
        String succeeded() {
            assertThat(exitCode).as(err).isZero();
            return out;
        }

        String failed() {
            assertThat(exitCode).as(out).isEqualTo(1);
            assertThat(out).isEmpty();
            assertThat(err).doesNotContain("Exception");
            return err;
        }
    }

    @Test
    void everyChangedRemovedOrMovedEventOfAnExportIsLocated() {
        for (int position = 1; position <= EVENTS; position++) {
            int line = position;
            List<Consumer<List<String>>> changes = List.of(
                    lines -> lines.set(line, otherRequest(lines.get(line))),
                    lines -> lines.set(line, rehashed(otherRequest(lines.get(line)))),
                    lines -> lines.remove(line),
                    lines -> Collections.swap(lines, line, line + 1));
            for (Consumer<List<String>> change : changes) {
                assertThat(verify(edited(change)).failed()).containsPattern("position " + position + "\\b");
            }
        }
    }

    @Test
    void anExportCannotBePassedOffAsAShorterOrLongerOne() {
        assertThat(verify(edited(lines -> {
                            lines.remove(EVENTS);
                            lines.set(0, "sdep-audit-export 1 47");
                        }))
                        .failed())
                .contains("position 48 is missing");
        assertThat(verify(edited(lines -> lines.add(EVENTS, lines.get(EVENTS)))).failed())
                .contains("after position 48");
        assertThat(verify(export + export).failed()).contains("follows the checkpoint");
    }

    @Test
    void noChangedByteAndNoCutPasses() {
        var random = new Random(1028);
        for (int round = 0; round < 100; round++) {
            int at = random.nextInt(export.lastIndexOf('—'));
            char other = export.charAt(at) == 'x' ? 'y' : 'x';
            assertThat(verify(export.substring(0, at) + other + export.substring(at + 1))
                            .failed())
                    .isNotBlank();
            assertThat(verify(export.substring(0, at)).failed()).isNotBlank();
        }
    }

    @Test
    void replayRefusesAnEventThatBreaksTheRulesOfTheLog() {
        assertThat(verify(forged(10, "\"time\":\"2", "\"time\":\"1")).failed()).contains("position 10 is dated before");
        assertThat(verify(forged(10, "\"areaId\":\"", "\"areaId\":\"x")).failed())
                .contains("position 10 is filed under");
        assertThat(verify(forged(10, "\"stream\":\"", "\"stream\":\"x")).failed())
                .contains("position 10 is in another");
        assertThat(verify(forged(2, "\"version\":1", "\"version\":2")).failed()).contains("position 2 skips");
        assertThat(verify(forged(48, "\"to\":8", "\"to\":80")).failed()).contains("position 48 erases");
        assertThat(verify(forged(10, "\"actor\"", "\"author\"")).failed()).contains("position 10 cannot be read");
    }

    @ParameterizedTest
    @CsvSource({
        "RegistrationRecorded, registration/eastby/one",
        "RegistrationRemoved, registration/eastby/one",
        "AuthoritySettingsSet, settings/eastby",
        "DwellingsMerged, dwellings/eastby",
        "DwellingSplit, dwellings/eastby"
    })
    void anAuthoritysEventMustBeInItsOwnStream(String type, String stream) {
        String data = "{\"authorityId\":\"eastby\",\"registrationId\":\"one\"}";

        assertThat(verify(TestLog.withArea().add(stream, type, 1, data).export())
                        .succeeded())
                .contains(type + ": 1");
        assertThat(verify(TestLog.withArea()
                                .add(stream.replace("eastby", "westby"), type, 1, data)
                                .export())
                        .failed())
                .contains("position 4 is in another stream");
    }

    @Test
    void erasedRegistrationsAreCountedApartFromStays() {
        String data = "{\"authorityId\":\"eastby\",\"registrationId\":\"one\",\"details\":\"%s\"}"
                .formatted(TestLog.digest(STREET));
        TestLog erased = TestLog.withArea()
                .stays(2, STREET)
                .add("registration/eastby/one", "RegistrationRecorded", 1, data)
                .erase(4, 6);

        assertThat(verify(erased.export()).succeeded())
                .contains("dwelling details were erased: 2", "other records whose details were erased: 1");
    }

    @Test
    void aHistoryThatTheKeyHolderRewroteFailsAgainstAnEarlierCheckpoint() {
        SignerKey signer = TestLog.KEY;
        assertThat(verify(export, "--since", saved(signer.sign(8, Hash.of(Merkle.emptyRoot()))))
                        .failed())
                .contains("History was rewritten", "position 1 to 8");
        assertThat(verify(export, "--since", saved(signer.sign(49, Hash.of(Merkle.emptyRoot()))))
                        .failed())
                .contains("ends at position 48");
        assertThat(verify(export, "--since", saved(early.replace("\n8\n", "\n9\n")))
                        .failed())
                .contains("signature is false");
    }

    @Test
    void anotherKeyVerifiesNothing() {
        String other =
                SignerKey.generate(VerifierKey.parse(key).name()).verifier().toString();
        for (String file : List.of(export, receipt)) {
            assertThat(run(saved(file), "--key", other).failed()).contains("not signed with the key");
        }
    }

    @Test
    void filesAreReadAsPeopleSaveThem() {
        List<String> lines = export.lines().toList();
        String lastFive = String.join("\n", lines.subList(lines.size() - 5, lines.size()));
        assertThat(run(saved(windows(export)), "--key", saved(windows(key)), "--since", saved(windows(lastFive)))
                        .succeeded())
                .contains("since the checkpoint at 48 events");
        assertThat(verify(export, "--since", saved(early.getBytes(UTF_16))).succeeded())
                .contains("at 8 events");
    }

    @Test
    void whatIsNoExportIsRefusedWithTheCause() {
        assertThat(verify("").failed()).contains("empty");
        assertThat(verify(early).failed()).contains("no export");
        assertThat(verify(export.replace('\n', '\r')).failed()).contains("CR alone");
        byte[] latin = export.replace("Name of", "Nàme of").getBytes(ISO_8859_1);
        assertThat(run(saved(latin), "--key", key).failed()).contains("not UTF-8");
        assertThat(verify("x".repeat(17 << 20)).failed()).contains("longer than 16 MiB");
        assertThat(verify("sdep-audit-export 2 0").failed()).contains("revision 2");
        assertThat(run(saved(export.getBytes(UTF_16)), "--key", key).failed()).contains("UTF-16");
        assertThat(run(folder.toString(), "--key", key).failed()).contains("cannot be read");
        assertThat(run(saved(export), "--key", "absent").failed()).contains("neither a file");
    }

    @Test
    void typesAndRevisionsOfLaterReleasesAreCountedAndProved() {
        String name = "{\"name\":\"A. Host\"}";
        log.add("permit/eastby/1", "PermitIssued", 1, "{\"details\":\"" + TestLog.digest(name) + "\"}")
                .add("area/eastby/harbour", "AreaAnnotated", 1, "{}")
                .add("area/eastby/harbour", "AreaVersioned", 2, "{\"key\":\"eastby/harbour\"}")
                .stays(1, STREET)
                .erase(49, 49);

        assertThat(verify(log.export()).succeeded())
                .contains(
                        "Events: 53,",
                        "  PermitIssued: 1",
                        "  AreaAnnotated: 1",
                        "Areas: 1 current, 0 deactivated",
                        "Activities: 45 current",
                        "Versions of other records whose details were erased: 1");
        assertThat(verify(log.receipt(49, TestLog.SALT, name)).succeeded())
                .contains("PermitIssued: version 1 of permit/eastby/1", "Details: " + name);
        assertThat(verify(log.receipt(49, TestLog.SALT, STREET)).failed()).contains("details are not those");
        assertThat(verify(log.receipt(50, TestLog.SALT, name)).failed()).contains("details are not those");
    }

    @Test
    void erasedDetailsAreCountedByKind() {
        log.add("permit/eastby/1", "PermitIssued", 1, "{\"details\":\"" + TestLog.digest("{}") + "\"}")
                .stays(2, STREET)
                .erase(49, 51);

        assertThat(verify(log.export()).succeeded())
                .contains("dwelling details were erased: 7", "other records whose details were erased: 1");
        assertThat(verify(export).succeeded()).doesNotContain("other records");
    }

    @Test
    void noStayIsFiledUnderADeactivatedArea() {
        log.add("area/eastby/harbour", "AreaDeactivated", 1, TestLog.AREA).stays(1, STREET);

        assertThat(verify(log.export()).failed()).contains("position 50 is filed under");
    }

    @Test
    void noBytesCanMoveFromTheDetailsToTheSalt() {
        byte[] longer = Arrays.copyOf(TestLog.SALT, 17);
        longer[16] = '{';

        assertThat(verify(receipt).succeeded()).contains("Dwelling details: " + STREET);
        assertThat(verify(log.receipt(10, longer, STREET.substring(1))).failed())
                .contains("details are not those");
    }

    @Test
    void aFileCannotControlTheTerminal() {
        log.add("x", "Clear\\u001b[2J", 1, "{\"details\":\"" + TestLog.digest("\u001b") + "\"}");

        for (String file : List.of(log.export(), log.receipt(49, TestLog.SALT, "\u001b"))) {
            assertThat(verify(file).succeeded()).contains("Clear\\u001b[2J").doesNotContain("\u001b");
        }
    }

    @Test
    void anEventThatIsNotInTheStoredFormatIsLocated() {
        for (String wrong : List.of(
                "\"revision\":\"1\"",
                "\"revision\":1e99",
                "\"revision\":null",
                "\"revision\":1,\"revision\":2",
                "\"other\":1")) {
            assertThat(verify(forged(10, "\"revision\":1", wrong)).failed())
                    .as(wrong)
                    .contains("position 10 cannot be read");
        }
    }

    private static String otherRequest(String line) {
        return line.replace("\"requestId\":\"", "\"requestId\":\"0");
    }

    private static String rehashed(String line) {
        String leaf = line.substring(line.indexOf(' ') + 1);
        return Base64.getEncoder().encodeToString(Merkle.leafHash(leaf.getBytes(UTF_8))) + " " + leaf;
    }

    private String forged(int position, String from, String to) {
        return edited(lines -> lines.set(position, rehashed(lines.get(position).replace(from, to))));
    }

    private String edited(Consumer<List<String>> change) {
        List<String> lines = new ArrayList<>(export.lines().toList());
        change.accept(lines);
        return String.join("\n", lines);
    }

    private static String windows(String text) {
        return "\uFEFF" + text.replace("\n", "\r\n") + "\r\n\r\n";
    }

    private static String saved(String text) {
        return saved(text.getBytes(UTF_8));
    }

    private static String saved(byte[] content) {
        try {
            return Files.write(Files.createTempFile(folder, "saved", ""), content)
                    .toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Result verify(String content, String... options) {
        return run(Stream.concat(Stream.of(saved(content), "--key", key), Stream.of(options))
                .toArray(String[]::new));
    }

    private static Result run(String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        var command = new CommandLine(new VerifyCommand(new PrintWriter(out), new PrintWriter(err)));
        return new Result(command.setErr(new PrintWriter(err)).execute(args), out.toString(), err.toString());
    }
}
