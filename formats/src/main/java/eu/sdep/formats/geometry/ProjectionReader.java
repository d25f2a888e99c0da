package eu.sdep.formats.geometry;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Knows the methods and parameters of map projections by their EPSG codes, and by ESRI's, GDAL's and EPSG's names. */
final class ProjectionReader {
    private enum Method {
        TRANSVERSE_MERCATOR("etmerc", "9807 1111 transversemercator transversemercator3d gausskruger"),
        STEREOGRAPHIC("sterea", "9809 doublestereographic obliquestereographic"),
        EQUAL_AREA("laea", "9820 lambertazimuthalequalarea"),
        CASSINI("cass", "9806 cassini cassinisoldner"),
        CONIC(
                "lcc",
                "9801 9802 lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp"
                        + " lambertconicconformal1sp lambertconicconformal2sp"),
        OBLIQUE_MERCATOR(
                "somerc", "9815 hotineobliquemercatorazimuthcenter hotineobliquemercatorvariantb obliquemercator"),
        KROVAK(MapProjection.KROVAK, "9819 1041 krovak krovaknorthorientated"),
        /** Read as plain Krovak: its correction stays under a metre. */
        MODIFIED_KROVAK(MapProjection.KROVAK, "1042 1043 krovakmodified krovakmodifiednorthorientated"),
        WEB_MERCATOR(MapProjection.WEB_MERCATOR, "1024 mercatorauxiliarysphere popularvisualisationpseudomercator");

        private final String proj;
        private final String keys;

        Method(String proj, String keys) {
            this.proj = proj;
            this.keys = keys;
        }
    }

    private enum Parameter {
        X_0(Measure.LENGTH, "8806 8816 8826 falseeasting eastingatfalseorigin eastingatprojectioncentre"),
        Y_0(Measure.LENGTH, "8807 8817 8827 falsenorthing northingatfalseorigin northingatprojectioncentre"),
        LON_0(
                Measure.ANGLE,
                "8802 8812 8822 8833 centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin"
                        + " longitudeoffalseorigin longitudeofprojectioncentre"),
        LAT_0(
                Measure.ANGLE,
                "8801 8811 8821 latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin"
                        + " latitudeofprojectioncentre"),
        LAT_1(Measure.ANGLE, "8823 standardparallel1 latitudeof1ststandardparallel"),
        LAT_2(Measure.ANGLE, "8824 standardparallel2 latitudeof2ndstandardparallel"),
        K_0(
                Measure.RATIO,
                "8805 8815 8819 scalefactor scalefactoratnaturalorigin scalefactoroninitialline"
                        + " scalefactoratprojectioncentre scalefactoronpseudostandardparallel"),
        ALPHA(Measure.ANGLE, "8813 1036 azimuth azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis"),
        GAMMA(Measure.ANGLE, "8814 rectifiedgridangle anglefromrectifiedtoskewgrid"),
        PSEUDO_PARALLEL(Measure.ANGLE, "8818 pseudostandardparallel1 latitudeofpseudostandardparallel"),
        SPHERE_TYPE(Measure.RATIO, "auxiliaryspheretype"),
        KROVAK_AXES(Measure.RATIO, "xscale yscale xyplanerotation");

        private final Measure measure;
        private final String keys;

        Parameter(Measure measure, String keys) {
            this.measure = measure;
            this.keys = keys;
        }
    }

    private enum Measure {
        LENGTH,
        ANGLE,
        RATIO
    }

