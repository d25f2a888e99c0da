package eu.sdep.app.registry;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.Squares.form;
import static eu.sdep.app.support.Squares.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eu.sdep.app.demo.Shapefile;
import eu.sdep.app.demo.Shapefile.Point;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.V1;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class GeometryTest {
    private static final TestServer SERVER = TestServer.shared();

    private final ApiClient authority = SERVER.authority();
    private final String areaId = Unique.id("area");
    private final String path = REGISTRY + "/areas/" + authority.id() + "/" + areaId;

    @Test
    void aPutStoresAVersionOnlyWhenTheContentDiffers() {
        Answer first =
                put(authority, path, form(4, 52).field("areaName", "West")).expect(201);

        assertThat(first.at("/geometry/bbox").toString()).isEqualTo("[4.0,52.0,4.1,52.1]");
        assertThat(first.at("/geometry/epsg").intValue()).isEqualTo(4326);
        assertThat(first.at("/geometry/areaKm2").doubleValue()).isCloseTo(76.33, within(0.02));
        assertThat(authority.get(path).json()).isEqualTo(first.json());
        assertThat(authority.get(path).header("ETag")).isEqualTo(first.header("ETag"));
        assertThat(put(authority, path, form(4, 52).field("areaName", "West")).json())
                .isEqualTo(first.json());
        assertThat(put(authority, path, form(5, 52)).expect(200).at("/version").intValue())
                .isEqualTo(2);
    }

    @Test
    void aPutHonoursIfMatchAndIdempotencyKey() {
        ApiClient retrying = authority.with("Idempotency-Key", "once");
        Answer first = put(retrying, path, form(4, 52)).expect(201);
        ApiClient careful = authority.with("If-Match", first.header("ETag"));

        put(careful, path, form(5, 52)).expect(200);
        put(careful, path, form(6, 52)).expectProblem(412);
        assertThat(put(retrying, path, form(4, 52)).expect(201).position()).isEqualTo(first.position());
        assertThat(authority.get(path).at("/version").intValue()).isEqualTo(2);
    }

    @Test
    void theRegistryRefusesWhatTheOtherFacesKeepWithItsCause() {
        Answer refusal =
                put(authority, path, new Multipart().file("area.zip", V1.ZIP)).expectProblem(422);
        assertThat(refusal.string("/errors/0/detail")).contains("not-a-zip", "Export the layer");
        authority.get(path).expect(404);

        assertThat(V1.upload(authority, V1.area(areaId)).expect(201).json().has("geometry"))
                .isFalse();
        assertThat(authority.get(path).string("/geometry/cause")).isEqualTo("not-a-zip");
        assertThat(authority.get(path + "/geojson").expectProblem(404).text()).contains("not-a-zip");

        authority.upload(form(4, 52).field("areaId", areaId)).expect(201);
        assertThat(authority.get(path).at("/geometry/usable").booleanValue()).isTrue();
    }

    @Test
    void aPutNeedsOneGoodId() {
        put(authority, path + "_x", form(4, 52)).expectProblem(422);
        put(authority, path, form(4, 52).field("areaId", "other")).expectProblem(422);
    }

    @Test
    void everyVersionHasItsGeoJson() {
        put(authority, path, form(4, 52)).expect(201);
        put(authority, path, form(5, 52)).expect(200);
        Answer old = authority.get(path + "/geojson?version=1").expect(200);

        assertThat(old.header("Content-Type")).startsWith("application/geo+json");
        assertThat(old.at("/geometry/coordinates").toString()).contains("[4.0,52.0],[4.1,52.0]");
        assertThat(authority.get(path + "/geojson").text()).contains("[5.0,52.0],[5.1,52.0]");
        authority
                .with("If-None-Match", old.header("ETag"))
                .get(path + "/geojson?version=1")
                .expect(304);
    }

    @Test
    void aPointFindsTheAreasThatContainItWithinScopeAndMoment() {
        byte[] triangle = Shapefile.zip("t", List.of(new Point(-40, 10), new Point(-39, 10), new Point(-40, 11)));
        long then = put(authority, path, new Multipart().file("t.zip", triangle))
                .expect(201)
                .position();

        assertThat(found(authority, "lon=-39.9&lat=10.1")).containsExactly(areaId);
        assertThat(found(authority, "lon=-39.1&lat=10.9")).isEmpty();
        assertThat(found(SERVER.platform(), "lon=-39.9&lat=10.1")).containsExactly(areaId);
        assertThat(found(SERVER.authority(), "lon=-39.9&lat=10.1")).isEmpty();

        put(authority, path, form(4, 52)).expect(200);
        assertThat(found(authority, "lon=-39.9&lat=10.1")).isEmpty();
        assertThat(found(authority, "lon=-39.9&lat=10.1&asOf=" + then)).containsExactly(areaId);
    }

    @Test
    void aLookUpComesInPages() {
        put(authority, path, form(4, 52)).expect(201);
        put(authority, path + "-b", form(4, 52)).expect(201);
        Answer page = authority.get(REGISTRY + "/areas?lon=4&lat=52&limit=1");

        assertThat(page.each("/items", "areaId")).containsExactly(areaId + "-b");
        assertThat(found(authority, "lon=4&lat=52&cursor=" + page.string("/next")))
                .containsExactly(areaId);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/areas?lon=4",
                "/areas?lon=4,5&lat=52",
                "/areas?lon=NaN&lat=52",
                "/areas?lon=4&lat=91",
                "/areas?lon=1e999999999&lat=1",
                "/public/areas",
                "/public/areas?list=all",
                "/public/areas?list=activity&format=geojson&limit=1"
            })
    void aBadQueryIsRefused(String query) {
        authority.get(REGISTRY + query).expectProblem(400);
    }

    @Test
    void thePublicListsHoldCurrentAreasByRegulationWithoutClientIds() {
        ApiClient council = SERVER.renamed(authority, "Eastby Council");
        for (String regulation : List.of("listing", "activity", "all")) {
            put(council, path + regulation, form(4, 52).field("regulation", regulation))
                    .expect(201);
        }
        council.upload(Multipart.area(areaId + "shapeless")).expect(201);
        put(council, path, form(4, 52)).expect(201);
        council.delete(path).expect(204);

        for (Map.Entry<String, String> list :
                Map.of("registration", "listing", "activity", "activity").entrySet()) {
            String route = REGISTRY + "/public/areas?list=" + list.getKey();
            List<String> expected = List.of(areaId + "shapeless", areaId + "all", areaId + list.getValue());
            Answer json = SERVER.anonymous().get(route).expect(200);
            Answer map = SERVER.anonymous().get(route + "&format=geojson").expect(200);
            List<JsonNode> features = map.at("/features")
                    .valueStream()
                    .filter(feature ->
                            feature.at("/properties/areaId").stringValue().startsWith(areaId))
                    .toList();

            assertThat(json.each("/items", "areaId"))
                    .filteredOn(id -> id.startsWith(areaId))
                    .isEqualTo(expected);
            assertThat(features)
                    .map(feature -> feature.at("/properties/areaId").stringValue())
                    .isEqualTo(expected);
            assertThat(features)
                    .map(feature -> feature.get("geometry").isNull())
                    .containsExactly(true, false, false);
            assertThat(json.text() + map.text()).doesNotContain(council.id());
            assertThat(SERVER.anonymous()
                            .with("Accept", "application/geo+json")
                            .get(route)
                            .string("/type"))
                    .isEqualTo("FeatureCollection");
        }
    }

    private static List<String> found(ApiClient caller, String query) {
        return caller.get(REGISTRY + "/areas?" + query).expect(200).each("/items", "areaId");
    }
}
