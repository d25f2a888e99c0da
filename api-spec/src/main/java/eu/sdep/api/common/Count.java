package eu.sdep.api.common;

import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Count", description = "How many records there are.")
public record Count(
        @Field(about = "Only current versions count.", min = 0, example = "42")
        long count) {}
