package eu.sdep.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CallersTest {
    @Test
    void theWholeCsrfTokenIsSentBack() {
        String page = "<form>\n<input type=\"hidden\" name=\"csrf\" value=\"a1-B_2\">\n</form>";

        assertThat(Callers.csrfToken(page)).isEqualTo("a1-B_2");
    }
}
