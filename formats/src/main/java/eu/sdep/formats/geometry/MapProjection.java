package eu.sdep.formats.geometry;

import java.util.Locale;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.proj.Projection;

/**
 * A map projection, in metres and in degrees from the system's own prime meridian.
 *
 * @param method as PROJ names it
 * @param southParallel the two standard parallels of a cone; otherwise both are the latitude of the origin
 */
record MapProjection(
        String method,
        double longitude,
        double latitude,
        double southParallel,
        double northParallel,
        double scale,
        double falseEasting,
        double falseNorthing) {
    static final String KROVAK = "krovak";
    static final String WEB_MERCATOR = "merc";

    private static final CRSFactory SYSTEMS = new CRSFactory();

    boolean isKrovak() {
        return method.equals(KROVAK);
    }

    /** To about 10 cm. */
    boolean isLike(MapProjection other) {
        return method.equals(other.method)
                && Math.abs(longitude - other.longitude) < 1e-6
                && Math.abs(latitude - other.latitude) < 1e-6
                && Math.abs(southParallel - other.southParallel) < 1e-6
                && Math.abs(northParallel - other.northParallel) < 1e-6
                && Math.abs(scale - other.scale) < 1e-8
                && Math.abs(falseEasting - other.falseEasting) < 0.1
                && Math.abs(falseNorthing - other.falseNorthing) < 0.1;
    }

    /** Krovak's false origin is left out, because its sign depends on the axes. */
    Projection on(Ellipsoid ellipsoid) {
        String definition = "+proj=" + method + " "
                + (method.equals(WEB_MERCATOR) ? "+a=6378137 +b=6378137" : ellipsoid.definition())
                + " +lon_0=" + plain(longitude) + " +lat_0=" + plain(latitude) + " +k_0=" + plain(scale)
                + (method.equals("lcc") ? " +lat_1=" + plain(southParallel) + " +lat_2=" + plain(northParallel) : "")
                + (isKrovak() ? "" : " +x_0=" + plain(falseEasting) + " +y_0=" + plain(falseNorthing));
        try {
            return SYSTEMS.createFromParameters(null, definition).getProjection();
        } catch (Proj4jException | IllegalArgumentException impossible) {
            throw UnusableBoundary.crs("The parameters of the .prj do not make a map projection");
        }
    }

    /** Proj4J would read the E of an exponent as east. */
    static String plain(double number) {
        return String.format(Locale.ROOT, "%.12f", number);
    }
}
