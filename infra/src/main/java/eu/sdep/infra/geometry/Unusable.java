package eu.sdep.infra.geometry;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.registry.AreaGeometry;

/** Ends the reading of a file. The message says what to do about it, and repeats nothing from the file. */
final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Fault fault;

    Unusable(Fault fault, String advice) {
        super(advice, null, false, false);
        this.fault = fault;
    }

    static Unusable crs(String problem) {
        return new Unusable(
                Fault.UNKNOWN_CRS,
                problem + ". Assign the layer its true coordinate system, export it in ETRS89 (EPSG:4258) or"
                        + " WGS 84 (EPSG:4326), and put its .prj in the ZIP.");
    }

    Verdict verdict() {
        return new Verdict(AreaGeometry.unusable(fault.code(), requireNonNull(getMessage())), null);
    }
}
