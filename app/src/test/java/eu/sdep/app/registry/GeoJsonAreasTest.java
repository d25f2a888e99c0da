package eu.sdep.app.registry;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static eu.sdep.app.support.Squares.put;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eu.sdep.api.registry.AreaGeometry;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.V1;
import eu.sdep.app.support.Visitor;
import eu.sdep.events.Digest;
import eu.sdep.formats.geometry.Boundaries;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.shapes.ParsedAreaFile;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeoJsonAreasTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final byte[] DELFT = """
            \uFEFF{"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::28992"}},
             "features": [{"type": "Feature", "properties": {}, "geometry": {"type": "Polygon",
              "coordinates": [[[84000, 447000], [84000, 448000], [85000, 448000], [85000, 447000], [84000, 447000]]]}}]}
            """.getBytes(UTF_8);

    private final ApiClient authority = SERVER.authority();
    private final String areaId = Unique.id("area");
    private final String path = REGISTRY + "/areas/" + authority.id() + "/" + areaId;

    @Test
    void geoJsonIsStoredOnceAndDownloadedAsAZippedShapefile() {
        Answer first = put(authority, path, new Multipart().file("Delft.geojson", DELFT))
                .expect(201);
        ApiClient platform = SERVER.platform();

        assertThat(first.at("/geometry/epsg").intValue()).isEqualTo(28992);
        assertThat(first.at("/geometry/areaKm2").doubleValue()).isCloseTo(1, within(0.01));
        assertThat(put(authority, path, new Multipart().file("Delft.geojson", DELFT))
                        .json())
                .isEqualTo(first.json());
        assertThat(found("lon=4.36&lat=52.01")).containsExactly(areaId);
        assertThat(List.of(V0 + "/str/areas/" + areaId, V1.STR + "/areas/" + areaId, path + "/file"))
                .allSatisfy(route -> {
                    Answer download = platform.get(route).expect(200);

                    assertThat(download.header("Content-Type")).isEqualTo("application/zip");
                    assertThat(download.header("Content-Disposition")).contains("filename=\"Delft.zip\"");
                    assertThat(Boundaries.readShapefile(download.bytes())
                                    .shape()
                                    .bbox())
                            .isEqualTo(first.at("/geometry/bbox")
                                    .valueStream()
                                    .map(edge -> edge.doubleValue())
                                    .toList());
                });
    }

    @Test
    void aDetailedBoundaryMayBeLargerThanAZip() {
        byte[] detailed = IntStream.range(0, 50_000)
                .mapToDouble(step -> step * Math.PI / 25_000)
                .mapToObj(angle -> "[" + (14 + Math.cos(angle) / 9) + ", " + (47 + Math.sin(angle) / 9) + "]")
                .collect(Collectors.joining(",\n          ", "{\"type\": \"Polygon\", \"coordinates\": [[", "]]}"))
                .getBytes(UTF_8);
        put(authority, path, new Multipart().file("town.geojson", detailed)).expect(201);

        Visitor official = Visitor.signedIn(SERVER, authority);
        String second = Unique.id("area");
        String preview = official.post(
                        "/areas/preview",
                        new Multipart().field("areaId", second).file("town.geojson", detailed))
                .expect(200)
                .text();
        official.post("/areas", "areaId=" + second + hidden(preview, "filename") + hidden(preview, "content"))
                .expect(303);

        assertThat(detailed).hasSizeGreaterThan(2 << 20);
        assertThat(found("lon=14&lat=47")).containsExactlyInAnyOrder(areaId, second);
    }

    @Test
    void aLargeFileOfAnotherKindIsRefusedWithItsOwnCause() {
        byte[] zip = Arrays.copyOf(Squares.zip(4, 52), 2 << 20);
        byte[] geoPackage = Arrays.copyOf("SQLite format 3".getBytes(UTF_8), 2 << 20);

        assertThat(put(authority, path, new Multipart().file("a.zip", zip))
                        .expectProblem(422)
                        .text())
                .contains("at most 1048576 bytes");
        assertThat(put(authority, path, new Multipart().file("a.gpkg", geoPackage))
                        .expectProblem(422)
                        .text())
                .contains("GeoPackage");
    }

    @Test
    void v0KeepsGeoJsonAsItWasSentAndTheRegistryStillReadsIt() {
        authority
                .upload(new Multipart().field("areaId", areaId).file("delft.geojson", DELFT))
                .expect(201);

        assertThat(authority.get(path + "/file").bytes()).isEqualTo(DELFT);
        assertThat(authority.get(path).string("/geometry/advice")).contains("GeoJSON", "registry");
        assertThat(put(authority, path, new Multipart().file("delft.geojson", DELFT))
                        .at("/geometry/usable")
                        .booleanValue())
                .isTrue();
    }

    @Test
    void aRefusalNamesTheFormatOrTheName() {
        Answer kml = put(authority, path, new Multipart().file("a.kml", "<kml></kml>".getBytes(UTF_8)));
        Answer misnamed = put(authority, path, new Multipart().file("a.txt", Squares.zip(4, 52)));

        assertThat(kml.expectProblem(422).text()).contains("KML", "ESRI Shapefile or GeoJSON");
        assertThat(misnamed.expectProblem(422).text()).contains("followed by .zip");
    }

    @Test
    void aFileThatAnEarlierReleaseCouldNotReadGetsItsShapeWhenItIsSentAgain() {
        byte[] zip = Squares.zip(24.123, 56.9);
        String twin = Unique.id("twin");
        storeWithoutShape(zip, areaId, twin);
        assertThat(found("lon=24.2&lat=56.95")).isEmpty();

        put(authority, path, new Multipart().file("riga.zip", zip)).expect(200);
        assertThat(found("lon=24.2&lat=56.95")).containsExactlyInAnyOrder(areaId, twin);
        assertThat(put(authority, path, new Multipart().file("riga.zip", zip))
                        .at("/version")
                        .intValue())
                .isEqualTo(2);
    }

    @Test
    void itAlsoGetsItsShapeThroughV1() {
        byte[] zip = Squares.zip(26.123, 56.9);
        storeWithoutShape(zip, areaId);

        byte[] form =
                new Multipart().field("areaId", areaId).file("riga.zip", zip).bytes();
        authority.send("POST", "/api/ca/v1/areas", Multipart.CONTENT_TYPE, form).expect(201);
        assertThat(found("lon=26.2&lat=56.95")).containsExactly(areaId);
    }

    /** Leaves the rows that an earlier release left for a file that it could not read. */
    private void storeWithoutShape(byte[] zip, String... areaIds) {
        for (String id : areaIds) {
            authority
                    .upload(new Multipart().field("areaId", id).file("riga.zip", zip))
                    .expect(201);
        }
        authority.get(path).expect(200);
        String file = Digest.of(zip).hex();
        Db db = SERVER.bean(Db.class);
        db.sql("delete from area_shape where digest = ?").param(file).update();
        db.sql("update sdep_read.area_version set bounds = null where file = ?")
                .param(file)
                .update();
        SERVER.bean(AreaShapes.class)
                .store(Digest.of(zip), new ParsedAreaFile(AreaGeometry.unusable("unknown-crs", "No shift."), null));
    }

    private static String hidden(String page, String name) {
        Matcher field =
                Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)").matcher(page);
        assertThat(field.find()).as(name).isTrue();
        return "&" + name + "=" + field.group(1).replace("&#x3D;", "=").replace("&#61;", "=");
    }

    private List<String> found(String point) {
        return authority.get(REGISTRY + "/areas?" + point).expect(200).each("/items", "areaId");
    }
}
