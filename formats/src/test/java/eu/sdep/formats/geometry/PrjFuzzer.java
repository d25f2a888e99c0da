package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Any bytes as a .prj. The first two choose the system whose town the layer holds. */
public final class PrjFuzzer {
    private static final List<ProjSystem> SYSTEMS =
            ProjSystem.ALL.stream().filter(system -> !system.places().isEmpty()).toList();

    private PrjFuzzer() {}

    public static void main(String[] folder) throws IOException {
        for (int at = 0; at < SYSTEMS.size(); at += 7) {
            ProjSystem system = SYSTEMS.get(at);
            List<String> prjs = new ArrayList<>(system.prjs());
            prjs.add(PrjTest.bound(system.wkt2(), "Coordinate Frame rotation", 1, 2, 3, 0.1, 0.2, 0.3, 1));
            prjs.add(prjs.get(prjs.size() - 2)
                    .replace("DATUM[\"", "DATUM[\"x")
                    .replace("]],PRIMEM", "],TOWGS84[1,2,3]],PRIMEM"));
            for (String prj : prjs) {
                byte[] text = prj.getBytes(UTF_8);
                byte[] seed = ByteBuffer.allocate(2 + text.length)
                        .putChar((char) at)
                        .put(text)
                        .array();
                Files.write(Path.of(folder[0], system.epsg() + "-" + prjs.indexOf(prj)), seed);
            }
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 2) {
            ProjSystem system = SYSTEMS.get(ByteBuffer.wrap(input).getChar() % SYSTEMS.size());
            system.town().read(new String(input, 2, input.length - 2, UTF_8)).assertSound();
        }
    }
}
