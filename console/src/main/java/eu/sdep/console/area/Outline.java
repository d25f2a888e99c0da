package eu.sdep.console.area;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.AreaFeature;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.console.page.Visit;
import eu.sdep.infra.shapes.AreaShapes;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** An area as the map draws it. The page holds it as JSON, so the map needs no further request. */
public record Outline(String label, boolean earlier, AreaFeature.MultiPolygon geometry) {
    /** How exact the map is. With 2,000, a line may be off by 1/2,000 of the area's width. */
    static final int ONE_AREA = 2000;

    static final int MANY_AREAS = 200;

    /** Empty for a version without a shape. */
    static Stream<Outline> ofVersion(Visit visit, AreaShapes shapes, AreaVersion area, boolean earlier) {
        return shapes.sketch(area.content().file(), ONE_AREA).stream()
                .map(sketch -> new Outline(visit.t("version", area.version().number()), earlier, sketch));
    }

    public static String json(List<Outline> outlines) {
        return JsonMapper.shared().writeValueAsString(outlines);
    }

    public static String name(RegistryArea area) {
        return requireNonNullElse(area.areaName(), area.areaId());
    }
}
