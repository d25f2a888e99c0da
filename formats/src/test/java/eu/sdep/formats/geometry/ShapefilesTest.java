package eu.sdep.formats.geometry;

import static eu.sdep.formats.geometry.Layers.read;
import static eu.sdep.formats.geometry.Layers.shp;
import static eu.sdep.formats.geometry.Layers.square;
import static eu.sdep.formats.geometry.Layers.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

// A reader that never ends must fail the build, not hang it.
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ShapefilesTest {
    private static final NationalSystem DUTCH = NationalSystem.of(28992);

    @Test
    void ringsAreLandAndWaterInTurn() {
        Shape shape = read(shp(square(2, 2, 1), square(0, 0, 5), square(1, 1, 3), square(0, 0, 5)), "")
                .shape();

        assertThat(Stream.of(0.5, 1.5, 2.5, 5.5).map(at -> shape.contains(at, at)))
                .containsExactly(true, false, true, false);
    }

    @Test
    void aRingThatCrossesItselfKeepsBothLobes() {
        Shape shape = read(shp(new double[] {0, 0, 2, 2, 2, 0, 0, 2}), "").shape();

        assertThat(List.of(shape.contains(0.2, 1), shape.contains(1.8, 1), shape.contains(1, 0.2)))
                .containsExactly(true, true, false);
    }

    @Test
    void layersInDifferentSystemsAreJoined() {
        Outcome outcome = Outcome.of(zip(Map.of(
                "x/A.SHP",
                DUTCH.shp(),
                "x/a.prj",
                DUTCH.prj().getBytes(UTF_8),
                "../b.shp",
                shp(square(0, 0, 1)),
                "__MACOSX/x/._A.shp",
                new byte[9])));

        assertThat(outcome.shape().contains(DUTCH.lon(), DUTCH.lat())).isTrue();
        assertThat(outcome.shape().contains(0.5, 0.5)).isTrue();
        assertThat(outcome.epsg()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aPrjReadsTheSameFromAnyEditor(String encoding) {
        byte[] prj = ("\uFEFF" + DUTCH.prj().replace(",", ",\r\n\t ") + "\r\n").getBytes(Charset.forName(encoding));

        assertThat(DUTCH.metresOff(Outcome.of(zip(Map.of("a.shp", DUTCH.shp(), "a.prj", prj)))))
                .isLessThan(1);
    }

    @Test
    void anUnknownDatumNeedsItsOwnShift() {
        String unknown = DUTCH.prj().replace("D_Amersfoort", "D_Elsewhere");
        String shifted = unknown.replace(
                "]],PRIMEM", "],TOWGS84[565.417,50.3319,465.552,-0.398957,0.343988,-1.8774,4.0725]],PRIMEM");

        read(DUTCH.shp(), unknown).assertRefused("unknown-crs", "No shift");
        assertThat(DUTCH.metresOff(read(DUTCH.shp(), shifted))).isLessThan(1);
    }

    @Test
    void coordinatesThatBelieTheirPrjAreRefused() {
        read(DUTCH.shp(), "").assertRefused("unknown-crs", "no .prj");
        read(DUTCH.shp(), NationalSystem.of(4326).prj()).assertRefused("unknown-crs", "do not fit");
        read(shp(square(4, 52, 1)), NationalSystem.of(25832).prj()).assertRefused("unknown-crs", "are degrees");
        read(NationalSystem.of(25832).shp(), DUTCH.prj()).assertRefused("unknown-crs", "");
    }

    @Test
    void eachFaultHasItsCause() {
        byte[] lines = DUTCH.shp();
        lines[32] = 3;

        Outcome.of(new byte[0]).assertRefused("not-a-zip", "not a ZIP");
        Outcome.of(zip(Map.of("a.gpkg", new byte[1]))).assertRefused("no-shapefile", "no .shp");
        read(lines, "").assertRefused("no-polygons", "lines");
        read(shp(), "").assertRefused("empty", "no feature");
        read(shp(new double[] {0, 0, 1, 1, 2, 2, 0, 0}), "").assertRefused("empty", "no feature");
        read(Arrays.copyOf(DUTCH.shp(), 200), "").assertRefused("truncated", "cut off");
    }

    @Test
    void whatWouldCostTooMuchIsRefused() {
        Map<String, byte[]> entries =
                IntStream.range(0, 1001).boxed().collect(Collectors.toMap(Object::toString, name -> new byte[0]));

        Outcome.of(zip(entries)).assertRefused("too-complex", "1,000 entries");
        read(new byte[33 << 20], "").assertRefused("too-complex", "bytes");
        read(shp(new double[500_002]), "").assertRefused("too-complex", "250,000 vertices");
        read(shp(new double[20_001][0]), "").assertRefused("too-complex", "20,000 rings");
        read(shp(new Random(1).doubles(20_000).toArray()), "").assertRefused("too-complex", "boundaries cross");
        read(DUTCH.shp(), "A[".repeat(20_000)).assertRefused("unknown-crs", "well-known text");
    }

    @Test
    void damagedShpFilesGiveAShapeOrACause() {
        byte[] sound = shp(square(120_000, 480_000, 900), square(120_100, 480_100, 300), square(122_000, 480_000, 50));

        fuzz(random -> read(damaged(sound, random), DUTCH.prj()), "truncated");
    }

    @Test
    void damagedArchivesGiveAShapeOrACause() {
        byte[] sound = zip(Map.of("a.shp", DUTCH.shp(), "a.prj", DUTCH.prj().getBytes(UTF_8)));

        fuzz(random -> Outcome.of(damaged(sound, random)), "not-a-zip");
    }

    @Test
    void damagedPrjFilesGiveAShapeOrACause() {
        List<String> numbers =
                List.of("0", "90", "-90", "180", "1e308", "-1e308", "1e-300", "NaN", "\"", "]", "", "-1", "89.9999999");
        fuzz(
                random -> {
                    NationalSystem system = NationalSystem.ALL.get(random.nextInt(NationalSystem.ALL.size()));
                    String prj = random.nextBoolean()
                            ? new String(damaged(system.prj().getBytes(UTF_8), random), UTF_8)
                            : Pattern.compile("(?<=,)[-0-9.]+")
                                    .matcher(system.prj())
                                    .replaceAll(number -> random.nextInt(8) == 0
                                            ? numbers.get(random.nextInt(numbers.size()))
                                            : number.group());
                    return read(system.shp(), prj);
                },
                "unknown-crs");
    }

    @Test
    void damagedIndexesAndTablesGiveAShapeOrACause() {
        byte[] shp = Layers.features(square(4, 52, 1), square(6, 52, 1));

        fuzz(
                random -> Outcome.of(zip(Map.of(
                        "a.shp",
                        shp,
                        "a.shx",
                        damaged(Layers.shx(0, 1), random),
                        "a.dbf",
                        damaged(Layers.dbf("**"), random)))),
                "empty");
    }

    @Test
    void damagedGeoJsonGivesAShapeOrACause() {
        List<byte[]> sound = GeoJsonTest.spellings().map(GeoJsons::bytes).toList();

        fuzz(random -> Outcome.of("a.json", damaged(sound.get(random.nextInt(sound.size())), random)), "truncated");
    }

    @Test
    void tangledRingsGiveAShapeOrACause() {
        fuzz(
                random -> read(
                        shp(Stream.generate(() -> random.ints(2L * random.nextInt(9), 0, 5)
                                        .asDoubleStream()
                                        .toArray())
                                .limit(1 + random.nextInt(4))
                                .toArray(double[][]::new)),
                        ""),
                "empty");
    }

    private static void fuzz(Function<Random, Outcome> attempt, String usualCause) {
        var random = new Random(20241028);
        Set<String> outcomes = new HashSet<>();
        for (int run = 0; run < Integer.getInteger("sdep.test.fuzz", 1500); run++) {
            Outcome outcome = attempt.apply(random);
            outcomes.add(String.valueOf(outcome.cause()));
            outcome.assertSound();
        }
        assertThat(outcomes).contains("null", usualCause);
    }

    private static byte[] damaged(byte[] sound, Random random) {
        byte[] bytes = Arrays.copyOf(sound, random.nextInt(10) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
        for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }
}
