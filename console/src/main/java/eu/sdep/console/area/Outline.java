package eu.sdep.console.area;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.registry.AreaFeature;
import eu.sdep.api.registry.RegistryArea;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** An area as the map draws it. The page holds it as JSON, so the map needs no further request. */
public record Outline(String label, boolean earlier, AreaFeature.MultiPolygon geometry) {
    /** The detail, as the parts of an area's width that a line may be off by. */
    static final int ONE_AREA = 2000;

    static final int MANY_AREAS = 200;

    public static String json(List<Outline> outlines) {
        return JsonMapper.shared().writeValueAsString(outlines);
    }

    public static String name(RegistryArea area) {
        return requireNonNullElse(area.areaName(), area.areaId());
    }
}
