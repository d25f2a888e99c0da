package eu.sdep.formats.geometry;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes the projection of a .prj as PROJ parameters, in metres and in degrees from the .prj's own prime meridian. */
final class ProjDefinition {
    static final String KROVAK = "+proj=krovak";

    /** Each with its names in ESRI's, GDAL's and EPSG's spelling. */
    private enum Parameter {
        X_0(Measure.LENGTH, "falseeasting", "eastingatfalseorigin", "eastingatprojectioncentre"),
        Y_0(Measure.LENGTH, "falsenorthing", "northingatfalseorigin", "northingatprojectioncentre"),
        LON_0(
                Measure.ANGLE,
                "centralmeridian",
                "longitudeofcenter",
                "longitudeoforigin",
                "longitudeofnaturalorigin",
                "longitudeoffalseorigin",
                "longitudeofprojectioncentre"),
        LAT_0(
                Measure.ANGLE,
                "latitudeoforigin",
                "latitudeofcenter",
                "latitudeofnaturalorigin",
                "latitudeoffalseorigin",
                "latitudeofprojectioncentre"),
        LAT_1(Measure.ANGLE, "standardparallel1", "latitudeof1ststandardparallel"),
        LAT_2(Measure.ANGLE, "standardparallel2", "latitudeof2ndstandardparallel"),
        K_0(
                Measure.RATIO,
                "scalefactor",
                "scalefactoratnaturalorigin",
                "scalefactoroninitialline",
                "scalefactoratprojectioncentre",
                "scalefactoronpseudostandardparallel"),
        ALPHA(Measure.ANGLE, "azimuth", "azimuthofinitialline", "azimuthatprojectioncentre", "colatitudeofconeaxis"),
        GAMMA(Measure.ANGLE, "rectifiedgridangle", "anglefromrectifiedtoskewgrid"),
        PSEUDO_PARALLEL(Measure.ANGLE, "pseudostandardparallel1", "latitudeofpseudostandardparallel"),
        SPHERE_TYPE(Measure.RATIO, "auxiliaryspheretype"),
        KROVAK_AXES(Measure.RATIO, "xscale", "yscale", "xyplanerotation");

        private final Measure measure;
        private final List<String> names;

        Parameter(Measure measure, String... names) {
            this.measure = measure;
            this.names = List.of(names);
        }
    }

    private enum Measure {
        LENGTH,
        ANGLE,
        RATIO
    }

    private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);

    private ProjDefinition(Wkt conversion, double metresPerUnit, double degreesPerUnit) {
        for (Wkt node : conversion.children()) {
            if (node.is("PARAMETER")) {
                Parameter parameter = Arrays.stream(Parameter.values())
                        .filter(known -> known.names.contains(node.name()))
                        .findFirst()
                        .orElseThrow(ProjDefinition::unsupported);
                Optional<Double> ownUnit = node.child("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT")
                        .map(unit -> unit.number(1));
                double unit = switch (parameter.measure) {
                    case LENGTH -> ownUnit.orElse(metresPerUnit);
                    case ANGLE -> ownUnit.map(ProjDefinition::degrees).orElse(degreesPerUnit);
                    case RATIO -> ownUnit.orElse(1.0);
                };
                double value = node.number(1) * unit;
                // Proj4J reduces an angle by one full turn at a time, which never ends for a huge angle.
                require(Math.abs(value) <= (parameter.measure == Measure.LENGTH ? 1e8 : 360));
                values.put(parameter, value);
            }
        }
    }

    /** A unit of angle is written in rounded radians, which would carry 90 degrees past the pole. */
    static double degrees(double radians) {
        return Math.rint(Math.toDegrees(radians) * 1e9) / 1e9;
    }

    /** @param ellipsoid as PROJ parameters */
    static String of(Wkt crs, String ellipsoid, double metresPerUnit, double degreesPerUnit) {
        Wkt conversion = crs.child("CONVERSION").orElse(crs);
        String method = conversion.required("PROJECTION", "METHOD").name();
        // Version 1 has no word for the sphere of web maps, so GDAL writes them as a plain Mercator.
        boolean webMap = method.equals("mercator1sp") && crs.name().matches(".*(pseudomercator|webmercator|google).*");
        return new ProjDefinition(conversion, metresPerUnit, degreesPerUnit)
                .parameters(webMap ? "mercatorauxiliarysphere" : method, ellipsoid);
    }

    private String parameters(String method, String ellipsoid) {
        double origin = values.getOrDefault(Parameter.LAT_0, 0.0);
        double scale = values.getOrDefault(Parameter.K_0, 1.0);
        require(Math.abs(origin) <= 90 && scale > 0.9 && scale < 1.1);
        String projection = switch (method) {
            case "transversemercator", "gausskruger" -> "+proj=etmerc";
            case "doublestereographic", "obliquestereographic" -> "+proj=sterea";
            case "lambertazimuthalequalarea" -> "+proj=laea";
            case "cassini", "cassinisoldner" -> "+proj=cass";
            case "lambertconformalconic",
                    "lambertconformalconic1sp",
                    "lambertconformalconic2sp",
                    "lambertconicconformal1sp",
                    "lambertconicconformal2sp" -> {
                double first = values.getOrDefault(Parameter.LAT_1, origin);
                yield "+proj=lcc +lat_1=" + plain(first) + " +lat_2="
                        + plain(values.getOrDefault(Parameter.LAT_2, first));
            }
            case "hotineobliquemercatorazimuthcenter", "hotineobliquemercatorvariantb", "obliquemercator" -> {
                require(isUsual(Parameter.ALPHA, 90) && isUsual(Parameter.GAMMA, 90));
                yield "+proj=somerc";
            }
            case "krovak", "krovaknorthorientated" -> {
                require(isUsual(Parameter.LAT_0, 49.5) && isUsual(Parameter.K_0, 0.9999));
                require(isUsual(Parameter.ALPHA, 30.28814) && isUsual(Parameter.PSEUDO_PARALLEL, 78.5));
                require(isUsual(Parameter.X_0, 0) && isUsual(Parameter.Y_0, 0) && origin != 0 && scale != 1);
                yield KROVAK;
            }
            case "mercatorauxiliarysphere", "popularvisualisationpseudomercator" -> {
                require(isUsual(Parameter.LAT_1, 0) && isUsual(Parameter.SPHERE_TYPE, 0));
                yield "+proj=merc";
            }
            default -> throw unsupported();
        };
        return projection + " " + (projection.equals("+proj=merc") ? "+a=6378137 +b=6378137" : ellipsoid)
                + " +lat_0=" + plain(origin) + " +k_0=" + plain(scale)
                + " +lon_0=" + plain(values.getOrDefault(Parameter.LON_0, 0.0))
                + " +x_0=" + plain(values.getOrDefault(Parameter.X_0, 0.0))
                + " +y_0=" + plain(values.getOrDefault(Parameter.Y_0, 0.0));
    }

    private boolean isUsual(Parameter parameter, double usual) {
        return Math.abs(values.getOrDefault(parameter, usual) - usual) < 1e-6;
    }

    /** Proj4J would read the E of an exponent as east. */
    static String plain(double number) {
        return String.format(Locale.ROOT, "%.12f", number);
    }

    private static void require(boolean supported) {
        if (!supported) {
            throw unsupported();
        }
    }

    private static UnusableShapefile unsupported() {
        return UnusableShapefile.crs("The .prj describes a map projection that is not supported");
    }
}
