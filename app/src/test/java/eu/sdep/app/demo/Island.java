package eu.sdep.app.demo;

import eu.sdep.app.demo.Shapefile.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Draws the demo's areas. A border depends only on the two corners that it joins, so neighbours get the same line.
 *
 * <p>After a change, write the files anew with {@code mvn -pl app -am test -Dquick -Dtest=SampleFilesTest
 * -Dsdep.redraw=true}.
 */
final class Island {
    /** Each area's corners, by their letters. */
    static final Map<String, String> AREAS = Map.of(
            "zilverdam-centrum", "QDERS",
            "zilverdam-haven", "QSJK",
            "oosterwiel-centrum", "RHIJS",
            "oosterwiel-haven", "EFGHR",
            "reigerzand-centrum", "BCDQP",
            "reigerzand-haven", "ANBPM",
            "dodderveen-centrum", "PQKO",
            "dodderveen-haven", "MPOKL");

    /** Kilometres east and north of the island's middle. */
    private record Spot(double east, double north) {
        Point point() {
            return new Point(5.25 + east / 67.7, 52.55 + north / 111.3);
        }
    }

    private static final List<Spot> CORNERS = List.of(
            new Spot(-7.8, -0.4), // A to N lie on the coast
            new Spot(-5.0, 2.6),
            new Spot(-2.6, 3.7),
            new Spot(-0.8, 2.1),
            new Spot(1.8, 3.7),
            new Spot(5.0, 3.4),
            new Spot(7.9, 1.6),
            new Spot(5.0, -0.4),
            new Spot(5.0, -3.0),
            new Spot(1.9, -4.2),
            new Spot(-0.7, -2.6),
            new Spot(-3.6, -4.0),
            new Spot(-5.4, -1.6),
            new Spot(-7.2, 1.8),
            new Spot(-3.0, -1.7), // O to S lie inland
            new Spot(-3.8, 0.5),
            new Spot(-0.9, -0.3),
            new Spot(2.4, 1.1),
            new Spot(2.0, -1.3));

    private static final int HALVINGS = 4;
    private static final double ROUGHNESS = 0.2;

    private Island() {}

    static byte[] shapefile(String areaId) {
        String corners = AREAS.get(areaId);
        List<Spot> outline = new ArrayList<>();
        for (int i = 0; i < corners.length(); i++) {
            List<Spot> border = border(corners.charAt(i), corners.charAt((i + 1) % corners.length()));
            outline.addAll(border.subList(0, border.size() - 1));
        }
        return Shapefile.zip(areaId, outline.stream().map(Spot::point).toList());
    }

    /** Halves the straight line again and again, and pushes each middle to one side. */
    private static List<Spot> border(char from, char to) {
        if (from > to) {
            List<Spot> back = border(to, from);
            Collections.reverse(back);
            return back;
        }
        var random = new Random(1_000_003L * from * to + to);
        List<Spot> line = new ArrayList<>(List.of(CORNERS.get(from - 'A'), CORNERS.get(to - 'A')));
        for (int round = 0; round < HALVINGS; round++) {
            for (int i = line.size() - 1; i > 0; i--) {
                Spot one = line.get(i - 1);
                Spot other = line.get(i);
                double push = ROUGHNESS * (2 * random.nextDouble() - 1);
                line.add(
                        i,
                        new Spot(
                                (one.east() + other.east()) / 2 + push * (one.north() - other.north()),
                                (one.north() + other.north()) / 2 + push * (other.east() - one.east())));
            }
        }
        return line;
    }
}
