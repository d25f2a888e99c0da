package eu.sdep.formats.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;

/** Reads a ZIP as one area: the union of all polygons of all its layers. */
public final class Shapefiles {
    /** @param epsg the code of the file's own coordinate system; null if none fits, or if the layers differ */
    public record Content(Shape shape, @Nullable Integer epsg) {}

    private Shapefiles() {}

    /** @throws UnusableShapefile if the bytes hold no area */
    public static Content read(byte[] zip) {
        var budget = new ReadingBudget();
        List<ShapefileArchive.Layer> layers = ShapefileArchive.layers(zip, budget);
        if (layers.isEmpty()) {
            throw new UnusableShapefile(
                    Fault.NO_SHAPEFILE,
                    "The ZIP holds no .shp file. Export the layer as an ESRI Shapefile, and zip its .shp, .shx, .dbf"
                            + " and .prj themselves, not a GeoPackage or another ZIP.");
        }
        List<List<Coordinate[]>> features = new ArrayList<>();
        Set<Optional<Integer>> systems = new HashSet<>();
        boolean onlyOtherShapes = true;
        for (ShapefileArchive.Layer layer : layers) {
            budget.checkTime();
            Shp shp = Shp.read(layer.shp(), budget);
            onlyOtherShapes &= shp.holdsOtherShapes();
            if (!shp.features().isEmpty()) {
                Envelope extent = extent(shp);
                Optional<Prj> prj = Optional.ofNullable(layer.prj()).flatMap(Prj::read);
                Reprojection reprojection =
                        prj.isPresent() ? new Reprojection(prj.get(), extent) : Reprojection.assumed(extent);
                systems.add(prj.isPresent() ? reprojection.epsg() : Optional.empty());
                for (List<Coordinate[]> rings : shp.features()) {
                    features.add(rings.stream()
                            .map(ring -> reprojection.ring(ring, budget))
                            .toList());
                }
            }
        }
        if (onlyOtherShapes) {
            throw new UnusableShapefile(
                    Fault.NO_POLYGONS,
                    "The shapefile holds points or lines, but no polygons. Convert the boundary to polygons and export that layer.");
        }
        var shape = new Shape(surface(features, budget));
        Integer epsg = systems.size() == 1 ? systems.iterator().next().orElse(null) : null;
        return new Content(shape, epsg);
    }

    private static Envelope extent(Shp shp) {
        var extent = new Envelope();
        shp.features().stream().flatMap(List::stream).flatMap(Arrays::stream).forEach(extent::expandToInclude);
        return extent;
    }

    private static Geometry surface(List<List<Coordinate[]>> features, ReadingBudget budget) {
        Geometry surface;
        try {
            surface = RingUnion.of(features, budget);
        } catch (TopologyException beyondRepair) {
            throw new UnusableShapefile(
                    Fault.TOO_COMPLEX,
                    "The polygons are too tangled to repair. Repair the geometry and export it again.");
        }
        if (surface.getArea() == 0) {
            throw new UnusableShapefile(
                    Fault.EMPTY,
                    "The polygon layer has no feature with a surface. Save your edits, clear any selection or filter and export it again.");
        }
        return surface;
    }
}
