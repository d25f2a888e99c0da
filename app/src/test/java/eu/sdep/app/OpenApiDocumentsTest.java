package eu.sdep.app;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.openapi.ApiDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** After a deliberate change, run this with {@code -Dsdep.openapi.update} and commit the documents. */
class OpenApiDocumentsTest {
    @ParameterizedTest
    @EnumSource(ApiDocument.class)
    void theServedDocumentIsTheCommittedOne(ApiDocument document) throws IOException {
        JsonNode served = TestServer.shared()
                .anonymous()
                .get(document.root() + "/openapi.json")
                .expect(200)
                .json();
        Path committed = Path.of("../api-spec/openapi", document.group() + ".json");
        if (System.getProperty("sdep.openapi.update") != null) {
            Files.createDirectories(committed.getParent());
            Files.writeString(
                    committed,
                    JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(served) + "\n");
        }

        assertThat(served.path("openapi").asString()).isEqualTo("3.1.0");
        assertThat(served)
                .as("%s is out of date; see this test's comment", committed)
                .isEqualTo(JsonMapper.shared().readTree(committed));
    }

    @ParameterizedTest
    @EnumSource(ApiDocument.class)
    void aGeneratedClientKnowsWhichRoutesAreOpenAndHowPagesBegin(ApiDocument document) {
        JsonNode paths = TestServer.shared()
                .anonymous()
                .get(document.root() + "/openapi.json")
                .at("/paths");
        Map<String, Integer> defaults = switch (document) {
            case V0 -> Map.of("offset", 0);
            case REGISTRY -> Map.of("limit", 100);
            default -> Map.of("offset", 0, "limit", 1000);
        };
        assertThat(paths.valueStream().flatMap(JsonNode::valueStream)).allSatisfy(operation -> {
            assertThat(operation.path("security").isArray()).isTrue();
            for (JsonNode parameter : operation.path("parameters")) {
                JsonNode fallback = parameter.at("/schema/default");
                assertThat(fallback.isMissingNode() ? null : fallback.intValue())
                        .isEqualTo(defaults.get(parameter.path("name").asString()));
            }
        });
    }

    @Test
    void theDefaultLimitThatAGeneratedClientSendsDoesNotStopAnExport() {
        ApiClient authority = TestServer.shared().authority();
        authority.get(ApiClient.REGISTRY + "/activities?format=csv&limit=100").expect(200);
        authority.get(ApiClient.REGISTRY + "/activities?format=csv&limit=99").expect(400);
    }
}
