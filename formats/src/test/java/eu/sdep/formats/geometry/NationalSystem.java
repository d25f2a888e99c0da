package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A place, with the coordinates and the .prj that GDAL gives it in one coordinate system. */
record NationalSystem(String state, int epsg, double lon, double lat, double x, double y, String prj) {
    static final List<NationalSystem> ALL = load();

    static NationalSystem of(int epsg) {
        return ALL.stream().filter(system -> system.epsg == epsg).findFirst().orElseThrow();
    }

    /** A small square around the place. */
    byte[] shp() {
        double half = prj.startsWith("GEOGCS") ? 0.001 : 100;
        return Layers.shp(Layers.square(x - half, y - half, 2 * half));
    }

    double metresOff(Outcome outcome) {
        return outcome.metresFrom(lon, lat);
    }

    @Override
    public String toString() {
        return state + " " + epsg + " at " + lon;
    }

    private static List<NationalSystem> load() {
        try (InputStream in = NationalSystem.class.getResourceAsStream("/geometry/national-systems.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\\|"))
                    .map(cells -> new NationalSystem(
                            cells[0],
                            Integer.parseInt(cells[1]),
                            Double.parseDouble(cells[2]),
                            Double.parseDouble(cells[3]),
                            Double.parseDouble(cells[4]),
                            Double.parseDouble(cells[5]),
                            cells[6]))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
