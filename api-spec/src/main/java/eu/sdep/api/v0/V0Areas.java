package eu.sdep.api.v0;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "Areas", description = "The current areas of every authority, newest first.")
public record V0Areas(List<V0Area> areas) {}
