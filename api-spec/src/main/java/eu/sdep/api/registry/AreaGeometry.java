package eu.sdep.api.registry;

import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What was read from an area's file.")
public record AreaGeometry(
        @Field(about = "Whether the file holds an area.", example = "true")
        boolean usable,

        @Schema(
                description = "Why not. Null when usable.",
                maxLength = 32,
                pattern = "^(not-a-zip|no-shapefile|no-polygons|empty|truncated|unknown-crs|too-complex)$",
                example = "unknown-crs")
        @Nullable
        String cause,

        @Field(
                about = "What to do about the cause. Null when usable.",
                max = 512,
                example = "Convert the boundary to polygons and export that layer.")
        @Nullable
        String advice,

        @Field(about = "The EPSG code of the file's own coordinate system, if one fits.", min = 1, example = "28992")
        @Nullable
        Integer epsg,

        @Field(about = "West, south, east and north in WGS 84. Null unless usable.")
        @ArraySchema(minItems = 4, maxItems = 4, schema = @Schema(example = "4.32"))
        @Nullable
        List<Double> bbox,

        @Field(about = "Square kilometres on the WGS 84 ellipsoid. Null unless usable.", min = 0, example = "24.06")
        @Nullable
        Double areaKm2) {

    public static AreaGeometry usable(@Nullable Integer epsg, List<Double> bbox, double areaKm2) {
        return new AreaGeometry(true, null, null, epsg, bbox, areaKm2);
    }

    public static AreaGeometry unusable(String cause, String advice) {
        return new AreaGeometry(false, cause, advice, null, null, null);
    }

    /** Of a geometry that is not usable. */
    public String explanation() {
        return cause + ": " + advice;
    }
}
