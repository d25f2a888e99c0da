package eu.sdep.api.common;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Ping", description = "The token was accepted.")
public record Ping(
        @Schema(description = "Always `OK`.", example = "OK")
        String status) {}
