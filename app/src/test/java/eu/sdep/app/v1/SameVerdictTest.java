package eu.sdep.app.v1;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.V1;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import tools.jackson.databind.JsonNode;

class SameVerdictTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final String AREA = SERVER.authority().newArea();

    record Edit(String field, String json) {}

    @Provide
    Arbitrary<List<List<Edit>>> batches() {
        Arbitrary<String> fields = Arbitraries.of(
                "activityName",
                "status",
                "areaId",
                "url",
                "registrationNumber",
                "numberOfGuests",
                "countryOfGuests",
                "address.postCode",
                "address.locatorDesignatorNumber",
                "address.locatorDesignatorLetter",
                "temporal.endDatetime");
        Arbitrary<String> values = Arbitraries.of(
                "null",
                "\"\"",
                "2",
                "\"2\"",
                "\"a\"",
                "\"cancelled\"",
                "[\"NLD\",\"BEL\"]",
                "\"2027-01-01T00:00:00Z\"",
                "\"2027-01-01\"",
                "\"\\u0000\"",
                "{}",
                "1e99");
        return fields.flatMap(field -> values.map(json -> new Edit(field, json)))
                .list()
                .ofMaxSize(2)
                .list()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    private static ActivityJson item(int index, List<Edit> changes) {
        ActivityJson item = V1.stay("s" + index, AREA).with("countryOfGuests", List.of("SWE", "PRT"));
        for (Edit change : changes) {
            item = item.withRaw(change.field(), change.json());
        }
        return item;
    }

    private static String verdict(JsonNode result) {
        return result.path("status").asString() + result.path("errors") + result.path("errorMessage");
    }

    @Property(tries = 30, seed = "20241028")
    void anItemGetsTheSameVerdictAloneAndInABatch(@ForAll("batches") List<List<Edit>> batch) {
        ApiClient platform = SERVER.platform();
        Object[] items = IntStream.range(0, batch.size())
                .mapToObj(i -> item(i, batch.get(i)))
                .toArray();
        Answer v1 = V1.submit(platform, items);
        Answer v0 = platform.submitBulk(items);

        for (int i = 0; i < items.length; i++) {
            JsonNode inV0Batch = v0.at("/results/" + i);
            assertThat(verdict(V1.submit(platform, items[i]).at("/results/0")))
                    .isEqualTo(verdict(v1.at("/results/" + i)));
            assertThat(verdict(platform.submitBulk(items[i]).at("/results/0"))).isEqualTo(verdict(inV0Batch));
            platform.submit((ActivityJson) items[i])
                    .expect(inV0Batch.path("status").asString().equals("OK") ? 201 : 422);
        }
    }
}
