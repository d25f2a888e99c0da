package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.JsonBodies;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import tools.jackson.databind.JsonNode;

@Schema(name = "Collection", description = "The furthest that the authority has confirmed.")
public record RegistryCollection(
        @Field(about = "Collected up to and including this position.", min = 0, example = "1042")
        long position,

        @Doc.CreatedAt String createdAt) {

    @Input
    @Schema(name = "CollectionRequest", description = "How far the authority has collected.")
    public record Request(
            @Field(about = "A position that the log has reached.", min = 0, example = "1042")
            long position) {
        public static Request read(InputStream body) {
            JsonNode position = JsonBodies.readObject(body).path("position");
            if (!position.isIntegralNumber() || !position.canConvertToLong() || position.longValue() < 0) {
                throw Refused.body(
                        FieldError.at("position", "int_type", "must be a log position: a whole number from 0"));
            }
            return new Request(position.longValue());
        }
    }
}
