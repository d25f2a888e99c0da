package eu.sdep.infra.shapes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.AreaUpload;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.AreaFeature;
import eu.sdep.api.registry.AreaGeometry;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.events.Digest;
import eu.sdep.formats.geometry.Boundaries;
import eu.sdep.formats.geometry.Shape;
import eu.sdep.formats.geometry.UnusableBoundary;
import eu.sdep.infra.database.Db;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The shape of each area file, or the reason why it has none. A file is read once, at upload, so no query or projection parses one. */
@Component
public final class AreaShapes {
    private static final int CACHED_VERTICES = 500_000;
    private static final int CACHED_SKETCH_POINTS = 200_000;
    private static final int READERS = 2;
    private static final int WAIT_SECONDS = 20;

    private final Db db;
    private final Semaphore readers = new Semaphore(READERS, true);
    private final Cache<Digest, Shape> cache = Caffeine.newBuilder()
            .maximumWeight(CACHED_VERTICES)
            .<Digest, Shape>weigher((file, shape) -> shape.vertices())
            .build();

    private final Cache<Sketch, AreaFeature.MultiPolygon> sketches = Caffeine.newBuilder()
            .maximumWeight(CACHED_SKETCH_POINTS)
            .<Sketch, AreaFeature.MultiPolygon>weigher((key, sketch) -> sketch.coordinates().stream()
                    .flatMap(List::stream)
                    .mapToInt(List::size)
                    .sum())
            .build();

    private record Sketch(Digest file, int parts) {}

    AreaShapes(Db db) {
        this.db = db;
    }

    /** Reads a file that is kept whatever it holds, as on v0 and v1. Stores nothing. */
    public ParsedAreaFile read(byte[] zip) {
        try {
            return inTurn(() -> ParsedAreaFile.of(Boundaries.readShapefile(zip)));
        } catch (UnusableBoundary unusable) {
            return ParsedAreaFile.of(unusable);
        }
    }

    /** Reads a shapefile or GeoJSON, as the registry and the console take them. Stores nothing. */
    public PreparedUpload prepare(AreaUpload sent) {
        try {
            return inTurn(() -> PreparedUpload.of(sent, Boundaries.read(sent.filename(), sent.bytes())));
        } catch (UnusableBoundary unusable) {
            return new PreparedUpload(sent, ParsedAreaFile.of(unusable));
        }
    }

    /** Only a few files are read at once, since a small ZIP can take much memory. */
    private <T> T inTurn(Supplier<T> reading) {
        try {
            if (!readers.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return reading.get();
        } finally {
            readers.release();
        }
    }

    private static Refused busy() {
        return new Refused(Cause.UNAVAILABLE, "Too many area files are being read; try again shortly");
    }

    /** Belongs in the transaction that stores the file. A file keeps the first shape that was read from it. */
    public void store(Digest file, ParsedAreaFile parsed) {
        AreaGeometry geometry = parsed.geometry();
        List<Double> bbox = requireNonNullElse(geometry.bbox(), Collections.<Double>nCopies(4, null));
        Shape shape = parsed.shape();
        db.sql("""
                insert into area_shape (digest, cause, advice, epsg, area_km2, west, south, east, north, wkb)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (digest) do update
                set (cause, advice, epsg, area_km2, west, south, east, north, wkb) = (null, null, excluded.epsg,
                    excluded.area_km2, excluded.west, excluded.south, excluded.east, excluded.north, excluded.wkb)
                where area_shape.wkb is null and excluded.wkb is not null""")
                .params(Arrays.asList(
                        file.hex(), geometry.cause(), geometry.advice(), geometry.epsg(), geometry.areaKm2()))
                .params(bbox)
                .param(shape == null ? null : shape.wkb())
                .update();
    }

    /** What is on record for a file that was uploaded before. */
    public Optional<ParsedAreaFile> stored(Digest file) {
        return Optional.ofNullable(geometries(Stream.of(file)).get(file))
                .map(geometry -> new ParsedAreaFile(geometry, geometry.usable() ? shape(file) : null));
    }

    /** For a file whose geometry is usable. */
    public Shape shape(Digest file) {
        return cache.get(
                file,
                absent -> Shape.fromWkb(db.sql("select wkb from area_shape where digest = ?")
                        .param(file.hex())
                        .query((row, index) -> row.getBytes(1))
                        .single()));
    }

    /** For a stored file; empty if it has no shape. */
    public Optional<AreaFeature.MultiPolygon> sketch(Digest file, int parts) {
        var key = new Sketch(file, parts);
        return Optional.ofNullable(sketches.getIfPresent(key))
                .or(() -> stored(file)
                        .map(ParsedAreaFile::shape)
                        .map(shape -> sketches.get(key, absent -> geoJson(shape.simplified(parts)))));
    }

    public static AreaFeature.MultiPolygon geoJson(Shape shape) {
        return new AreaFeature.MultiPolygon(shape.geoJsonCoordinates());
    }

    /** Looks up the geometry of all these areas at once. */
    public Function<AreaVersion, AreaGeometry> geometriesOf(Collection<AreaVersion> areas) {
        Map<Digest, AreaGeometry> found =
                geometries(areas.stream().map(area -> area.content().file()));
        return area -> requireNonNull(found.get(area.content().file()), "A file is stored with its geometry");
    }

    /** Shows any of these areas as the registry does. */
    public Function<AreaVersion, RegistryArea> registryFace(Collection<AreaVersion> areas) {
        Function<AreaVersion, AreaGeometry> geometries = geometriesOf(areas);
        return area -> RegistryArea.of(area, geometries.apply(area));
    }

    public RegistryArea registryArea(AreaVersion area) {
        return registryFace(List.of(area)).apply(area);
    }

    private Map<Digest, AreaGeometry> geometries(Stream<Digest> files) {
        return db
                .sql(
                        "select digest, cause, advice, epsg, area_km2, west, south, east, north from area_shape where digest = any(?)")
                .param(files.map(Digest::hex).toArray(String[]::new))
                .query((row, index) -> Map.entry(new Digest(row.getString("digest")), geometry(row)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static AreaGeometry geometry(ResultSet row) throws SQLException {
        String cause = row.getString("cause");
        return cause != null
                ? AreaGeometry.unusable(cause, row.getString("advice"))
                : AreaGeometry.usable(
                        row.getObject("epsg", Integer.class),
                        List.of(
                                row.getDouble("west"),
                                row.getDouble("south"),
                                row.getDouble("east"),
                                row.getDouble("north")),
                        row.getDouble("area_km2"));
    }
}
