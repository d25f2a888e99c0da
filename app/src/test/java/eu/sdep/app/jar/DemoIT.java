package eu.sdep.app.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import eu.sdep.app.demo.ApiClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DemoIT {
    @Test
    void theDemoRunsTheMainJobKeepsServingAndLeavesNothingBehind() throws Exception {
        var toIgnore = Map.of(
                "SDEP_DATABASE_URL", "not a JDBC URL", "SDEP_OIDC_ISSUER", "not an issuer", "SDEP_OIDC_AUDIENCE", "x");
        try (SdepProcess demo = SdepProcess.start(toIgnore, "demo", "--port", 0)) {
            URI server = demo.awaitReady();
            String tour = demo.out();
            Path folder = Path.of(find(tour, "which deletes (.+)"));
            PostgresProcesses database = PostgresProcesses.in(folder).orElseThrow();

            assertThat(tour.strip()).startsWith("1. ").doesNotContain("INFO", "\"requestId\"");
            assertThat(tour)
                    .containsPattern("version 1 .* until ")
                    .containsPattern(
                            "night-cap +1611-CAP-0101 +210 against a limit of 180 on Dijkhuisjes, Polderstay, Slaapsloep")
                    .containsPattern("guest-limit +1611-CROWD-0102 +14 ")
                    .containsPattern("(?i)overlapping-stays +1611.twice.0103 +3 ")
                    .containsPattern("shared-registration-number +1611-SHARED-0104 +2 ")
                    .containsPattern("invalid-number +1611-HALT-0109 +.* 5 nights .* suspended")
                    .containsPattern("version 2 .* \\(current\\)")
                    .containsPattern("ActivitySubmitted .* version 2 +by polderstay");
            ApiClient town = ApiClient.signIn(server, "zilverdam", find(tour, "authority +zilverdam +(\\S+)"));
            assertThat(town.get("/api/v0/ca/activities").findValuesAsString("areaId"))
                    .hasSizeGreaterThan(500)
                    .containsOnly("zilverdam-centrum", "zilverdam-haven");
            List<String> answers = paste(find(tour, "(?s)(sdep_get\\(\\).*)\nOpen the console"));

            assertThat(new String(
                            URI.create(find(tour, "Open the console at (\\S+)"))
                                    .toURL()
                                    .openStream()
                                    .readAllBytes(),
                            UTF_8))
                    .contains("This is a demo");

            SdepProcess.Result stopped = demo.stop();

            assertThat(stopped.err().lines()).singleElement().asString().startsWith("Starting");
            database.awaitEnd();
            assertThat(folder).doesNotExist();
            assumeTrue(!answers.isEmpty(), "curl is needed to try the commands");
            assertThat(answers)
                    .hasSize(4)
                    .allMatch(answer -> answer.matches("\\{\"(areas|activities|items)\":\\[\\{.*"));
        }
    }

    /** What the commands print in a shell; nothing where there is no curl. */
    private static List<String> paste(String commands) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", "command -v curl >/dev/null || exit\n" + commands)
                .redirectErrorStream(true)
                .start();
        return new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList();
    }

    private static String find(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in:%n%s", pattern, text).isTrue();
        return matcher.group(1);
    }
}
