package eu.sdep.query.listing;

import static java.util.Objects.requireNonNull;

import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.PendingListings;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.register.RegisterFlags;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/** Compares the pending listings with their authority's register. */
@Component
public final class DueListings implements PendingListings {
    private static final int IN_A_TURN = 1000;

    private final Queries queries;
    private final Db db;
    private final EventLog log;
    private final ModelSettings settings;
    private volatile String lastInTurn = "";

    DueListings(Queries queries, EventLog log, ModelSettings settings) {
        this.queries = queries;
        this.db = settings.db();
        this.log = log;
        this.settings = settings;
    }

    @Override
    public boolean takeTurn(Consumer<List<Verdict>> screen) {
        Optional<String> next = authorityAfter(lastInTurn).or(() -> authorityAfter(""));
        if (next.isEmpty()) {
            return false;
        }
        lastInTurn = next.get();
        long now = queries.read(head -> head);
        long[] due = db
                .sql("select position from listing where due_since <= ? and authority_id = ? order by due_since limit "
                        + IN_A_TURN)
                .params(now, next.get())
                .query((row, index) -> row.getLong(1))
                .list()
                .stream()
                .mapToLong(Long::longValue)
                .toArray();
        LogEntry chosen = log.last(StreamId.settings(next.get())).orElse(null);
        // Newer settings may call a register complete that the read models do not have whole yet.
        if (chosen != null && chosen.position() > now) {
            return true;
        }
        if (chosen != null && chosen.event() instanceof AuthoritySettingsSet authority && authority.screensListings()) {
            Map<Long, EventLog.Latest> listings = log.withDetails(LongStream.of(due), null);
            screen.accept(new RegisterFlags(settings, authority)
                    .of(listings.values()).entrySet().stream()
                            .map(flags -> new Verdict(
                                    requireNonNull(listings.get(flags.getKey())).entry(), flags.getValue()))
                            .toList());
        }
        db.transact(() -> {
            db.skipFlush();
            db.lock(AdvisoryLock.READ_MODELS);
            // If the register has changed meanwhile, they go to the end of the queue.
            db.sql("""
                    update listing set due_since = greatest(
                        (select max(position) from registration_version where authority_id = :authority and position > :now),
                        (select max(ended_position) from registration_version where authority_id = :authority and ended_position > :now))
                    where position = any(:due) and due_since <= :now""")
                    .param("authority", next.get())
                    .param("now", now)
                    .param("due", due)
                    .update();
        });
        return true;
    }

    private Optional<String> authorityAfter(String last) {
        return db.sql("select min(authority_id) from listing where due_since is not null and authority_id > ?")
                .param(last)
                .query(String.class)
                .optional();
    }
}
