package eu.sdep.infra.log;

import eu.sdep.api.error.FieldError;
import eu.sdep.infra.database.Db;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The points at which the log was cut back, by a failover or a restore. The positions after a cut are given to new
 * events, so a reader that kept such a position must go back to the cut.
 */
public record LogCuts(Db db) {
    /** @param position the last one that still has its event */
    public record Cut(long id, long position, Instant foundAt) {}

    /** Records that an event is lost, and gives the position of the cut. Several nodes may report the same cut. */
    long record(long lostPosition, Instant lostTime) {
        long kept = lastShared(lostPosition, lostTime);
        db.sql("""
                        insert into log_cut (position) select ?
                        where not exists (select from log_cut where position = ? and found_at > ?)""").params(kept, kept, Db.timestamp(lostTime)).update();
        return kept;
    }

    /** A backup cannot know whether the log went on after it was taken, so every restore counts as a cut. */
    public void recordRestore() {
        db.execute("insert into log_cut (position) select coalesce(max(position), 0) from event");
    }

    /** Oldest first. */
    public List<Cut> after(long id) {
        return db.sql("select * from log_cut where id > ? order by id")
                .param(id)
                .query((row, index) -> new Cut(row.getLong("id"), row.getLong("position"), Db.instant(row, "found_at")))
                .list();
    }

    /**
     * Where a client has to go back to, if the position that it brings may be from before a cut. Once it has come with
     * a position at or before a cut, that cut no longer concerns it.
     *
     * @param time of the event at that position, if the client kept it. Then the answer is exact, also for a cut that
     *     no node has noticed.
     */
    public OptionalLong rewind(String clientId, long position, @Nullable Instant time) {
        if (time != null && position > 0 && !new EventLog(db).timeOf(position).equals(Optional.of(time))) {
            return OptionalLong.of(lastShared(position, time));
        }
        String unmet = " from log_cut where not exists (select from log_cut_reader where cut = id and client_id = ?)";
        Optional<Long> earliest = db.sql("select min(position)" + unmet)
                .param(clientId)
                .query(Long.class)
                .optional();
        if (earliest.isEmpty()) {
            return OptionalLong.empty();
        }
        if (time == null && earliest.get() < position) {
            return OptionalLong.of(earliest.get());
        }
        db.sql("insert into log_cut_reader select id, ?" + unmet + " on conflict do nothing")
                .params(clientId, clientId)
                .update();
        return OptionalLong.empty();
    }

    /** What a client is told about a position from before a cut. */
    public static FieldError explain(String field, long cut) {
        return FieldError.at(
                field,
                "history_changed",
                "history changed after position " + cut
                        + ", by a failover or a restore: forget the changes that you got after it, and read the feed again from there");
    }

    /** The events that took the place of a lost one are younger than it, so its time finds the cut. */
    private long lastShared(long lostPosition, Instant lostTime) {
        return Math.min(lostPosition - 1, new EventLog(db).positionAt(lostTime));
    }
}
