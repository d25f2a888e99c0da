package eu.sdep.query.area;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.web.QueryString;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A point in WGS 84. */
record Place(double lon, double lat) {
    /** Null when the query names none. */
    static @Nullable Place of(QueryString query) {
        Double lon = degrees(query, QueryParameter.LON, 180);
        Double lat = degrees(query, QueryParameter.LAT, 90);
        if (lon == null && lat == null) {
            return null;
        }
        if (lon == null || lat == null) {
            throw Refused.query(
                    FieldError.at(lon == null ? "lon" : "lat", "missing", "a point needs both lon and lat"));
        }
        return new Place(lon, lat);
    }

    private static @Nullable Double degrees(QueryString query, QueryParameter parameter, int max) {
        return query.parsed(parameter, "degrees from -" + max + " to " + max + ", with a decimal point", text -> {
            double degrees = new BigDecimal(text).doubleValue();
            if (Math.abs(degrees) > max) {
                throw new IllegalArgumentException("Not on Earth");
            }
            return degrees;
        });
    }
}
