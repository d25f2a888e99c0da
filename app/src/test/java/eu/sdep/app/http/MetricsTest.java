package eu.sdep.app.http;

import static eu.sdep.app.support.ActivityJson.activity;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MetricsTest {
    private static final TestServer SERVER = TestServer.shared();

    private final ApiClient operator = SERVER.client(ClientRole.OPERATOR);

    @Test
    void requestsEventsAndRefusalsAreCountedWithoutAWordFromTheRequest() {
        ApiClient platform = SERVER.platform();
        String area = SERVER.authority().newArea();
        platform.submit(activity("first", area)).expect(201);
        String before = scrape();

        platform.submitBulk(activity("a", area), activity("b", area), activity("c", "nowhere"), "{}")
                .expect(200);
        platform.get("/metrics").expect(403);
        platform.get("/api/" + area).expect(404);

        String after = scrape();
        Map.of(
                        "sdep_requests_seconds_count{face=\"v0\",route=\"postActivitiesBulk\",status=\"200\"}", 1.0,
                        "sdep_log_appends_total", 1.0,
                        "sdep_log_events_total", 2.0,
                        "sdep_refusals_total{cause=\"forbidden\"}", 1.0,
                        "sdep_refused_items_total{cause=\"area_not_found\"}", 1.0,
                        "sdep_refused_items_total{cause=\"invalid\"}", 1.0)
                .forEach((series, rise) -> assertThat(value(after, series) - value(before, series))
                        .as(series)
                        .isEqualTo(rise));
        assertThat(after)
                .containsPattern("\nsdep_projection_lag_events \\d")
                .containsPattern("\nsdep_database_connections\\{state=\"idle\"} \\d")
                .contains("jvm_memory_used_bytes")
                .doesNotContain(area, platform.id());
    }

    private String scrape() {
        return operator.get("/metrics").expect(200).text();
    }

    private static double value(String scrape, String series) {
        return scrape.lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .sum();
    }
}
