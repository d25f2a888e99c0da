package eu.sdep.formats.geometry;

/** @param major the semi-major axis, in metres */
record Ellipsoid(double major, double inverseFlattening) {
    static final Ellipsoid WGS_84 = new Ellipsoid(6_378_137, 298.257223563);

    /** To the metre, so that GRS 1980 and WGS 84 count as one. */
    boolean isLike(Ellipsoid other) {
        return Math.abs(major - other.major) < 1 && Math.abs(minor() - other.minor()) < 1;
    }

    /** Proj4J gives nonsense for an inverse flattening. */
    String definition() {
        return "+a=" + major + " +b=" + minor();
    }

    private double minor() {
        return major - major / inverseFlattening;
    }
}
