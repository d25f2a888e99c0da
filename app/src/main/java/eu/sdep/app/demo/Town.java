package eu.sdep.app.demo;

import eu.sdep.app.demo.Shapefile.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** An invented town. They all lie in the Markermeer, on the polder that was never drained, so no address is real. */
record Town(String id, String name, int postCode, Point centre) {
    static final List<Town> ALL = List.of(
            new Town("zilverdam", "Zilverdam", 1610, new Point(5.17, 52.56)),
            new Town("oosterwiel", "Oosterwiel", 8250, new Point(5.30, 52.57)),
            new Town("reigerzand", "Reigerzand", 1160, new Point(5.22, 52.48)));

    private static final int CORNERS = 18;
    private static final double RADIUS_DEGREES = 0.012;

    /** One area of a town. */
    record District(Town town, String id, String name, int postCode, Point centre) {
        /** Corners at rising angles around the centre, so the outline never crosses itself. */
        List<Point> outline() {
            var random = new Random(id.hashCode());
            List<Point> corners = new ArrayList<>();
            for (int i = 0; i < CORNERS; i++) {
                double angle = 2 * Math.PI * i / CORNERS;
                double radius = RADIUS_DEGREES * random.nextDouble(0.7, 1);
                corners.add(new Point(
                        centre.lon() + radius * Math.cos(angle) / Math.cos(Math.toRadians(centre.lat())),
                        centre.lat() + radius * Math.sin(angle)));
            }
            return corners;
        }
    }

    List<District> districts() {
        var harbour = new Point(centre.lon(), centre.lat() - 2 * RADIUS_DEGREES);
        return List.of(
                new District(this, id + "-centrum", name + " Centrum", postCode + 1, centre),
                new District(this, id + "-haven", name + " Haven", postCode + 2, harbour));
    }
}
