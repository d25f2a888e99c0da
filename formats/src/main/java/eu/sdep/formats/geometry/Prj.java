package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a .prj says. Its axes are ignored, since a shapefile always holds x and then y.
 *
 * @param projection PROJ parameters; null for longitude and latitude
 * @param unit metres, or without a projection degrees, in one unit of the coordinates
 * @param meridian the prime meridian, in degrees from Greenwich
 * @param ownShift the Helmert parameters of {@code TOWGS84}
 */
record Prj(
        @Nullable String projection,
        double unit,
        double meridian,
        String ellipsoid,
        Optional<Datum> datum,
        Optional<List<Double>> ownShift,
        Optional<Integer> statedEpsg) {
    static final Prj WGS_84 =
            parse("GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]]]");

    private static final double PARIS_GRADS = 2.5969213;

    /** Empty for a file that says nothing. Only ASCII matters in it, so any encoding is read by dropping the rest. */
    static Optional<Prj> read(ByteBuffer content) {
        String text = ISO_8859_1.decode(content.duplicate()).toString().replaceAll("[^\\x20-\\x7e]", "");
        return text.isBlank() ? Optional.empty() : Optional.of(parse(text));
    }

    private static Prj parse(String text) {
        Wkt crs = horizontal(Wkt.parse(text));
        boolean projected = crs.is("PROJCS", "PROJCRS", "PROJECTEDCRS");
        Wkt base = projected ? crs.required("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS") : crs;
        if (!base.is("GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "BASEGEOGCRS", "BASEGEODCRS")) {
            throw Wkt.unreadable();
        }
        Wkt datum = base.required("DATUM", "ENSEMBLE", "GEODETICDATUM");
        Wkt spheroid = datum.required("SPHEROID", "ELLIPSOID");
        double major = spheroid.number(1);
        double inverseFlattening = spheroid.number(2);
        if (major < 6.37e6 || major > 6.39e6 || inverseFlattening < 290 || inverseFlattening > 310) {
            throw UnusableShapefile.crs("The .prj describes an ellipsoid that is not supported");
        }
        String ellipsoid = "+a=" + major + " +b=" + (major - major / inverseFlattening);
        double degrees = unit(base).map(ProjDefinition::degrees).orElse(1.0);
        double unit = projected ? unit(crs).orElseThrow(Wkt::unreadable) : degrees;
        if (unit <= 0 || unit > 10_000) {
            throw Wkt.unreadable();
        }
        return new Prj(
                projected ? ProjDefinition.of(crs, ellipsoid, unit, degrees) : null,
                unit,
                base.child("PRIMEM", "PRIMEMERIDIAN").map(Prj::meridian).orElse(0.0),
                ellipsoid,
                Datum.named(datum.name(), major),
                datum.child("TOWGS84").map(Prj::helmert),
                crs.child("AUTHORITY", "ID")
                        .filter(id -> id.name().equals("epsg"))
                        .map(id -> (int) id.number(1)));
    }

    private static Wkt horizontal(Wkt crs) {
        return crs.is("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS")
                        && !crs.children().isEmpty()
                ? horizontal(crs.children().get(0))
                : crs;
    }

    private static Optional<Double> unit(Wkt crs) {
        return Stream.concat(Stream.of(crs), crs.child("AXIS").stream())
                .flatMap(node -> node.child("UNIT", "LENGTHUNIT", "ANGLEUNIT").stream())
                .map(unit -> unit.number(1))
                .findFirst();
    }

    /** In version 1, most programs write degrees whatever the unit is, and some write Paris in grads. */
    private static double meridian(Wkt node) {
        double value = node.number(1);
        return value * unit(node).map(ProjDefinition::degrees).orElse(Math.abs(value - PARIS_GRADS) < 1e-6 ? 0.9 : 1);
    }

    private static List<Double> helmert(Wkt node) {
        List<Double> parameters =
                IntStream.range(0, node.values().size()).mapToObj(node::number).toList();
        if ((parameters.size() != 3 && parameters.size() != 7)
                || parameters.stream().anyMatch(each -> Math.abs(each) > 2000)) {
            throw Wkt.unreadable();
        }
        return parameters;
    }
}
