package eu.sdep.formats.geometry;

/** A shape or a refusal, so that a test can look at either. What does not apply is null. */
record Outcome(Shape shape, Integer epsg, String cause, String advice) {
    static Outcome of(byte[] zip) {
        try {
            Shapefiles.Content content = Shapefiles.read(zip);
            return new Outcome(content.shape(), content.epsg(), null, null);
        } catch (UnusableShapefile unusable) {
            return new Outcome(null, null, unusable.code(), unusable.advice());
        }
    }
}
