package eu.sdep.query.versions;

import eu.sdep.api.model.Versioned;
import eu.sdep.events.HasDetails;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads versions of any kind with their events and details. It always applies the caller's scope. */
@Component
public record VersionRows(Db db) {

    /** A page of the versions that were current at the window's moment, newest first. */
    public <T extends Versioned> Slice<T> slice(
            RecordKind<T, ?> kind, Scope scope, Selection selection, Window window, long head) {
        long now = window.present(head);
        List<T> rows = read(
                kind,
                scope,
                selection.and(window.currentVersions(now)),
                window.sql(selection.newestFirst()),
                now,
                window.moment(now));
        return window.slice(rows, row -> row.version().position(), now);
    }

    /** Those of these versions that the caller may see, by position. */
    public <T extends Versioned> Map<Long, T> at(
            RecordKind<T, ?> kind, Scope scope, LongStream positions, long now, long moment) {
        return read(kind, scope, kind.all().at(positions), "", now, moment).stream()
                .collect(Collectors.toMap(row -> row.version().position(), row -> row));
    }

    /** @param number null for the last version that the caller may see */
    public Optional<StoredVersion> version(
            RecordKind<?, ?> kind, Scope scope, StreamId stream, @Nullable Long number, long now) {
        Selection wanted = kind.all()
                .inStream(stream)
                .and("position <= ?", now)
                .and(new Conditions().andIfGiven("version = ?", number));
        return stored(kind, scope, wanted, " order by version desc limit 1", now, now).stream()
                .findFirst();
    }

    /** @param moment an end after this position is not shown */
    public <T extends Versioned> List<T> read(
            RecordKind<T, ?> kind, Scope scope, Selection selection, String order, long now, long moment) {
        return stored(kind, scope, selection, order, now, moment).stream()
                .map(kind::read)
                .toList();
    }

    /** Picks the rows first, and then fetches the content of those alone, in the same order. */
    public List<StoredVersion> stored(
            RecordKind<?, ?> kind, Scope scope, Selection selection, String order, long now, long moment) {
        Selection visible = selection.and(scope.versions(kind.readers(), now));
        Conditions showsDetails = scope.details(kind.readers(), now);
        Conditions notWithheld = scope.notWithheld();
        return db.sql("""
                        select content.leaf, kept.salt, kept.details, v.shown,
                               (select recorded_at from event where position = v.ended_position and v.ended_position <= ?) as ended_at
                        from (select position, ended_position, %s as shown from %s %s) v
                        cross join lateral (select leaf from event where position = v.position limit 1) content
                        left join lateral (select * from stored_details where position = v.position and %s limit 1) kept on true""".formatted(showsDetails.sql(), visible.sql(), order, notWithheld.sql()))
                .param(moment)
                .params(showsDetails.values())
                .params(visible.values())
                .params(notWithheld.values())
                .query((row, index) -> {
                    LogEntry entry = Leaves.read(row.getBytes("leaf"));
                    SealedDetails sealed = SealedDetails.from(row);
                    return new StoredVersion(
                            entry,
                            entry.asVersion().endingAt(Db.instantOrNull(row, "ended_at")),
                            row.getBoolean("shown") ? sealed : null,
                            sealed == null && entry.event() instanceof HasDetails);
                })
                .list();
    }
}
