package eu.sdep.api.common;

import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Ping", description = "The token was accepted.")
public record Ping(
        @Field(about = "Always `OK`.", example = "OK") String status) {}
