package eu.sdep.api.error;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "RouteError", description = "The answer to an unknown path or method.")
public record RouteError(
        @Schema(description = "The HTTP reason phrase.", example = "Not Found")
        String detail) {}