    private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);

    private ProjectionReader() {}

    /** @param parameters by their codes, in metres and degrees */
    static MapProjection fromCodes(int method, Map<Integer, Double> parameters) {
        var reader = new ProjectionReader();
        parameters.forEach((code, value) -> reader.values.put(parameter(code.toString()), value));
        return reader.projection(method(Integer.toString(method)));
    }

    static MapProjection fromWkt(Wkt crs, double metresPerUnit, double degreesPerUnit) {
        Wkt conversion = crs.child("CONVERSION").orElse(crs);
        Wkt method = conversion.required("PROJECTION", "METHOD");
        if (method.code() == 9803 || method.name().endsWith("2spbelgium")) {
            throw UnusableBoundary.crs("The .prj describes the old form of Lambert 72 (EPSG:31300), which programs"
                    + " place 750 m apart; the layer is probably in EPSG:31370");
        }
        // Version 1 has no word for the sphere of web maps, so GDAL writes them as a plain Mercator.
        boolean webMap = method.name().equals("mercator1sp")
                && (crs.code() == 3857 || crs.name().matches(".*(pseudomercator|webmercator|google).*"));
        Method known = webMap ? Method.WEB_MERCATOR : method(key(method));
        var reader = new ProjectionReader();
        for (Wkt node : conversion.children()) {
            if (node.is("PARAMETER")) {
                Parameter parameter = parameter(key(node));
                Optional<Double> ownUnit = node.ownUnit();
                double unit = switch (parameter.measure) {
                    case LENGTH -> ownUnit.orElse(metresPerUnit);
                    case ANGLE -> ownUnit.map(Prj::degrees).orElse(degreesPerUnit);
                    case RATIO -> ownUnit.orElse(1.0);
                };
                double value = node.number(1) * unit;
                // Proj4J reduces an angle by one full turn at a time, which never ends for a huge angle.
                require(Math.abs(value) <= (parameter.measure == Measure.LENGTH ? 1e8 : 360));
                reader.values.put(parameter, value);
            }
        }
        return reader.projection(known);
    }

    private static String key(Wkt node) {
        return node.code() == 0 ? node.name() : Integer.toString(node.code());
    }

    private static Method method(String key) {
        return Arrays.stream(Method.values())
                .filter(method -> lists(method.keys, key))
                .findFirst()
                .orElseThrow(ProjectionReader::unsupported);
    }

    private static Parameter parameter(String key) {
        return Arrays.stream(Parameter.values())
                .filter(parameter -> lists(parameter.keys, key))
                .findFirst()
                .orElseThrow(ProjectionReader::unsupported);
    }

    private static boolean lists(String keys, String key) {
        return List.of(keys.split(" ")).contains(key);
    }

    private MapProjection projection(Method method) {
        double origin = values.getOrDefault(Parameter.LAT_0, 0.0);
        double scale = values.getOrDefault(Parameter.K_0, 1.0);
        require(Math.abs(origin) <= 90 && scale > 0.9 && scale < 1.1);
        require(
                switch (method) {
                    case OBLIQUE_MERCATOR -> isUsual(Parameter.ALPHA, 90) && isUsual(Parameter.GAMMA, 90);
                    case KROVAK -> isKrovak(0) && origin != 0 && scale != 1;
                    case MODIFIED_KROVAK -> isKrovak(5_000_000) && origin != 0 && scale != 1;
                    case WEB_MERCATOR -> isUsual(Parameter.LAT_1, 0) && isUsual(Parameter.SPHERE_TYPE, 0);
                    default -> true;
                });
        double first = method == Method.CONIC ? values.getOrDefault(Parameter.LAT_1, origin) : origin;
        double second = method == Method.CONIC ? values.getOrDefault(Parameter.LAT_2, first) : origin;
        return new MapProjection(
                method.proj,
                values.getOrDefault(Parameter.LON_0, 0.0),
                origin,
                Math.min(first, second),
                Math.max(first, second),
                scale,
                values.getOrDefault(Parameter.X_0, 0.0),
                values.getOrDefault(Parameter.Y_0, 0.0));
    }

    /** Proj4J has these values built in. */
    private boolean isKrovak(double falseOrigin) {
        return isUsual(Parameter.LAT_0, 49.5)
                && isUsual(Parameter.K_0, 0.9999)
                && isUsual(Parameter.ALPHA, 30.28814)
                && isUsual(Parameter.PSEUDO_PARALLEL, 78.5)
                && isUsual(Parameter.X_0, falseOrigin)
                && isUsual(Parameter.Y_0, falseOrigin);
    }

    private boolean isUsual(Parameter parameter, double usual) {
        return Math.abs(values.getOrDefault(parameter, usual) - usual) < 1e-6;
    }

    private static void require(boolean supported) {
        if (!supported) {
            throw unsupported();
        }
    }

    private static UnusableBoundary unsupported() {
        return UnusableBoundary.crs("The .prj describes a map projection that is not supported");
    }
}
