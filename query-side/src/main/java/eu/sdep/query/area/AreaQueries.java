package eu.sdep.query.area;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.PublicList;
import eu.sdep.events.Regulation;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Selection;
import eu.sdep.query.versions.VersionRows;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions that are asked only about areas, and their answers. */
@Component
public final class AreaQueries {
    public record ListAreas(
            Scope scope,
            @Nullable String authorityId,
            @Nullable String areaId,
            Window window) implements Query<Slice<AreaVersion>> {}

    /** Those areas of a list that contain a point. */
    record AreasAt(Place place, ListAreas among) implements Query<Slice<AreaVersion>> {}

    /** It takes no scope, since Art. 13 makes the current areas public. */
    public record PublishedAreas(PublicList list, Window window) implements Query<Slice<AreaVersion>> {}

    /** What anyone may see of areas is what a monitor sees. */
    private static final Scope PUBLIC = new Scope(Set.of(Role.MONITOR), () -> "");

    private final VersionRows rows;
    private final AreaKind kind;
    private final AreaShapes shapes;

    AreaQueries(Queries queries, VersionRows rows, AreaKind kind, AreaShapes shapes) {
        this.rows = rows;
        this.kind = kind;
        this.shapes = shapes;
        queries.subscribe(
                ListAreas.class, (query, now) -> rows.slice(kind, query.scope(), named(query), query.window(), now));
        queries.subscribe(AreasAt.class, this::containing);
        queries.subscribe(PublishedAreas.class, this::published);
    }

    private Slice<AreaVersion> published(PublishedAreas query, long now) {
        Selection listed =
                kind.all().and("regulation in (?, ?)", query.list().regulation().toString(), Regulation.ALL.toString());
        return rows.slice(kind, PUBLIC, listed, query.window(), now);
    }

    private Slice<AreaVersion> containing(AreasAt query, long now) {
        Window window = query.among().window();
        Place place = query.place();
        Selection around = named(query.among())
                .and(window.currentVersions(now))
                .and("bounds @> box(point(?, ?))", place.lon(), place.lat());
        // Sorted here: with an order in SQL, the planner may walk the primary key in place of the spatial index.
        List<AreaVersion> found = rows.read(kind, query.among().scope(), around, "", now, window.moment(now)).stream()
                .sorted(Comparator.comparingLong(area -> -area.version().position()))
                .filter(area -> shapes.shape(area.content().file()).contains(place.lon(), place.lat()))
                .limit(window.limit() + 1L)
                .toList();
        return window.slice(found, area -> area.version().position(), now);
    }

    private Selection named(ListAreas query) {
        return kind.all()
                .and(new Conditions()
                        .andIfGiven("authority_id = ?", query.authorityId())
                        .andIfGiven("area_id = ?", query.areaId()));
    }
}
