package eu.sdep.api.v1;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The list answers of v1. */
public final class V1Lists {
    private V1Lists() {}

    @Schema(name = "Areas", description = "Current areas, newest first.")
    public record AreaList(List<V1Area> areas) {}

    @Schema(name = "Activities", description = "Current activities, newest first.")
    public record ActivityList(List<V1Activity> activities) {}

    @Schema(name = "Platforms", description = "Current platforms, newest first.")
    public record PlatformList(List<V1Platform> platforms) {}

    @Schema(name = "CompetentAuthorities", description = "Current authorities, newest first.")
    public record AuthorityList(List<V1Authority> competentAuthorities) {}
}
