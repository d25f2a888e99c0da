package eu.sdep.formats.geometry;

import static eu.sdep.formats.geometry.GeoJsons.bytes;
import static eu.sdep.formats.geometry.GeoJsons.collection;
import static eu.sdep.formats.geometry.GeoJsons.crs;
import static eu.sdep.formats.geometry.GeoJsons.feature;
import static eu.sdep.formats.geometry.GeoJsons.polygon;
import static eu.sdep.formats.geometry.GeoJsons.read;
import static eu.sdep.formats.geometry.GeoJsons.rings;
import static eu.sdep.formats.geometry.Layers.square;
import static eu.sdep.formats.geometry.Layers.zip;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.formats.geometry.ProjSystem.Place;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonTest {
    private static final double[] SQUARE = square(4, 52, 1);
    private static final String POLYGON = polygon("", SQUARE);
    private static final String POINT = "{'type':'Point','coordinates':[9,48]}";
    private static final Place AMSTERDAM = ProjSystem.of(28992).town();

    static Stream<String> spellings() {
        return Stream.of(
                POLYGON,
                feature(POLYGON),
                collection(feature("null"), feature(POINT), feature(POLYGON), "{'type':'Feature'}"),
                "{'type':'MultiPolygon','coordinates':[[]," + rings(SQUARE) + "]}",
                "{'type':'GeometryCollection','geometries':[" + POINT + "," + POLYGON + "]}",
                "{'features':[{'geometry':{'coordinates':" + rings(SQUARE) + ",'type':'Polygon'},'type':'Feature'}],"
                        + "'bbox':[0,0,1,1],'crs':null,'type':'FeatureCollection'}",
                "{'type':'Polygon','coordinates':[[[4,52,0],[4,53,1.5],[5,53,0,7],[5e0,52,null]]]}",
                "{'type':'Feature','geometry':" + POLYGON + ",'properties':{'a':NaN,'type':'Point','crs':'EPSG:28992',"
                        + "'geometry':" + polygon("", square(8, 50, 1)) + "}}",
                polygon(crs("urn:ogc:def:crs:OGC:1.3:CRS84"), SQUARE),
                polygon(crs("urn:ogc:def:crs:EPSG::4326"), SQUARE),
                polygon(crs("EPSG:4979"), SQUARE),
                page("'numberMatched':1,'totalFeatures':'unknown','properties':{'exceededTransferLimit':false}"),
                "{'type':'Feature','numberMatched':9,'properties':{'a':[{}]},'geometry':" + POLYGON + "}",
                "\036" + feature(POINT) + "\n\036" + feature(POLYGON) + "\n",
                feature(POINT) + "\n" + feature(POLYGON) + "\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingOfOneSquareGivesTheSameShape(String json) {
        Outcome outcome = read(json);

        assertThat(outcome.advice()).isNull();
        assertThat(outcome.shape().wkb())
                .isEqualTo(Layers.read(Layers.shp(SQUARE), "").shape().wkb());
        assertThat(outcome.epsg()).isEqualTo(4326);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void anyEncodingIsRead(String encoding) {
        String text = (encoding.startsWith("UTF") ? "\uFEFF" : "") + "\r\n "
                + feature(POLYGON).replace('\'', '"');

        assertThat(Outcome.of("a.json", text.getBytes(Charset.forName(encoding)))
                        .advice())
                .isNull();
    }

    @Test
    void aRingIsAHoleOnlyWithinItsOwnPolygon() {
        Shape shape = read("{'type':'MultiPolygon','coordinates':[" + rings(square(4, 50, 4), square(5, 51, 1)) + ","
                        + rings(square(7, 53, 0.5)) + "]}")
                .shape();

        assertThat(List.of(shape.contains(5.5, 51.5), shape.contains(7.2, 53.2)))
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::28992'}}",
                "{'properties':{'name':'urn:x-ogc:def:crs:EPSG:6.6:28992'},'type':'name'}",
                "{'type':'name','properties':{'name':'http://www.opengis.net/def/crs/EPSG/0/28992'}}",
                "{'type':'name','properties':{'name':'urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::5709'}}",
                "{'type':'name','properties':{'name':'EPSG:7415'}}",
                "{'type':'EPSG','properties':{'code':28992}}",
                "{'type':'link','properties':{'href':'http://example.org/ref/epsg/28992/proj4/','type':'proj4'}}",
                "'epsg:28992'"
            })
    void theOldCrsMemberCountsWhereverItStands(String crs) {
        String polygon = polygon("", AMSTERDAM.ring());

        assertThat(List.of(
                        "{'type':'FeatureCollection','features':[" + feature(polygon) + "],'crs':" + crs + "}",
                        collection(feature(polygon("'crs':" + crs + ",", AMSTERDAM.ring())))))
                .allSatisfy(json -> {
                    assertThat(read(json).metresFrom(AMSTERDAM.lon(), AMSTERDAM.lat()))
                            .isLessThan(1);
                    assertThat(read(json).epsg()).isEqualTo(28992);
                });
    }

    @Test
    void aZipMayHoldItBesideOtherJson() {
        byte[] zip = zip(Map.of(
                "x/West.GeoJSON", bytes(POLYGON),
                "x/east.json", bytes(polygon("", square(5, 52, 1))),
                "x/metadata.json", bytes("{'title':'Centre'}")));

        assertThat(Outcome.of(zip).shape().bbox()).containsExactly(4.0, 52.0, 6.0, 53.0);
        Outcome.of(() -> Boundaries.readShapefile(zip)).assertRefused("no-shapefile", "GeoJSON");
    }

    @Test
    void eachFaultHasItsCause() {
        read(feature(POINT)).assertRefused("no-polygons", "points or lines");
        read(collection(feature("null"))).assertRefused("empty", "no feature");
        read(polygon("", AMSTERDAM.ring())).assertRefused("unknown-crs", "no crs member");
        read(polygon(crs("EPSG:2062"), SQUARE)).assertRefused("unknown-crs", "crs member");
        read(polygon(crs("Local"), SQUARE)).assertRefused("unknown-crs", "crs member");
        read(polygon(crs("EPSG:28992"), SQUARE)).assertRefused("unknown-crs", "are degrees");
        read("{'title':'Centre'}").assertRefused("not-a-zip", "not a ZIP");
        Outcome.of("area.zip", bytes(POLYGON)).assertRefused("not-a-zip", "ends in .geojson");
    }

    static Stream<String> damaged() {
        return Stream.of(
                POLYGON.substring(0, POLYGON.length() - 1),
                POLYGON + " and more",
                polygon("'coordinates':[],", SQUARE),
                POLYGON.replace("Polygon", "MultiPolygon"),
                POLYGON.replace("5.0", "'5.0'"),
                POLYGON.replace("5.0", "NaN"),
                POLYGON.replace("5.0", "5e999"),
                "{'type':'Polygon','coordinates':[" + rings(SQUARE) + "]}",
                "{'type':'Polygon','coordinates':[[[4,52,5,52,5,53,4,52]]]}",
                collection(feature(POLYGON), feature("{'type':'CurvePolygon'}")));
    }

    @ParameterizedTest
    @MethodSource("damaged")
    void aDamagedPartIsNeverSkipped(String json) {
        read(json).assertRefused("truncated", "GeoJSON");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'numberMatched':2,'numberReturned':1",
                "'totalFeatures':2",
                "'exceededTransferLimit':true",
                "'properties':{'a':{},'exceededTransferLimit':true}"
            })
    void onePageOfAServersAnswerIsNotTakenForTheWholeArea(String members) {
        read(page(members)).assertRefused("truncated", "only one page");
    }

    @Test
    void faultyGeoJsonIsNotSaidToBeOnTheWrongRoute() {
        assertThat(List.of("[" + feature(POLYGON) + "]", "{'features':[{'geometry':" + POLYGON + "}]}"))
                .allSatisfy(json -> {
                    read(json).assertRefused("truncated", "RFC 7946");
                    Outcome.of(zip(Map.of("a.geojson", bytes(json)))).assertRefused("truncated", "RFC 7946");
                });
    }

    private static String page(String members) {
        return "{'type':'FeatureCollection'," + members + ",'features':[" + feature(POLYGON) + "]}";
    }

    @Test
    void whatWouldCostTooMuchIsRefused() {
        read("{'properties':" + "[".repeat(100)).assertRefused("too-complex", "64 levels");
        read("{'coordinates':[" + "[1,1],".repeat(250_001)).assertRefused("too-complex", "250,000 vertices");
        read("{'type':'Polygon','coordinates':[" + "[[1,1]],".repeat(20_001) + "[]]}")
                .assertRefused("too-complex", "20,000 rings");
    }
}
