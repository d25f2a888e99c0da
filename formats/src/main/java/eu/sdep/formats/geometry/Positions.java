package eu.sdep.formats.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The coordinates of a GeoJSON geometry whose type may not be known yet: one position, or an array of these. */
record Positions(@Nullable Coordinate position, List<Positions> inner) {
    static final Positions NONE = new Positions(null, List.of());
    /** That of a MultiPolygon. */
    private static final int MAX_DEPTH = 4;

    static Positions read(JsonParser json, ReadingBudget budget) {
        return json.currentToken() == JsonToken.VALUE_NULL ? NONE : array(json, budget, 1);
    }

    private static Positions array(JsonParser json, ReadingBudget budget, int depth) {
        GeoJson.require(json.currentToken() == JsonToken.START_ARRAY && depth <= MAX_DEPTH);
        if (json.nextToken().isNumeric()) {
            budget.spend(ReadingBudget.Cost.VERTICES, 1);
            double x = json.getDoubleValue();
            GeoJson.require(json.nextToken().isNumeric());
            double y = json.getDoubleValue();
            GeoJson.require(Layer.isCoordinate(x) && Layer.isCoordinate(y));
            // A height and a measure are left out. More numbers are a whole ring that lacks its brackets.
            for (int numbers = 3; json.nextToken() != JsonToken.END_ARRAY; numbers++) {
                GeoJson.require(numbers <= 4 && json.currentToken().isScalarValue());
            }
            return new Positions(new Coordinate(x, y), List.of());
        }
        List<Positions> inner = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            Positions next = array(json, budget, depth + 1);
            if (next.position != null || !next.inner.isEmpty()) {
                inner.add(next);
            }
        }
        return new Positions(null, inner);
    }

    List<Positions> parts() {
        GeoJson.require(position == null);
        return inner;
    }

    Coordinate[] ring() {
        return parts().stream().map(Positions::point).toArray(Coordinate[]::new);
    }

    private Coordinate point() {
        if (position == null) {
            throw GeoJson.damaged();
        }
        return position;
    }
}
