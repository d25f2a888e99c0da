package eu.sdep.formats.geometry;

import java.util.stream.Stream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Counts in advance what repair and union would cost, because JTS cannot be interrupted during them. */
final class Crossings implements SegmentIntersector {
    private static final int PAIRS_PER_TIME_CHECK = 10_000;

    private final LineIntersector lines = new RobustLineIntersector();
    private final ReadingBudget budget;

    private Crossings(ReadingBudget budget) {
        this.budget = budget;
    }

    static void charge(Stream<Coordinate[]> rings, ReadingBudget budget) {
        new MCIndexNoder(new Crossings(budget))
                .computeNodes(
                        rings.map(ring -> new BasicSegmentString(ring, null)).toList());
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
