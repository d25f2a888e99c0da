package eu.sdep.formats.geometry;

import static eu.sdep.formats.geometry.Layers.square;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Any bytes as a .shx, a .dbf and a .shp in a sound ZIP. The first two are the lengths of the .shx and the .dbf. */
public final class ShapefileFuzzer {
    private ShapefileFuzzer() {}

    public static void main(String[] folder) throws IOException {
        List<byte[]> layers = List.of(
                Layers.features(square(4, 52, 1), square(4.5, 52.5, 1), square(8, 52, 1)),
                Layers.shp(square(4, 50, 5), square(5, 51, 3), square(6, 52, 1)),
                Layers.shp(new double[] {4, 50, 6, 52, 6, 50, 4, 52}));
        byte[] shx = Layers.shx(0, 1, 2);
        byte[] dbf = Layers.dbf("  *");
        for (byte[] shp : layers) {
            ByteBuffer seed = ByteBuffer.allocate(2 + shx.length + dbf.length + shp.length);
            seed.put((byte) shx.length).put((byte) dbf.length).put(shx).put(dbf).put(shp);
            Files.write(Path.of(folder[0], "layer-" + layers.indexOf(shp)), seed.array());
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 2) {
            int dbf = Math.min(input.length, 2 + Byte.toUnsignedInt(input[0]));
            int shp = Math.min(input.length, dbf + Byte.toUnsignedInt(input[1]));
            Outcome.of(Layers.zip(Map.of(
                            "a.shx", Arrays.copyOfRange(input, 2, dbf),
                            "a.dbf", Arrays.copyOfRange(input, dbf, shp),
                            "a.shp", Arrays.copyOfRange(input, shp, input.length))))
                    .assertSound();
        }
    }
}
