package eu.sdep.formats.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** A shape or a refusal, so that a test can look at either. What does not apply is null. */
record Outcome(Shape shape, Integer epsg, String cause, String advice) {
    static Outcome of(byte[] zip) {
        return of("area.zip", zip);
    }

    static Outcome of(String filename, byte[] file) {
        return of(() -> Boundaries.read(filename, file));
    }

    static Outcome of(Supplier<Boundary> reading) {
        try {
            Boundary boundary = reading.get();
            return new Outcome(boundary.shape(), boundary.epsg(), null, null);
        } catch (UnusableBoundary unusable) {
            return new Outcome(null, null, unusable.code(), unusable.advice());
        }
    }

    /** From the middle of the shape. */
    double metresFrom(double lon, double lat) {
        assertThat(advice).isNull();
        List<Double> box = shape.bbox();
        return Layers.metresBetween(lon, lat, (box.get(0) + box.get(2)) / 2, (box.get(1) + box.get(3)) / 2);
    }

    void assertRefused(String expectedCause, String expectedAdvice) {
        assertThat(cause).as("%s", advice).isEqualTo(expectedCause);
        assertThat(advice).contains(expectedAdvice);
        assertSound();
    }

    /** What holds for any input. */
    void assertSound() {
        if (shape == null) {
            assertThat(advice).endsWith(".").hasSizeLessThanOrEqualTo(512);
            return;
        }
        try {
            assertThat(new WKBReader().read(shape.wkb()).isValid()).as("valid").isTrue();
        } catch (ParseException unreadable) {
            throw new AssertionError(unreadable);
        }
        assertThat(shape.bbox()).allMatch(degrees -> Math.abs(degrees) < 180.1);
        assertThat(shape.areaKm2()).isNotNegative();
    }
}
