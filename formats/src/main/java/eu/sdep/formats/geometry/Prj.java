package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a .prj in ESRI's form, WKT 1 or WKT 2. */
final class Prj {
    private static final int MAX_BYTES = 128 << 10;
    private static final double PARIS_GRADS = 2.5969213;
    /** The datum says so itself, or is how PROJ names a nameless one whose shift is zero. */
    private static final Pattern LIKE_ETRS_89 =
            Pattern.compile("(etrs(19)?89|etrf|europeanterrestrialreference).*|unknownbasedon.*usingtowgs840+");
    /** EPSG names every national realisation like {@code ETRS89-LVA [LKS-92]}, whatever it calls the datum. */
    private static final Pattern NATIONAL_ETRS_89 = Pattern.compile("ETRS89-[A-Z]{3}\\b.*");

    private Prj() {}

    /** Empty for a file that says nothing. Only ASCII matters in it, so any encoding is read by dropping the rest. */
    static Optional<Crs> read(byte[] content) {
        if (content.length > MAX_BYTES) {
            throw Wkt.unreadable();
        }
        String text = new String(content, ISO_8859_1).replaceAll("[^\\x20-\\x7e]+", "");
        return text.isBlank() ? Optional.empty() : Optional.of(horizontal(Wkt.parse(text), Optional.empty()));
    }

    /** Looks past heights and epochs. */
    private static Crs horizontal(Wkt crs, Optional<Wkt> bound) {
        if (crs.is("COMPD_CS", "COMPOUNDCRS", "HVCOORDSYS", "COORDINATEMETADATA", "BOUNDCRS", "SOURCECRS")) {
            Wkt first = crs.children().stream().findFirst().orElseThrow(Wkt::unreadable);
            return horizontal(first, crs.is("BOUNDCRS") ? Optional.of(crs) : bound);
        }
        boolean projected = crs.is("PROJCS", "PROJCRS", "PROJECTEDCRS");
        Wkt base = projected ? crs.required("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS") : crs;
        if (!base.is("GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS")) {
            throw Wkt.unreadable();
        }
        Wkt datum = base.required("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF");
        Ellipsoid ellipsoid = ellipsoid(datum.required("SPHEROID", "ELLIPSOID"));
        double degrees = unit(base).map(Prj::degrees).orElse(1.0);
        double unit = projected ? unit(crs).orElseThrow(Wkt::unreadable) : degrees;
        if (unit <= 0 || unit > 10_000) {
            throw Wkt.unreadable();
        }
        MapProjection projection = projected ? ProjectionReader.fromWkt(crs, unit, degrees) : null;
        if (projection == null || !projection.isKrovak()) {
            requireEastAndNorth(crs);
        }
        return new Crs(
                projection,
                unit,
                base.child("PRIMEM", "PRIMEMERIDIAN").map(Prj::meridian).orElse(0.0),
                ellipsoid,
                datum(crs, base, datum, ellipsoid).orElse(null),
                datum.child("TOWGS84")
                        .map(StatedShift::ofVersion1)
                        .or(() -> bound.filter(Prj::leadsToWgs84).flatMap(StatedShift::ofVersion2))
                        .orElse(null),
                crs.name(),
                crs.code());
    }

    /** A code or a name counts only when the ellipsoid agrees with it. The one nearest to the datum decides. */
    private static Optional<Datum> datum(Wkt crs, Wkt base, Wkt datum, Ellipsoid ellipsoid) {
        String name = datum.name().replaceFirst("ensemble$", "");
        int datumCode = datum.code();
        int baseCode = base.code();
        boolean etrs89 = LIKE_ETRS_89.matcher(name).matches()
                || base.values().stream().limit(1).anyMatch(NATIONAL_ETRS_89.asMatchPredicate());
        return Stream.of(
                        Epsg.datum(known -> known.codes().contains(datumCode)),
                        Epsg.datum(known -> known.names().contains(name)),
                        Epsg.datum(known -> known.bases().contains(baseCode)),
                        Epsg.system(crs.code()).map(Crs::datum).stream(),
                        Epsg.datum(known -> etrs89 && known.bases().contains(Epsg.ETRS_89)))
                .flatMap(found -> found)
                .filter(known -> known.ellipsoid().isLike(ellipsoid))
                .findFirst();
    }

    private static boolean leadsToWgs84(Wkt bound) {
        return bound.required("TARGETCRS").children().stream()
                .limit(1)
                .anyMatch(target -> horizontal(target, Optional.empty()).equalsWgs84());
    }

    private static Ellipsoid ellipsoid(Wkt node) {
        double major = node.number(1);
        double inverseFlattening = node.number(2);
        if (major < 6.37e6 || major > 6.39e6 || inverseFlattening < 290 || inverseFlattening > 310) {
            throw UnusableBoundary.crs("The .prj describes an ellipsoid that is not supported");
        }
        return new Ellipsoid(major, inverseFlattening);
    }

    /** With such axes, programs disagree about which of the two a shapefile holds first. */
    private static void requireEastAndNorth(Wkt crs) {
        if (crs.children().stream()
                .filter(child -> child.is("AXIS"))
                .flatMap(axis -> axis.values().stream().skip(1))
                .anyMatch(direction -> direction.equalsIgnoreCase("south") || direction.equalsIgnoreCase("west"))) {
            throw UnusableBoundary.crs("The .prj has an axis that runs south or west, which is not supported");
        }
    }

    private static Optional<Double> unit(Wkt crs) {
        return Stream.concat(Stream.of(crs), crs.child("AXIS").stream())
                .flatMap(node -> node.ownUnit().stream())
                .findFirst();
    }

    /** A unit of angle is written in rounded radians, which would carry 90 degrees past the pole. */
    static double degrees(double radians) {
        return Math.rint(Math.toDegrees(radians) * 1e9) / 1e9;
    }

    /** In version 1, most programs write degrees whatever the unit is, and some write Paris in grads. */
    private static double meridian(Wkt node) {
        double value = node.number(1);
        return value * unit(node).map(Prj::degrees).orElse(Math.abs(value - PARIS_GRADS) < 1e-6 ? 0.9 : 1);
    }
}
