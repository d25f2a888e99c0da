package eu.sdep.api.common;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Count", description = "How many records there are.")
public record Count(
        @Schema(description = "Only current versions count.", minimum = "0", example = "42")
        long count) {}
