package eu.sdep.formats.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the shift to WGS 84 that a .prj gives, as Helmert parameters in the position vector convention. */
final class StatedShift {
    private static final List<String> NAMES = List.of(
            "xaxistranslation",
            "yaxistranslation",
            "zaxistranslation",
            "xaxisrotation",
            "yaxisrotation",
            "zaxisrotation",
            "scaledifference");
    /** EPSG numbers these parameters in the same order. */
    private static final int FIRST_CODE = 8605;

    private static final double ARC_SECOND = Math.toRadians(1.0 / 3600);

    private StatedShift() {}

    /** From {@code TOWGS84}. */
    static List<Double> ofVersion1(Wkt node) {
        if (node.values().size() != 3 && node.values().size() != 7) {
            throw Wkt.unreadable();
        }
        return plausible(IntStream.range(0, NAMES.size())
                .mapToObj(at -> at < node.values().size() ? node.number(at) : 0)
                .toList());
    }

    /** From {@code BOUNDCRS}. Empty for another kind of shift, such as a grid. */
    static Optional<List<Double>> ofVersion2(Wkt bound) {
        Wkt shift = bound.required("ABRIDGEDTRANSFORMATION");
        String method = shift.required("METHOD").name();
        boolean turnsTheFrame = method.startsWith("coordinateframe");
        if (!turnsTheFrame && !method.startsWith("positionvector") && !method.startsWith("geocentrictranslation")) {
            return Optional.empty();
        }
        var helmert = new double[NAMES.size()];
        for (Wkt parameter : shift.children()) {
            if (parameter.is("PARAMETER")) {
                int at = parameter.code() == 0 ? NAMES.indexOf(parameter.name()) : parameter.code() - FIRST_CODE;
                if (at < 0 || at >= helmert.length) {
                    return Optional.empty();
                }
                double value = parameter.number(1);
                // The standard leaves out the units: metres, arc-seconds, and the scale as a factor near 1.
                Optional<Double> unit = parameter.ownUnit();
                if (at < 3) {
                    helmert[at] = value * unit.orElse(1.0);
                } else if (at < 6) {
                    helmert[at] = value * unit.orElse(ARC_SECOND) / ARC_SECOND * (turnsTheFrame ? -1 : 1);
                } else {
                    helmert[at] = (unit.isPresent() ? value * unit.get() : value - 1) * 1e6;
                }
            }
        }
        return Optional.of(plausible(
                IntStream.range(0, helmert.length).mapToObj(at -> helmert[at]).toList()));
    }

    private static List<Double> plausible(List<Double> helmert) {
        if (!helmert.stream().allMatch(parameter -> Math.abs(parameter) <= 2000)) {
            throw Wkt.unreadable();
        }
        return helmert;
    }
}
