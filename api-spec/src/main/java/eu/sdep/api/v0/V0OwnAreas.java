package eu.sdep.api.v0;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "OwnAreas", description = "The caller's current areas, newest first.")
public record V0OwnAreas(List<V0OwnArea> areas) {}
