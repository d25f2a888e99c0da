package eu.sdep.formats.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;

/** Reads a file as one area: the union of all polygons of all its layers. */
public final class Boundaries {
    private Boundaries() {}

    /** @throws UnusableBoundary if the bytes are not a zipped shapefile that holds an area */
    public static Boundary readShapefile(byte[] file) {
        return readZip(file, false, () -> OtherFormats.refusal(file, false));
    }

    /**
     * Reads a zipped shapefile, or GeoJSON with or without a ZIP around it.
     *
     * @param filename matters only in that a name that ends in .zip must be that of a ZIP
     * @throws UnusableBoundary if the bytes hold no area
     */
    public static Boundary read(String filename, byte[] file) {
        boolean namedZip = filename.toLowerCase(Locale.ROOT).endsWith(".zip");
        Supplier<UnusableBoundary> otherFormat = () -> OtherFormats.refusal(file, !namedZip);
        if (namedZip || !GeoJson.mayBe(file)) {
            return readZip(file, true, otherFormat);
        }
        var budget = new ReadingBudget();
        List<Layer> layers = GeoJson.read(file, budget).orElseThrow(otherFormat);
        return join(layers, true, budget);
    }

    private static Boundary readZip(byte[] file, boolean orGeoJson, Supplier<UnusableBoundary> notAZip) {
        var budget = new ReadingBudget();
        try (Archive archive = Archive.open(file, budget).orElseThrow(notAZip)) {
            List<Layer> layers = new ArrayList<>();
            for (Archive.Entry shp : archive.endingIn(".shp")) {
                budget.checkTime();
                layers.add(shapefile(shp, budget));
            }
            if (!layers.isEmpty()) {
                return join(layers, false, budget);
            }
            if (orGeoJson) {
                for (Archive.Entry entry : archive.endingIn(".geojson", ".json")) {
                    GeoJson.read(entry.content(), budget).ifPresent(layers::addAll);
                }
            }
            if (layers.isEmpty()) {
                throw OtherFormats.refusal(archive, orGeoJson);
            }
            return join(layers, true, budget);
        }
    }

    private static Layer shapefile(Archive.Entry entry, ReadingBudget budget) {
        var shp = new Shp(entry.content());
        if (!shp.isForPolygons()) {
            return Layer.POINTS_OR_LINES;
        }
        int[] records =
                shp.records(entry.sibling(".shx").map(Archive.Entry::content).orElse(new byte[0]));
        BitSet deleted = entry.sibling(".dbf")
                .map(dbf -> dbf.stream(ReadingBudget.Cost.TABLE_BYTES, table -> Dbf.deletedRows(table, records.length)))
                .orElseGet(BitSet::new);
        List<List<Coordinate[]>> features = shp.features(records, deleted, budget);
        Optional<Crs> crs = features.isEmpty()
                ? Optional.empty()
                : entry.sibling(".prj").map(Archive.Entry::content).flatMap(Prj::read);
        return new Layer(features, crs.orElse(null), false);
    }

    private static Boundary join(List<Layer> layers, boolean geoJson, ReadingBudget budget) {
        if (layers.stream().allMatch(Layer::otherShapes)) {
            throw new UnusableBoundary(
                    Fault.NO_POLYGONS,
                    "The file holds points or lines, but no polygons. Convert the boundary to polygons and export that layer.");
        }
        List<List<Coordinate[]>> features = new ArrayList<>();
        Set<Optional<Integer>> systems = new HashSet<>();
        for (Layer layer : layers) {
            budget.checkTime();
            List<Envelope> extents = layer.features().stream()
                    .flatMap(List::stream)
                    .map(CoordinateArrays::envelope)
                    .toList();
            if (!extents.isEmpty()) {
                Crs crs = layer.crs() != null ? layer.crs() : assumed(extents, geoJson);
                var reprojection = new Reprojection(crs, extents);
                systems.add(layer.crs() != null || geoJson ? Epsg.codeOf(crs) : Optional.empty());
                for (List<Coordinate[]> rings : layer.features()) {
                    features.add(rings.stream()
                            .map(ring -> reprojection.ring(ring, budget))
                            .toList());
                }
            }
        }
        Integer epsg = systems.size() == 1 ? systems.iterator().next().orElse(null) : null;
        return new Boundary(new Shape(surface(features, budget)), epsg, geoJson);
    }

    private static Crs assumed(List<Envelope> extents, boolean geoJson) {
        if (!extents.stream().allMatch(Unprojection.DEGREES::covers)) {
            throw UnusableBoundary.crs(
                    (geoJson ? "The GeoJSON has no crs member" : "A layer has no .prj of the same name")
                            + ", and its coordinates are not degrees");
        }
        return Epsg.system(Epsg.WGS_84).orElseThrow();
    }

    private static Geometry surface(List<List<Coordinate[]>> features, ReadingBudget budget) {
        Geometry surface;
        try {
            surface = RingUnion.of(features, budget);
        } catch (TopologyException beyondRepair) {
            throw new UnusableBoundary(
                    Fault.TOO_COMPLEX,
                    "The polygons are too tangled to repair. Repair the geometry and export it again.");
        }
        if (surface.getArea() == 0) {
            throw new UnusableBoundary(
                    Fault.EMPTY,
                    "The polygon layer has no feature with a surface. Save your edits, clear any selection or filter and export it again.");
        }
        return surface;
    }
}
