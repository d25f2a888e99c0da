package eu.sdep.query.area;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.PublicList;
import eu.sdep.events.Regulation;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Selection;
import eu.sdep.query.versions.VersionRows;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions that are asked only about areas, and their answers. */
@Component
public record AreaQueries(Queries queries, VersionRows rows, AreaKind kind, AreaShapes shapes) {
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

    public AreaQueries {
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

    /** A point in WGS 84. */
    record Place(double lon, double lat) {
        /** Null when the query names none. */
        static @Nullable Place of(QueryString query) {
            Double lon = degrees(query, QueryParameter.LON, 180);
            Double lat = degrees(query, QueryParameter.LAT, 90);
            if (lon == null && lat == null) {
                return null;
            }
            if (lon == null || lat == null) {
                throw Refused.query(
                        FieldError.at(lon == null ? "lon" : "lat", "missing", "a point needs both lon and lat"));
            }
            return new Place(lon, lat);
        }

        private static @Nullable Double degrees(QueryString query, QueryParameter parameter, int max) {
            return query.parsed(parameter, "degrees from -" + max + " to " + max + ", with a decimal point", text -> {
                double degrees = new BigDecimal(text).doubleValue();
                if (Math.abs(degrees) > max) {
                    throw new IllegalArgumentException("Not on Earth");
                }
                return degrees;
            });
        }
    }
}
