package eu.sdep.api.v0;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "Activities", description = "The current activities in the caller's areas, newest first.")
public record V0Activities(List<V0Activity> activities) {}
