package eu.sdep.app.backup;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.Side;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.log.EventType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Every release opens the backups of those before it. {@link FixtureMaker} adds one. */
class ReleasedBackupsTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Fixture.FOLDER)) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedBackupIsRestoredAndGivesTheAnswersOfItsRelease(Path release) {
        Fixture fixture = Fixture.read(release);
        Map<String, String> settings = TestDatabase.freshSettings();

        Fixture.sdep(settings, "restore", release.resolve(Fixture.BACKUP).toString());

        // Only the command side erases, so here the details are kept however old they are.
        try (TestServer server = TestServer.start(settings, Set.of(Side.QUERY))) {
            expect(server, fixture, fixture.asRestored());
        }
        try (TestServer server = TestServer.start(settings)) {
            Fixture.passRetention(server);
            expect(server, fixture, fixture.afterRetention());

            Fixture.Resent resent = fixture.resent();
            assertThat(Fixture.submitForId(signIn(server, fixture, resent.client()), resent.body()))
                    .isEqualTo(resent.activityId());
        }
    }

    @Test
    void everyRevisionOfEveryEventTypeIsInABackup() throws IOException {
        List<String> kept = releases().stream()
                .flatMap(release -> Fixture.read(release).asRestored().stream())
                .flatMap(asked -> asked.answer().findValuesAsString("leaf").stream())
                .map(leaf -> JsonMapper.shared().readTree(Base64.getDecoder().decode(leaf)))
                .map(event -> event.required("type").asString() + " " + event.required("revision"))
                .distinct()
                .toList();

        assertThat(kept)
                .as("A new event needs a new fixture; see FixtureMaker")
                .containsAll(EventType.ALL.stream()
                        .map(type -> type.name() + " " + type.revision())
                        .toList());
    }

    private static void expect(TestServer server, Fixture fixture, List<Fixture.Asked> questions) {
        Set<String> known = fixture.asRestored().stream()
                .flatMap(asked -> nodes(asked.answer()))
                .flatMap(node -> node.propertyNames().stream())
                .collect(Collectors.toSet());
        Map<String, ApiClient> clients = new HashMap<>();
        assertThat(questions).isNotEmpty();
        for (Fixture.Asked asked : questions) {
            JsonNode answer = Fixture.ask(
                    clients.computeIfAbsent(asked.client(), id -> signIn(server, fixture, id)), asked.path());
            assertThat(withOnly(known, answer, asked.answer()))
                    .as("%s asks %s", asked.client(), asked.path())
                    .isEqualTo(asked.answer());
        }
    }

    /** A later release may add fields. One that the fixture's release knew must not appear where it was absent. */
    private static JsonNode withOnly(Set<String> known, JsonNode answer, JsonNode expected) {
        Set<String> kept = new HashSet<>(known);
        nodes(expected).forEach(node -> kept.addAll(node.propertyNames()));
        for (JsonNode node : nodes(answer).toList()) {
            if (node instanceof ObjectNode object) {
                object.retain(kept);
            }
        }
        return answer;
    }

    private static Stream<JsonNode> nodes(JsonNode root) {
        return Stream.concat(Stream.of(root), root.valueStream().flatMap(ReleasedBackupsTest::nodes));
    }

    private static ApiClient signIn(TestServer server, Fixture fixture, String client) {
        return Fixture.signIn(server, client, fixture.secrets().get(client));
    }
}
