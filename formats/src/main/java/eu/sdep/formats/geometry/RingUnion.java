package eu.sdep.formats.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;

/** Joins rings into one valid surface. A ring inside another is a hole, whichever way it runs. */
record RingUnion(ReadingBudget budget) implements UnionStrategy {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int PROBES = 16;

    static Geometry of(List<List<Coordinate[]>> features, ReadingBudget budget) {
        Crossings.charge(features.stream().flatMap(List::stream), budget);
        var union = new RingUnion(budget);
        return union.unionOf(features.stream().flatMap(union::polygons).toList());
    }

    private static final class Ring {
        private final Geometry surface;
        private final double area;
        private final IndexedPointInAreaLocator locator;
        private final List<Geometry> holes = new ArrayList<>();
        private boolean hole;

        Ring(Geometry surface) {
            this.surface = surface;
            this.area = surface.getArea();
            this.locator = new IndexedPointInAreaLocator(surface);
        }

        /** True if most of the other ring is inside, since a hole may be drawn slightly over the edge. */
        boolean holds(Coordinate middle, Coordinate[] vertices) {
            if (locator.locate(middle) != Location.INTERIOR) {
                return false;
            }
            int probes = Math.min(PROBES, vertices.length - 1);
            long outside = IntStream.range(0, probes)
                    .filter(probe ->
                            locator.locate(vertices[probe * (vertices.length - 1) / probes]) == Location.EXTERIOR)
                    .count();
            return outside * 2 <= probes;
        }
    }

    private Stream<Geometry> polygons(List<Coordinate[]> feature) {
        List<Ring> rings = feature.stream()
                .map(this::repaired)
                .filter(surface -> !surface.isEmpty())
                // A ring that was written twice would fill its own holes.
                .map(Geometry::norm)
                .distinct()
                .map(Ring::new)
                .sorted(Comparator.comparingDouble(ring -> -ring.area))
                .toList();
        if (rings.size() > 1) {
            nest(rings);
        }
        return rings.stream()
                .filter(ring -> !ring.hole)
                .map(ring -> ring.holes.isEmpty()
                        ? ring.surface
                        : OverlayNGRobust.overlay(ring.surface, unionOf(ring.holes), OverlayNG.DIFFERENCE));
    }

    private Geometry repaired(Coordinate[] ring) {
        budget.checkTime();
        Geometry polygon = FACTORY.createPolygon(ring);
        return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    }

    /** Largest first, so that a ring's parent is settled before the ring. */
    private void nest(List<Ring> rings) {
        var index = new STRtree();
        rings.forEach(ring -> index.insert(ring.surface.getEnvelopeInternal(), ring));
        for (Ring ring : rings) {
            budget.checkTime();
            Coordinate middle = ring.surface.getInteriorPoint().getCoordinate();
            Coordinate[] vertices = ring.surface.getCoordinates();
            List<?> near = index.query(ring.surface.getEnvelopeInternal());
            near.stream()
                    .map(Ring.class::cast)
                    .filter(other -> other.area > ring.area)
                    .sorted(Comparator.comparingDouble(other -> other.area))
                    .filter(other -> other.holds(middle, vertices))
                    .findFirst()
                    .filter(parent -> !parent.hole)
                    .ifPresent(parent -> {
                        ring.hole = true;
                        parent.holes.add(ring.surface);
                    });
        }
    }

    private Geometry unionOf(List<Geometry> surfaces) {
        var union = new UnaryUnionOp(surfaces, FACTORY);
        union.setUnionFunction(this);
        return union.union();
    }

    @Override
    public Geometry union(Geometry one, Geometry other) {
        budget.checkTime();
        return OverlayNGRobust.overlay(one, other, OverlayNG.UNION);
    }

    @Override
    public boolean isFloatingPrecision() {
        return true;
    }

    /** Counts in advance what repair and union would cost, because JTS cannot be interrupted during them. */
    private record Crossings(ReadingBudget budget, LineIntersector lines) implements SegmentIntersector {
        private static final int PAIRS_PER_TIME_CHECK = 10_000;

        static void charge(Stream<Coordinate[]> rings, ReadingBudget budget) {
            new MCIndexNoder(new Crossings(budget, new RobustLineIntersector()))
                    .computeNodes(rings.map(ring -> new BasicSegmentString(ring, null))
                            .toList());
        }

        @Override
        public void processIntersections(SegmentString one, int edge, SegmentString other, int otherEdge) {
            budget.spend(ReadingBudget.Cost.NEAR_EDGES, 1);
            if (budget.left(ReadingBudget.Cost.NEAR_EDGES) % PAIRS_PER_TIME_CHECK == 0) {
                budget.checkTime();
            }
            lines.computeIntersection(
                    one.getCoordinate(edge),
                    one.getCoordinate(edge + 1),
                    other.getCoordinate(otherEdge),
                    other.getCoordinate(otherEdge + 1));
            if (lines.isInteriorIntersection()) {
                budget.spend(ReadingBudget.Cost.CROSSINGS, 1);
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
