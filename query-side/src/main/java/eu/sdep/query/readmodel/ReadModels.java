package eu.sdep.query.readmodel;

import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import java.util.List;
import java.util.function.Consumer;

/** All projections, advanced together so that every answer reflects one position. */
public final class ReadModels {
    public static final String SCHEMA = "sdep_read";
    public static final String MIGRATIONS = "query-side";

    private final Db db;
    private final List<List<Projection>> lanes;

    /** @param lanes a projection may use the tables of those before it in its lane, and no others */
    public ReadModels(Db db, List<List<Projection>> lanes) {
        this.db = db;
        this.lanes = lanes;
    }

    long position() {
        return db.sql("select position from progress").query(Long.class).single();
    }

    /** Applies what is new, in the caller's transaction; a rebuild may have gone ahead. Returns the position reached. */
    long apply(List<LogEntry> batch) {
        return apply(batch, work -> work.forEach(Runnable::run));
    }

    /** @param runner gets the work of each lane, and returns when all of it is done */
    long apply(List<LogEntry> batch, Consumer<List<Runnable>> runner) {
        long reached = position();
        List<LogEntry> fresh =
                batch.stream().filter(entry -> entry.position() > reached).toList();
        if (fresh.isEmpty()) {
            return reached;
        }
        long last = fresh.get(fresh.size() - 1).position();
        if (last != reached + fresh.size()) {
            throw new IllegalStateException("The log lacks an event between positions " + reached + " and " + last);
        }
        runner.accept(lanes.stream()
                .<Runnable>map(lane -> () -> lane.forEach(projection -> projection.apply(fresh)))
                .toList());
        db.sql("update progress set position = ?").param(last).update();
        return last;
    }
}
