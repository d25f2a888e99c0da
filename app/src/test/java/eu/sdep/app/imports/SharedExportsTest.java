package eu.sdep.app.imports;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.util.Comparator.comparingLong;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Exports with their right answers. They are not in the repository, so this runs only where they are. */
class SharedExportsTest {
    private static final Path FOLDER = Path.of(System.getProperty("sdep.test.exports", "../../shared/exports"));
    private static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");

    @Test
    void eachFileStoresItsStaysAndLeavesThoseOfTheOthers() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER));
        Map<String, String> settings = new HashMap<>(TestDatabase.freshSettings());
        settings.put("SDEP_TIME_ZONE", ZONE.getId());
        try (TestServer server = TestServer.start(settings)) {
            ApiClient platform = server.platform();
            String area = server.authority().newArea();
            var softly = new SoftAssertions();
            int before = 0;
            for (var file : JsonMapper.shared()
                    .readTree(FOLDER.resolve("expected.json"))
                    .properties()) {
                Multipart form = Imported.form(file.getKey(), Files.readAllBytes(FOLDER.resolve(file.getKey())));
                JsonNode expected = file.getValue();
                expected.get("options")
                        .forEachEntry((name, value) -> form.field(
                                name,
                                name.equals("areaId") ? area : value.isString() ? value.asString() : value.toString()));
                Answer job = Imported.end(platform, Imported.start(platform, form));
                List<JsonNode> all = platform.get(REGISTRY + "/activities?limit=1000")
                        .at("/items")
                        .valueStream()
                        .sorted(comparingLong(stay -> stay.get("position").asLong()))
                        .toList();
                List<JsonNode> stored = all.subList(before, all.size());
                before = all.size();
                boolean refusedAll = expected.path("mayRefuse").asBoolean(false) && stored.isEmpty();
                softly.assertThat(stored)
                        .as("%s: %s", file.getKey(), job)
                        .hasSize(refusedAll ? 0 : expected.get("stays").size());
                softly.assertThat(refusedAll ? 0 : job.at("/refused").asInt())
                        .as(file.getKey())
                        .isEqualTo(refusedAll ? 0 : expected.path("refused").asInt(0));
                for (int at = 0;
                        at < Math.min(stored.size(), expected.get("stays").size());
                        at++) {
                    JsonNode stay = stored.get(at);
                    expected.get("stays")
                            .get(at)
                            .forEachEntry((name, value) -> softly.assertThat(field(stay, name))
                                    .as(file.getKey() + " " + name)
                                    .isEqualTo(value.toString()));
                }
                expected.path("absent")
                        .forEach(text -> softly.assertThat(stored.toString()).doesNotContain(text.asString()));
            }
            softly.assertAll();
        }
    }

    private static String field(JsonNode stay, String name) {
        return switch (name) {
            case "checkIn", "checkOut" ->
                "\""
                        + LocalDate.ofInstant(
                                Instant.parse(stay.at(
                                                name.equals("checkIn")
                                                        ? "/temporal/startDatetime"
                                                        : "/temporal/endDatetime")
                                        .asString()),
                                ZONE)
                        + "\"";
            case "guests" -> stay.get("numberOfGuests").toString();
            case "countries" -> stay.get("countryOfGuests").toString();
            case "number" -> stay.at("/address/locatorDesignatorNumber").toString();
            case "postCode", "postName", "thoroughfare" ->
                stay.get("address").get(name).toString();
            default -> stay.get(name).toString();
        };
    }
}
