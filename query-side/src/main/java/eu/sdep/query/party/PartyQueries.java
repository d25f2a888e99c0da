package eu.sdep.query.party;

import eu.sdep.api.model.PartyVersion;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.query.readmodel.Endings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.VersionWindow;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions about platforms and authorities, and their answers. */
@Component
public final class PartyQueries {
    public record ListParties(
            Scope scope, PartyKind kind, @Nullable String clientId, Window window)
            implements Query<Slice<PartyVersion>> {}

    record CountParties(Scope scope, PartyKind kind) implements Query<Long> {}

    record PartyHistory(Scope scope, PartyKind kind, String clientId, VersionWindow window)
            implements Query<List<PartyVersion>> {}

    private final Db db;
    private final Directory directory;

    PartyQueries(Queries queries, Db db, Directory directory) {
        this.db = db;
        this.directory = directory;
        queries.subscribe(ListParties.class, this::list);
        queries.subscribe(CountParties.class, this::count);
        queries.subscribe(PartyHistory.class, this::history);
    }

    private Slice<PartyVersion> list(ListParties query, long now) {
        Window window = query.window();
        Conditions where =
                visible(query.scope(), query.kind(), query.clientId(), now).and(window.currentVersions(now));
        return window.slice(
                read(query.kind(), where, window.sql(), window.moment(now)),
                party -> party.version().position(),
                now);
    }

    private Long count(CountParties query, long now) {
        return db.count(
                "party_version", visible(query.scope(), query.kind(), null, now).and(Window.currentAt(now)));
    }

    private List<PartyVersion> history(PartyHistory query, long now) {
        Conditions where = visible(query.scope(), query.kind(), query.clientId(), now)
                .and(query.window().conditions(now));
        return read(query.kind(), where, query.window().sql(), now);
    }

    private static Conditions visible(Scope scope, PartyKind kind, @Nullable String clientId, long now) {
        return scope.parties(now).and("kind = ?", kind.toString()).andIfGiven("client_id = ?", clientId);
    }

    private List<PartyVersion> read(PartyKind kind, Conditions where, String order, long moment) {
        record Row(String clientId, int version, @Nullable Instant endedAt) {}
        return db
                .sql("select client_id, version, " + Endings.column(moment) + " from party_version v where "
                        + where.sql() + order)
                .params(where.values())
                .query((row, index) -> new Row(row.getString("client_id"), row.getInt("version"), Endings.read(row)))
                .list()
                .stream()
                .map(row ->
                        directory.version(kind, row.clientId(), row.version()).endingAt(row.endedAt()))
                .toList();
    }
}
