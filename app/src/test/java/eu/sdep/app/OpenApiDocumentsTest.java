package eu.sdep.app;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.TestServer;
import eu.sdep.infra.openapi.ApiDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
