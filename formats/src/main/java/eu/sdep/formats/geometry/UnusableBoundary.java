package eu.sdep.formats.geometry;

import static java.util.Objects.requireNonNull;

/** Ends the reading of a file. The message says what to do about it, and repeats nothing from the file. */
public final class UnusableBoundary extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Fault fault;

    UnusableBoundary(Fault fault, String advice) {
        super(advice, null, false, false);
        this.fault = fault;
    }

    static UnusableBoundary crs(String problem) {
        return new UnusableBoundary(
                Fault.UNKNOWN_CRS,
                problem + ". Assign the layer its true coordinate system, export it in ETRS89 (EPSG:4258) or"
                        + " WGS 84 (EPSG:4326), and keep a shapefile's .prj in the ZIP.");
    }

    /** Such as {@code unknown-crs}. */
    public String code() {
        return fault.code();
    }

    public String advice() {
        return requireNonNull(getMessage());
    }
}
