package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * A coordinate system as PROJ has it. {@code formats/epsg/fixture.py} writes the list.
 *
 * @param places none if PROJ cannot convert the system to WGS 84 without a grid
 * @param prjs in WKT 2, WKT 1 and ESRI's form, as far as these can describe it
 */
record ProjSystem(int epsg, String name, List<Place> places, List<String> prjs) {
    static final List<ProjSystem> ALL = load();

    /** @param accuracy of PROJ's shift in metres, as EPSG states it */
    record Place(double x, double y, double lon, double lat, double accuracy) {
        static Place parse(String text) {
            double[] numbers =
                    Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
            return new Place(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
        }

        /** A small square around it. */
        double[] ring() {
            double half = Math.abs(x) + Math.abs(y) < 400 ? 0.001 : 100;
            return Layers.square(x - half, y - half, 2 * half);
        }

        Outcome read(String prj) {
            return Layers.read(Layers.shp(ring()), prj);
        }

        double metresOff(String prj) {
            return read(prj).metresFrom(lon, lat);
        }
    }

    static ProjSystem of(int epsg) {
        return ALL.stream().filter(system -> system.epsg == epsg).findFirst().orElseThrow();
    }

    Place town() {
        return places.get(0);
    }

    String esri() {
        return prjs.get(prjs.size() - 1);
    }

    String wkt1() {
        return prjs.get(1);
    }

    String wkt2() {
        return prjs.get(0);
    }

    private static List<ProjSystem> load() {
        try (InputStream in =
                new GZIPInputStream(ProjSystem.class.getResourceAsStream("/geometry/proj-systems.txt.gz"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> List.of(line.split("\\|")))
                    .map(cells -> new ProjSystem(
                            Integer.parseInt(cells.get(0)),
                            cells.get(1),
                            Stream.of(cells.get(2).split(","))
                                    .filter(place -> !place.isEmpty())
                                    .map(Place::parse)
                                    .toList(),
                            cells.subList(3, cells.size())))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
