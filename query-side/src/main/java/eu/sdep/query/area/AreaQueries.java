package eu.sdep.query.area;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.PublicList;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Regulation;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.query.history.Moment;
import eu.sdep.query.readmodel.Endings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.VersionWindow;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions about areas, and their answers. */
@Component
public final class AreaQueries {
    public record ListAreas(
            Scope scope,
            @Nullable String authorityId,
            @Nullable String areaId,
            Window window) implements Query<Slice<AreaVersion>> {
        public ListAreas(Scope scope, Window window) {
            this(scope, null, null, window);
        }
    }

    /** Those areas of a list that contain a point. */
    record AreasAt(Place place, ListAreas among) implements Query<Slice<AreaVersion>> {}

    /** It takes no scope, since Art. 13 makes the current areas public. */
    public record PublishedAreas(PublicList list, Window window) implements Query<Slice<AreaVersion>> {}

    /** The versions that were current at the moment, of the areas that these refer to. */
    public record AreasAmong(Moment moment, List<AreaRef> areas) implements Query<List<AreaVersion>> {}

    record CountAreas(Scope scope) implements Query<Long> {}

    public record AreaHistory(Scope scope, String authorityId, String areaId, VersionWindow window)
            implements Query<List<AreaVersion>> {}

    private final Db db;
    private final AreaShapes shapes;
    private final Directory directory;

    AreaQueries(Queries queries, Db db, Directory directory, AreaShapes shapes) {
        this.db = db;
        this.directory = directory;
        this.shapes = shapes;
        queries.subscribe(ListAreas.class, this::list);
        queries.subscribe(AreasAt.class, this::containing);
        queries.subscribe(PublishedAreas.class, this::published);
        queries.subscribe(AreasAmong.class, this::among);
        queries.subscribe(CountAreas.class, this::count);
        queries.subscribe(AreaHistory.class, this::history);
    }

    private Slice<AreaVersion> list(ListAreas query, long now) {
        return slice(visible(query.scope(), query.authorityId(), query.areaId(), now), query.window(), now);
    }

    private Slice<AreaVersion> published(PublishedAreas query, long now) {
        return slice(
                new Conditions()
                        .and("regulation in (?, ?)", query.list().regulation().toString(), Regulation.ALL.toString()),
                query.window(),
                now);
    }

    private Slice<AreaVersion> slice(Conditions where, Window window, long now) {
        return window.slice(
                read(where.and(window.currentVersions(now)), window.sql(), window.moment(now)),
                area -> area.version().position(),
                now);
    }

    private Slice<AreaVersion> containing(AreasAt query, long now) {
        ListAreas among = query.among();
        Window window = among.window();
        Place place = query.place();
        Conditions where = visible(among.scope(), among.authorityId(), among.areaId(), now)
                .and(window.currentVersions(now))
                .and("bounds @> box(point(?, ?))", place.lon(), place.lat());
        // Sorted here: with an order in SQL, the planner may walk the primary key in place of the spatial index.
        List<AreaVersion> found = read(where, "", window.moment(now)).stream()
                .sorted(Comparator.comparingLong(area -> -area.version().position()))
                .filter(area -> shapes.shape(area.content().file()).contains(place.lon(), place.lat()))
                .limit(window.limit() + 1L)
                .toList();
        return window.slice(found, area -> area.version().position(), now);
    }

    private List<AreaVersion> among(AreasAmong query, long now) {
        long moment = requireNonNullElse(query.moment().position(), now);
        return read(
                query.moment()
                        .scope()
                        .areas(now)
                        .and(Window.currentAt(moment))
                        .and(
                                "(authority_id, area_id) in (select * from unnest(?::text[], ?::text[]))",
                                query.areas().stream().map(AreaRef::authorityId).toArray(String[]::new),
                                query.areas().stream().map(AreaRef::areaId).toArray(String[]::new)),
                " order by position desc",
                moment);
    }

    private Long count(CountAreas query, long now) {
        return db.count("area_version", query.scope().areas(now).and(Window.currentAt(now)));
    }

    private List<AreaVersion> history(AreaHistory query, long now) {
        Conditions where = visible(query.scope(), query.authorityId(), query.areaId(), now)
                .and(query.window().conditions(now));
        return read(where, query.window().sql(), now);
    }

    private static Conditions visible(Scope scope, @Nullable String authorityId, @Nullable String areaId, long now) {
        return scope.areas(now).andIfGiven("authority_id = ?", authorityId).andIfGiven("area_id = ?", areaId);
    }

    private List<AreaVersion> read(Conditions where, String order, long moment) {
        record Row(AreaRef area, @Nullable Instant endedAt) {}
        return db
                .sql("select authority_id, area_id, version, " + Endings.column(moment) + " from area_version v where "
                        + where.sql() + order)
                .params(where.values())
                .query((row, index) -> new Row(
                        new AreaRef(row.getString("authority_id"), row.getString("area_id"), row.getInt("version")),
                        Endings.read(row)))
                .list()
                .stream()
                .map(row -> directory.version(row.area()).endingAt(row.endedAt()))
                .toList();
    }
}
