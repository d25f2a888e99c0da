package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.AreaVersion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "An area as a GeoJSON feature (RFC 7946).")
public record AreaFeature(
        @Schema(description = "The kind of GeoJSON object.", allowableValues = "Feature", example = "Feature")
        String type,

        @Field(
                about = "The authority's public id, a slash, and the area's id.",
                max = 101,
                example = "0b6f1c52-7d0e-4a39-9c11-5e2a8d3f7a40/harbour-west")
        String id,

        @Schema(
                types = {"object", "null"},
                schemaResolution = Schema.SchemaResolution.INLINE,
                description = "Null on a public list when the area's file is not usable.")
        @Nullable
        MultiPolygon geometry,

        Properties properties) {
    public static final String MEDIA_TYPE = "application/geo+json";

    @Schema(description = "A surface in WGS 84.")
    public record MultiPolygon(
            @Schema(description = "The kind of geometry.", allowableValues = "MultiPolygon", example = "MultiPolygon")
            String type,

            @Schema(
                    description = "Polygons, each a list of rings, each a list of longitude and latitude.",
                    example = "[[[[4.3,52.0],[4.4,52.0],[4.4,52.1],[4.3,52.0]]]]")
            List<List<List<List<Double>>>> coordinates) {
        public MultiPolygon(List<List<List<List<Double>>>> coordinates) {
            this("MultiPolygon", coordinates);
        }
    }

    @Schema(name = "AreaProperties", description = "The attributes of an area on a map.")
    public record Properties(
            @Doc.AreaId String areaId,
            @Doc.AreaName @Nullable String areaName,
            @Doc.AreaRegulation String regulation,
            @Doc.AuthorityName String competentAuthorityName,
            @Doc.VersionNumber int version,
            @Doc.CreatedAt String createdAt) {}

    @Schema(name = "AreaFeatures", description = "A GeoJSON feature collection.")
    public record Features(
            @Schema(
                    description = "The kind of GeoJSON object.",
                    allowableValues = "FeatureCollection",
                    example = "FeatureCollection")
            String type,

            @Field(about = "Every area on the list.") List<AreaFeature> features) {}

    public static AreaFeature of(AreaVersion area, @Nullable MultiPolygon geometry) {
        return new AreaFeature(
                "Feature",
                area.authority().publicId() + "/" + area.areaId(),
                geometry,
                new Properties(
                        area.areaId(),
                        area.content().name(),
                        area.content().regulation().toString(),
                        area.authority().name(),
                        area.version().number(),
                        Timestamps.format(area.version().createdAt())));
    }
}
