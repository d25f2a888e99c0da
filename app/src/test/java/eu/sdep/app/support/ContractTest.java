package eu.sdep.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ContractTest {
    private static void count(int status, String body) {
        Contract.check("GET", "/api/ca/v1/areas/count", status, "application/json", body.getBytes(UTF_8));
    }

    @Test
    void anAnswerThatTheDocumentsDoNotDescribeFailsItsTest() {
        count(200, "{\"count\":1}");

        assertThatThrownBy(() -> count(200, "{\"count\":\"1\"}")).hasMessageContaining("integer expected");
        assertThatThrownBy(() -> count(200, "{\"count\":1,\"more\":2}")).hasMessageContaining("more");
        assertThatThrownBy(() -> count(202, "{\"count\":1}")).hasMessageContaining("202 is in the OpenAPI document");
    }

    @Test
    void aRefusalIsHeldAgainstTheResponseThatItsOperationRefersTo() {
        assertThatThrownBy(() -> count(403, "{\"more\":2}")).hasMessageContaining("more");
    }
}
