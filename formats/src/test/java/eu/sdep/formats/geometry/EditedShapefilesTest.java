package eu.sdep.formats.geometry;

import static eu.sdep.formats.geometry.Layers.dbf;
import static eu.sdep.formats.geometry.Layers.features;
import static eu.sdep.formats.geometry.Layers.shx;
import static eu.sdep.formats.geometry.Layers.square;
import static eu.sdep.formats.geometry.Layers.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What an editor leaves behind when it does not pack a layer. */
class EditedShapefilesTest {
    private final byte[] three = features(square(4, 52, 1), square(6, 52, 1), square(8, 52, 1));

    @Test
    void aFeatureThatIsMarkedAsDeletedDoesNotCount() {
        assertThat(squares(Map.of("a.shp", three, "A.DBF", dbf(" * ")))).containsExactly(4, 8);
        assertThat(squares(Map.of("a.shp", three, "a.shx", shx(0, 1, 2), "a.dbf", dbf("** "))))
                .containsExactly(8);
        Outcome.of(zip(Map.of("a.shp", three, "a.dbf", dbf("***")))).assertRefused("empty", "no feature");
    }

    @Test
    void aShapeWithoutGeometryHasItsRowToo() {
        three[108] = 0;

        assertThat(squares(Map.of("a.shp", three, "a.dbf", dbf(" * ")))).containsExactly(8);
    }

    @Test
    void aTableThatIsDamagedOrOfAnotherLayerDeletesNothingMore() {
        assertThat(squares(Map.of("a.shp", three, "b.dbf", dbf("***")))).containsExactly(4, 6, 8);
        assertThat(squares(Map.of("a.shp", three, "a.dbf", new byte[40]))).containsExactly(4, 6, 8);
        assertThat(squares(Map.of("a.shp", three, "a.dbf", Arrays.copyOf(dbf("***"), 66))))
                .containsExactly(6, 8);
    }

    @Test
    void aTableMayBeLargerThanTheShapesMay() {
        assertThat(squares(Map.of("a.shp", three, "a.dbf", Arrays.copyOf(dbf("*  "), 33 << 20))))
                .containsExactly(6, 8);
    }

    @Test
    void theIndexTellsAShapeFromItsOldVersion() {
        ByteBuffer.wrap(three).putInt(100 + 2 * Layers.SQUARE_BYTES, 1);

        assertThat(squares(Map.of("a.shp", three, "a.shx", shx(2, 1)))).containsExactly(6, 8);
        assertThat(squares(Map.of("a.shp", three, "a.shx", shx(2, 1), "a.dbf", dbf(" *"))))
                .containsExactly(8);
    }

    @Test
    void anIndexThatDoesNotFitIsIgnored() {
        assertThat(squares(Map.of("a.shp", three, "a.shx", shx(0, 1)))).containsExactly(4, 6, 8);
        assertThat(squares(Map.of("a.shp", three, "a.shx", shx(0, 7)))).containsExactly(4, 6, 8);
    }

    private static List<Integer> squares(Map<String, byte[]> files) {
        Shape shape = Outcome.of(zip(files)).shape();
        return Stream.of(4, 6, 8)
                .filter(west -> shape.contains(west + 0.5, 52.5))
                .toList();
    }
}
